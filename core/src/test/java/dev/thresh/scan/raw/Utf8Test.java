package dev.thresh.scan.raw;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.Random;
import org.junit.jupiter.api.Test;

class Utf8Test {
  /** The bytes on either side of each edge in UTF-8's table of valid sequences. */
  private static final byte[] EDGES =
      HexFormat.of().parseHex("00417f80808f909fa0bfbfc0c1c2dfe0e1edeeeff0f1f4f5ff");

  @Test
  void agreesWithTheJdkOnRandomBytes() {
    var random = new Random(13);
    for (int round = 0; round < 20_000; round++) {
      byte[] bytes = new byte[random.nextInt(12)];
      for (int i = 0; i < bytes.length; i++) {
        bytes[i] = EDGES[random.nextInt(EDGES.length)];
      }
      int firstInvalid = bytes.length;
      int units = 0;
      for (int at = 0; at < bytes.length; ) {
        int expected = decodeWithTheJdk(bytes, at);
        assertThat(Utf8.decode(bytes, at, bytes.length)).isEqualTo(expected);
        firstInvalid = expected == Utf8.INVALID ? Math.min(firstInvalid, at) : firstInvalid;
        units += expected == Utf8.INVALID ? 1 : Character.charCount(expected);
        at += Utf8.width(expected);
        assertThat(Utf8.decodeBefore(bytes, 0, at)).isEqualTo(expected);
      }
      assertThat(Utf8.findInvalid(bytes, 0, bytes.length)).isEqualTo(firstInvalid);
      assertThat(Utf8.utf16Length(bytes, 0, bytes.length)).isEqualTo(units);
    }
  }

  @Test
  void halfASurrogatePairIsEncodedAsTheReplacementCharacter() {
    assertThat(Encoder.utf8("a\uD83D😀\uDE00")).isEqualTo("a\uFFFD😀\uFFFD".getBytes(UTF_8));
  }

  /** A sequence is valid if it survives decoding and encoding again. */
  private static int decodeWithTheJdk(byte[] bytes, int at) {
    for (int end = at + 1; end <= Math.min(at + 4, bytes.length); end++) {
      byte[] sequence = Arrays.copyOfRange(bytes, at, end);
      String text = new String(sequence, UTF_8);
      if (Arrays.equals(text.getBytes(UTF_8), sequence)) {
        return text.codePointAt(0);
      }
    }
    return Utf8.INVALID;
  }
}
