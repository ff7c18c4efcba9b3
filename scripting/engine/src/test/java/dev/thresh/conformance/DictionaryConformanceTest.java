package dev.thresh.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.thresh.dictionaries.DictionaryFile;
import dev.thresh.dictionaries.DictionaryFormat;
import dev.thresh.dictionary.SymbolDictionary;
import dev.thresh.symbol.Symbol;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** The dictionary cases of symbol.jsonl. */
class DictionaryConformanceTest {
  private static final String METHOD = "SymbolDictionary.";

  /** Gives {@code want}, or {@code error}; and {@code rest}, the dictionary afterwards. */
  private interface Runner {
    JsonNode run(JsonNode recorded) throws IOException;
  }

  @TempDir Path folder;

  @TestFactory
  List<DynamicTest> fromJava() throws IOException {
    return cases(DictionaryConformanceTest::runInJava);
  }

  @TestFactory
  List<DynamicTest> throughScripts() throws IOException {
    return cases(new ScriptCases("dictionary.js")::run);
  }

  private List<DynamicTest> cases(Runner runner) throws IOException {
    return Cases.each("symbol", recorded -> check(recorded, runner.run(withFile(recorded))))
        .stream()
        .filter(test -> test.getDisplayName().matches(".*(Dictionary|SymbolEntry).*"))
        .toList();
  }

  private JsonNode withFile(JsonNode recorded) throws IOException {
    if (!recorded.get("op").asText().equals(METHOD + "LoadFromFile")) {
      return recorded;
    }
    Path file = Files.createTempDirectory(folder, "case").resolve("dictionary");
    JsonNode content = recorded.get("args").get(0);
    if (!content.isNull()) {
      Files.write(file, Cases.bytes(content));
    }
    return recorded.<ObjectNode>deepCopy().put("path", file.toString());
  }

  private static void check(JsonNode recorded, JsonNode outcome) {
    assertThat(outcome.has("error")).as("%s", outcome).isEqualTo(recorded.has("error"));
    if (!recorded.has("error")) {
      boolean unordered = recorded.get("op").asText().matches(".*\\.(Keys|Values|Entries)");
      assertThat(unordered ? sorted(outcome.get("want")) : outcome.get("want"))
          .isEqualTo(unordered ? sorted(recorded.get("want")) : recorded.get("want"));
    }
    if (recorded.has("self")) {
      assertThat(outcome.get("rest"))
          .isEqualTo(recorded.get(recorded.has("rest") ? "rest" : "self"));
    }
  }

  private static JsonNode sorted(JsonNode list) {
    return Cases.JSON.valueToTree(
        list.valueStream().sorted(Comparator.comparing(JsonNode::toString)).toList());
  }

  private static JsonNode runInJava(JsonNode recorded) {
    SymbolDictionary self = new SymbolDictionary();
    recorded.path("self").properties().forEach(e -> self.put(e.getKey(), symbols(e.getValue())));
    Map<String, Object> outcome = new HashMap<>();
    try {
      outcome.put("want", plain(call(self, recorded)));
    } catch (IOException | IllegalArgumentException e) {
      outcome.put("error", e.getMessage());
    }
    outcome.put("rest", plain(self.toMap()));
    return Cases.JSON.valueToTree(outcome);
  }

  private static Object call(SymbolDictionary self, JsonNode recorded) throws IOException {
    JsonNode args = recorded.get("args");
    return switch (recorded.get("op").asText().replace(METHOD, "")) {
      case "SymbolEntry" -> entry(args);
      case "Dictionary" ->
          SymbolDictionary.of(
                  args.get(0).valueStream().map(DictionaryConformanceTest::entry).toList())
              .toMap();
      case "CharSet" -> self.charSet();
      case "Entries" -> self.entries();
      case "EntrySet" -> self.toMap();
      case "IsEmpty" -> self.isEmpty();
      case "Keys" -> self.keys();
      case "Size" -> self.size();
      case "Values" -> self.values();
      case "Get" -> {
        List<Symbol> symbols = self.get(args.get(0).asText());
        yield List.of(symbols == null ? List.of() : symbols, symbols != null);
      }
      case "Put" -> {
        self.put(args.get(0).asText(), symbols(args.get(1)));
        yield null;
      }
      case "LoadFromFile" -> {
        DictionaryFile.of(Path.of(recorded.get("path").asText()))
            .format(DictionaryFormat.named(args.get(1).asText()))
            .loadInto(self);
        yield null;
      }
      default -> throw new AssertionError("unknown op in " + recorded);
    };
  }

  private static Map.Entry<String, List<Symbol>> entry(JsonNode pair) {
    return SymbolDictionary.entry(pair.get(0).asText(), symbols(pair.get(1)));
  }

  private static List<Symbol> symbols(JsonNode list) {
    return list.valueStream().map(Cases::bytes).map(Symbol::copyOf).toList();
  }

  /** A result in the shape that the cases record. */
  private static Object plain(Object value) {
    if (value instanceof Symbol symbol) {
      return Symbol.of(symbol.toString()).equals(symbol)
          ? symbol.toString()
          : Map.of("hex", HexFormat.of().formatHex(symbol.toByteArray()));
    }
    if (value instanceof Map.Entry<?, ?> entry) {
      return List.of(entry.getKey(), plain(entry.getValue()));
    }
    if (value instanceof Map<?, ?> map) {
      Map<Object, Object> object = new HashMap<>();
      map.forEach((key, symbols) -> object.put(key, plain(symbols)));
      return object;
    }
    if (value instanceof Iterable<?> items) {
      List<Object> list = new ArrayList<>();
      items.forEach(item -> list.add(plain(item)));
      return list;
    }
    return value;
  }
}
