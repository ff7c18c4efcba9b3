package dev.thresh.scan;

import static dev.thresh.scan.MatchFlag.COMPACT_WHITESPACE;
import static dev.thresh.scan.MatchFlag.FULL_WORD;
import static dev.thresh.scan.MatchFlag.IGNORE_CASE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIndexOutOfBoundsException;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class BytesTest {
  private final Random random = new Random(17);

  @Test
  void searchFindsTheFirstPlaceThatMatches() {
    int found = 0;
    for (int round = 0; round < 20_000; round++) {
      String text = letters(round % 10 == 0 ? 200 : 20);
      String pattern =
          round % 10 == 0 ? text.substring(random.nextInt(text.length() + 1)) : letters(5);
      MatchFlag[] flags =
          Arrays.stream(MatchFlag.values())
              .filter(flag -> random.nextBoolean())
              .toArray(MatchFlag[]::new);
      Bytes cursor = Bytes.of(" " + text + "a").popN(text.length() + 1);
      cursor.advance(1);
      Bytes.Found expected = tryEveryPlace(cursor, pattern, flags);
      assertThat(cursor.search(pattern, flags))
          .as("\"%s\" in \"%s\" %s", pattern, text, Arrays.toString(flags))
          .isEqualTo(expected);
      found += expected == null ? 0 : 1;
    }
    assertThat(found).isBetween(5_000, 15_000);
  }

  @Test
  void searchDoesNotRereadRepetitiveInput() {
    Bytes spaces = Bytes.of(" ".repeat(3_000_000));
    assertThat(spaces.search(" x", COMPACT_WHITESPACE, IGNORE_CASE, FULL_WORD)).isNull();
    assertThat(spaces.search(" ".repeat(1_000_000) + "x")).isNull();
  }

  @Test
  void cursorsShareBytesButNotPositions() {
    byte[] bytes = {'a', 'b', ',', 'c'};
    Bytes cursor = Bytes.viewOf(bytes, 1, 4);
    Bytes earlier = cursor.duplicate();
    Bytes cell = cursor.popUntil(';', ':', ' ', ',');
    bytes[1] = 'B';
    assertThat(cell).hasToString("B");
    assertThat(cursor).hasToString(",c");
    assertThat(earlier).hasToString("B,c");
  }

  @Test
  void refusesWhatIsOutOfRange() {
    assertThatIndexOutOfBoundsException().isThrownBy(() -> Bytes.viewOf(new byte[2], 1, 3));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Bytes.of("a").popUntil('→'))
        .withMessage("a stop byte must be from 0 to 255, but is 8594");
  }

  private static Bytes.Found tryEveryPlace(Bytes cursor, String pattern, MatchFlag[] flags) {
    Bytes rest = cursor.duplicate();
    do {
      int length = rest.match(pattern, flags);
      if (length >= 0) {
        return new Bytes.Found(cursor.length() - rest.length(), length);
      }
    } while (rest.advance(1));
    return null;
  }

  private String letters(int maxLength) {
    char[] letters = new char[random.nextInt(maxLength + 1)];
    for (int i = 0; i < letters.length; i++) {
      letters[i] = "aaaAb  \t".charAt(random.nextInt(8));
    }
    return new String(letters);
  }
}
