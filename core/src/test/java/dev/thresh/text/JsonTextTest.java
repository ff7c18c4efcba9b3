package dev.thresh.text;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JsonTextTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "\"open",
        "\"\\u12\"",
        "[",
        "[1]]",
        "{\"a\"}",
        "1.",
        "-",
        "+1",
        ".5",
        "1e",
        "tru",
        "truex",
        "1,",
        "\f1",
        "1\0",
        "\uFEFF1",
        "/**/1",
        "[1,]",
        "1 2",
        "\"a\"\"b\""
      })
  void isJson_nearMisses_areRefused(String text) {
    assertThat(JsonText.isJson(text)).isFalse();
    assertThat(JsonText.trimJson(text.getBytes(UTF_8))).isNull();
  }

  @Test
  void isJson_utf16_isNotGuessedAt() {
    assertThat(JsonText.isJson("[1]".getBytes(UTF_16LE))).isFalse();
  }

  @Test
  void isJson_longNumbersAndNames_areJson() {
    assertThat(JsonText.isJson("{\"" + "k".repeat(60_000) + "\":" + "9".repeat(5_000) + "}"))
        .isTrue();
  }

  @Test
  void isJson_nesting_stopsAtTheStatedDepth() {
    assertThat(JsonText.isJson("[".repeat(10_000) + "]".repeat(10_000))).isTrue();
    assertThat(JsonText.isJson("[".repeat(10_001) + "]".repeat(10_001))).isFalse();
  }
}
