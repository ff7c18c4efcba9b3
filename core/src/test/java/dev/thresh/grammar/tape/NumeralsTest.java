package dev.thresh.grammar.tape;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;

class NumeralsTest {
  @Test
  void integersAreReadAsJavaReadsThem() {
    var random = new Random(1);
    for (int i = 0; i < 20_000; i++) {
      long value = random.nextLong() >> random.nextInt(64);
      String text = value < 0 ? "" + value : "+000".substring(random.nextInt(5)) + value;
      byte[] bytes = ("7" + text + "7".repeat(random.nextInt(12))).getBytes(US_ASCII);
      assertThat(Numerals.longValue(bytes, 1, 1 + text.length())).as(text).isEqualTo(value);
    }
  }

  @Test
  void decimalsAreRoundedAsJavaRoundsThem() {
    var random = new Random(1);
    for (int i = 0; i < 20_000; i++) {
      var text = new StringBuilder();
      random.ints(1 + random.nextInt(18), 0, random.nextInt(9) == 0 ? 1 : 10).forEach(text::append);
      text.insert(random.nextInt(text.length()), '.');
      text.insert(0, new String[] {"", "", "-", "+"}[random.nextInt(4)]);
      text.append(random.nextInt(9) == 0 ? "E-" + random.nextInt(30) : "");
      byte[] bytes = text.toString().getBytes(US_ASCII);
      assertThat(Double.valueOf(Numerals.decimal(bytes, 0, bytes.length)))
          .as("%s", text)
          .isEqualTo(Double.valueOf(text.toString()));
    }
  }
}
