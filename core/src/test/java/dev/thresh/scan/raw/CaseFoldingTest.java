package dev.thresh.scan.raw;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CaseFoldingTest {
  @Test
  void foldsAsUnicodeDoes() {
    assertThat("AzÉΣςẞßſ\u212AµǅİıᎠꭰ𐐀1".codePoints().map(CaseFolding::fold).toArray())
        .containsExactly("azéσσßßskμǆİıᎠᎠ𐐨1".codePoints().toArray());
    assertThat(CaseFolding.fold(Utf8.INVALID)).isEqualTo(Utf8.INVALID);
  }

  @Test
  void foldingAgainChangesNothing() {
    assertThat(
            IntStream.range(0, 0x20000)
                .map(CaseFolding::fold)
                .filter(c -> CaseFolding.fold(c) != c))
        .isEmpty();
  }
}
