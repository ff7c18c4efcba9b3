package dev.thresh.grammar.tape;

import static dev.thresh.grammar.Rules.many;
import static dev.thresh.grammar.Rules.plain;
import static dev.thresh.grammar.Rules.seq;
import static dev.thresh.grammar.Rules.word;
import static org.assertj.core.api.Assertions.assertThat;

import dev.thresh.record.Parser;
import dev.thresh.record.Parsers;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.StringJoiner;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** What {@code toObject} gives behaves as a {@link LinkedHashMap} does. */
class ToObjectTest {
  private final Parser<Map<String, Object>> parser =
      Parsers.lines(many(seq(word(), plain("="), word()), ",").toObject(false));

  @Test
  void whateverTheKeys() {
    var random = new Random(3);
    var text = new StringBuilder();
    List<Map<String, Object>> expected = new ArrayList<>();
    // Enough to fill the tree of layouts, with some objects too wide for it.
    for (int line = 0; line < 600; line++) {
      Map<String, Object> map = new LinkedHashMap<>();
      var pairs = new StringJoiner(",", "", "\n");
      int keys = 1 << random.nextInt(10);
      for (int i = random.nextInt(1 << random.nextInt(9)); i >= 0; i--) {
        String key = (line % 7 == 0 ? "é" : "k") + random.nextInt(keys);
        map.put(key, "v" + i);
        pairs.add(key + "=v" + i);
      }
      expected.add(map);
      text.append(pairs);
    }
    List<Map<String, Object>> found = parser.parse(text.toString());
    assertThat(found).hasToString(expected.toString());
    assertThat(expected).isEqualTo(found);
  }

  @Test
  void underEveryChange() {
    List<Consumer<Map<String, Object>>> changes =
        List.of(
            map -> map.put("b", null),
            map -> map.put("z", 1),
            map -> map.remove("a"),
            map -> map.keySet().retainAll(List.of("b")),
            map -> map.values().remove("3"),
            map -> map.replaceAll((key, value) -> key + value),
            map -> map.forEach((key, value) -> map.replace("c", "" + value + value)),
            Map::clear);
    for (Consumer<Map<String, Object>> first : changes) {
      for (Consumer<Map<String, Object>> second : changes) {
        List<Map<String, Object>> twins = parser.parse("a=1,b=2,c=3\na=1,b=2,c=3");
        Map<String, Object> judge = new LinkedHashMap<>(twins.get(0));
        first.andThen(second).accept(judge);
        first.andThen(second).accept(twins.get(0));
        assertThat(twins).hasToString("[" + judge + ", {a=1, b=2, c=3}]");
      }
    }
  }

  @Test
  void whenSerialized() throws Exception {
    var bytes = new ByteArrayOutputStream();
    try (var out = new ObjectOutputStream(bytes)) {
      out.writeObject(parser.parse("b=1,a=2").get(0));
    }
    try (var in = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
      assertThat(in.readObject()).isInstanceOf(LinkedHashMap.class).hasToString("{b=1, a=2}");
    }
  }
}
