package dev.thresh.text;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.Random;
import org.junit.jupiter.api.Test;

class NumbersTest {
  @Test
  void unsignedParsing_agreesWithBigInteger() {
    var random = new Random(5);
    for (int round = 0; round < 3_000; round++) {
      BigInteger number =
          round < 100
              ? BigInteger.TWO.pow(64).add(BigInteger.valueOf(round - 50))
              : new BigInteger(random.nextInt(1, 70), random);
      String digits = number.toString();
      Numbers.Leading leading = Numbers.parseLeading((digits + "x").getBytes(US_ASCII));

      if (number.bitLength() <= 64) {
        assertThat(leading).isEqualTo(new Numbers.Leading(number.longValue(), digits.length()));
        assertThat(Numbers.parseUnsigned("0x" + number.toString(16))).isEqualTo(leading.value());
        assertThat(Numbers.parseUnsigned("0" + number.toString(8))).isEqualTo(leading.value());
      } else {
        assertThat(leading).isEqualTo(new Numbers.Leading(0, 0));
        for (String text : new String[] {digits, "0" + number.toString(8)}) {
          assertThatThrownBy(() -> Numbers.parseUnsigned(text))
              .hasMessageEndingWith("does not fit in 64 bits");
        }
      }
    }
  }

  @Test
  void parseSigned_badDigit_namesTheBase() {
    assertThatThrownBy(() -> Numbers.parseSigned("089"))
        .hasMessage("\"089\" is not an integer in base 8");
  }

  @Test
  void write_bufferTooShort_leavesItAlone() {
    byte[] buffer = {'.', '.'};

    assertThatThrownBy(() -> Numbers.writeAtEnd(123, buffer))
        .hasMessage("a buffer of length 2 is too short for 123");
    assertThat(buffer).containsExactly('.', '.');
  }
}
