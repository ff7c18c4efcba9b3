package dev.thresh.grammar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.thresh.source.token.CodePoints;
import dev.thresh.text.Escapes;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class LiteralsTest {
  private final Random random = new Random(13);

  @Test
  void string_readsBackWhatQuoteWrote() {
    Rule<String> string = Literals.string(false);
    for (int round = 0; round < 2_000; round++) {
      var text = new StringBuilder();
      for (int i = random.nextInt(12); i > 0; i--) {
        int codePoint = random.nextInt(random.nextBoolean() ? 128 : 0x110000);
        text.appendCodePoint(CodePoints.isCharacter(codePoint) ? codePoint : '\\');
      }

      assertThat(string.parse(Escapes.quote(text.toString()))).isEqualTo(text.toString());
    }
  }

  @Test
  void integer_readsEveryBase() {
    Rule<Long> integer = Literals.integer();
    for (int round = 0; round < 1_000; round++) {
      long value = round == 0 ? Long.MIN_VALUE : random.nextLong() >> random.nextInt(64);
      String sign = value < 0 ? "-" : "+";
      BigInteger size = BigInteger.valueOf(value).abs();

      assertThat(
              List.of(sign + size, sign + "0x" + size.toString(16), sign + "0" + size.toString(8)))
          .map(integer::parse)
          .containsOnly(value);
    }
  }

  @Test
  void literals_onAnyPrefixOfAToken_matchOrFailCleanly() {
    Rule<?> any =
        Rules.<Object>choice(
            Literals.floating(), Literals.integer(), Literals.character(), Literals.string(true));
    for (String token : List.of("'\\U0001F600'", "\"a\\101\\u00e9\\\"\"", "`a\\`", "'é'")) {
      assertThat(any.test(token)).as(token).isTrue();
      for (int length = 0; length < token.length(); length++) {
        String cut = token.substring(0, length);
        assertThatThrownBy(() -> any.parse(cut))
            .as(cut)
            .isInstanceOf(ParseException.class)
            .hasNoCause();
      }
    }
  }

  @Test
  void escapes_ofNoCharacter_areRefused() {
    for (String escape : List.of("\\ud800", "\\U00110000", "\\UFFFFFFFF", "\\400", "\\'")) {
      assertThatThrownBy(() -> Literals.string(false).parse("\"" + escape + "\""))
          .hasMessageStartingWith("1:2: expected an escape such as");
    }
  }

  @Test
  void integer_tooLarge_saysSo() {
    assertThatThrownBy(() -> Literals.integer().parse("9".repeat(100_000)))
        .hasMessageStartingWith("1:1: expected an integer that fits in 64 bits");
  }

  @Test
  void regexp_seesNothingBeforeItsPlace() {
    assertThat(Literals.regexp("^(b)(c)", 2).matchAt("abc", 1)).isEqualTo(new Match<>("c", 1, 3));
  }
}
