package dev.thresh.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Random;
import org.junit.jupiter.api.Test;

class SourceFileTest {
  @Test
  void positions_agreeWithCounting() {
    var random = new Random(7);
    for (int round = 0; round < 500; round++) {
      var text = new StringBuilder();
      random.ints(random.nextInt(30), 0, 4).forEach(i -> text.append("ab\r\n".charAt(i)));
      String stored = text.toString().replace("\r\n", "\n");
      SourceFile file = SourceFile.of("f", text.toString());

      assertThat(file.text()).isEqualTo(stored);
      for (int index = 0; index <= stored.length(); index++) {
        String before = stored.substring(0, index);
        long line = 1 + before.chars().filter(c -> c == '\n').count();
        assertThat(file.position(index))
            .isEqualTo(new Position("f", line, index - before.lastIndexOf('\n')));
      }
    }
  }

  @Test
  void withBase_thatWouldOverflow_isRefused() {
    assertThatThrownBy(() -> SourceFile.of("", "abc").withBase(Integer.MAX_VALUE))
        .hasMessage("base must be from 0 to 2147483644, got 2147483647");
  }

  @Test
  void reader_groups_knowTheirGlobalOffsets() {
    var reader = new SourceReader(SourceFile.of("", "é k=9").withBase(100));

    assertThat(reader.readRegexpSubmatch(103, "(?i)(K)=(\\d)"))
        .map(token -> token.start() + "-" + token.end() + " " + token.value())
        .containsExactly("103-106 k=9", "103-104 k", "105-106 9");
  }
}
