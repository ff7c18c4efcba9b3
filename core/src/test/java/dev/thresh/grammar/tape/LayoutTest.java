package dev.thresh.grammar.tape;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.thresh.grammar.Rules;
import dev.thresh.record.Parsers;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;

class LayoutTest {
  @Test
  void anObjectIsWhatALinkedHashMapWouldHold() {
    var random = new Random(3);
    var text = new StringBuilder();
    List<Map<String, Object>> expected = new ArrayList<>();
    // Enough to fill the tree, with repeated keys, and some objects too wide for a layout.
    for (int line = 0; line < 600; line++) {
      Map<String, Object> map = new LinkedHashMap<>();
      var members = new StringJoiner(",", "{", "}\n");
      int keys = 1 << random.nextInt(10);
      for (int i = random.nextInt(1 << random.nextInt(9)); i >= 0; i--) {
        String key = (line % 7 == 0 ? "é" : "k") + random.nextInt(keys);
        map.put(key, i);
        members.add("\"" + key + "\":" + i);
      }
      expected.add(map);
      text.append(members);
    }
    List<?> found = Parsers.lines(Rules.json()).parse(text.toString());
    assertThat(found).hasToString(expected.toString());
    assertThat(expected).isEqualTo(found);
  }

  @Test
  void bytesAreTakenOnlyForTheNameThatTheySpell() {
    String sixteen = "abcdefghijklmnop";
    List<String> names =
        List.of(
            "",
            "a",
            "a\0",
            "?",
            "é",
            "abcdefgh",
            "abcdefghi",
            sixteen,
            sixteen + "q",
            sixteen + "r");
    for (String known : names) {
      var root = new Layout();
      Layout child = root.with(known);
      for (String met : names) {
        byte[] bytes = (met + sixteen).getBytes(UTF_8);
        boolean expected = met.equals(known) && !List.of("?", "é").contains(known);
        assertThat(root.withExpected(bytes, 0, bytes.length - 16))
            .as("%s after %s", met, known)
            .isSameAs(expected ? child : null);
      }
    }
  }
}
