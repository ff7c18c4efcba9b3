package dev.thresh.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class SpellingTest {
  private static final List<String> KNOWN = List.of("field", "fields", "integer", "ip");

  @Test
  void nearest_slips_findTheName() {
    assertThat(Spelling.nearest("feild", KNOWN)).isEqualTo("field");
    assertThat(Spelling.nearest("INTEGER", KNOWN)).isEqualTo("integer");
    assertThat(Spelling.didYouMean("intger", KNOWN)).isEqualTo("; did you mean \"integer\"?");
  }

  @Test
  void nearest_anotherWord_findsNothing() {
    assertThat(Spelling.nearest("go", KNOWN)).isNull();
    assertThat(Spelling.didYouMean("x".repeat(1_000_000), KNOWN)).isEmpty();
  }
}
