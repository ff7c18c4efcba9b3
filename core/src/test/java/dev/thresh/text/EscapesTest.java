package dev.thresh.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class EscapesTest {
  @Test
  void quote_whatATerminalWouldObey_isEscaped() {
    String text = "\033[2J" + Character.toString(0x202E) + Character.toString(0xE0001) + "\007é";
    String quoted = "\"\\x1b[2J\\u202e\\U000e0001\\aé\"";

    assertThat(Escapes.quote(text)).isEqualTo(quoted);
    assertThat(Escapes.quote(text.getBytes(UTF_8))).isEqualTo(quoted);
  }

  @Test
  void quote_brokenText_losesNothing() {
    assertThat(Escapes.quote(Character.toString(0xD800))).isEqualTo("\"\\ud800\"");
    assertThat(Escapes.quote(new byte[] {(byte) 0xE6, (byte) 0x97, 'x'}))
        .isEqualTo("\"\\xe6\\x97x\"");
  }
}
