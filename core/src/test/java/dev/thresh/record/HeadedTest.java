package dev.thresh.record;

import static dev.thresh.grammar.Rules.integer;
import static dev.thresh.grammar.Rules.many;
import static dev.thresh.grammar.Rules.nonSpace;
import static dev.thresh.grammar.Rules.plain;
import static dev.thresh.grammar.Rules.seq;
import static dev.thresh.grammar.Rules.timestamp;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.thresh.grammar.Rule;
import dev.thresh.source.Input;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class HeadedTest {
  private static final Map<String, Rule<?>> CELLS =
      Map.of(
          "n", integer(),
          "date time", timestamp("yyyy-MM-dd HH:mm").named("at"),
          "sent", integer().named("size"),
          "bytes", integer().named("size"));

  private static List<String> read(String text, String... names) {
    List<String> found = new ArrayList<>();
    Rule<?> header = seq(plain("#: "), many(nonSpace(), " "));
    Summary counts =
        Parsers.headed(header, CELLS, nonSpace(), List.of(names), plain("#"))
            .forEach(
                Input.of(text),
                row -> found.add(row.toString()),
                reject -> found.add(reject.firstLine() + ": " + reject.message()));
    assertThat(counts.lines()).isEqualTo(text.lines().count());
    return found;
  }

  record Visit(String client, String path) {}

  @Test
  void withNoSchemaAComponentThatTheHeaderLacksIsAReject() {
    Rule<?> header = seq(plain("#: "), many(nonSpace(), " "));
    var visits = Parsers.headed(header, Map.of(), nonSpace(), List.of(), null).into(Visit.class);
    assertThat(visits.parse("#: path client\n/ a\n")).containsExactly(new Visit("a", "/"));
    assertThatThrownBy(() -> visits.parse("#: uri client\n/ a\n"))
        .hasMessageContaining("Visit.path has no column");
  }

  @Test
  void eachHeaderNamesTheLinesBelowIt() {
    assertThat(read("#: n id \r\n1 a\r\n# note\n\n#: date time n\n2025-03-03 10:00\t2\n#: time\n3"))
        .containsExactly("{n=1, id=a}", "{at=2025-03-03T10:00, n=2}", "{time=3}");
  }

  @Test
  void noFieldIsFilledTwice() {
    assertThat(read("#: sent bytes x x\n1 2 3 4")).containsExactly("{size=1, bytes=2, x=3, x_2=4}");
  }

  @Test
  void linesNeedAHeaderOrStatedNames() {
    assertThat(read("7\n#: id\n8", "n")).containsExactly("{n=7}", "{id=8}");
    assertThat(read("7\n#: n\nx\n#: 12\n9"))
        .satisfiesExactly(
            why -> assertThat(why).startsWith("1: expected a header that names the columns"),
            why -> assertThat(why).startsWith("3: expected n (an integer)"),
            why -> assertThat(why).startsWith("5: expected a header with usable names"));
  }
}
