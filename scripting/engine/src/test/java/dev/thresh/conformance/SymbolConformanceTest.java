package dev.thresh.conformance;

import com.fasterxml.jackson.databind.JsonNode;
import dev.thresh.symbol.Symbol;
import dev.thresh.symbol.Symbols;
import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntBinaryOperator;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.function.ThrowingConsumer;

class SymbolConformanceTest {
  private static final String METHOD = "ByteSymbol.";
  private static final Map<String, IntBinaryOperator> MAPPINGS =
      Map.of("inc", (i, b) -> b + 1, "addIndex", (i, b) -> b + i, "identity", (i, b) -> b);
  private static final Map<String, Class<?>> TYPES =
      Map.of(
          "string", String.class,
          "int", BigInteger.class,
          "float", Double.class,
          "bool", Boolean.class,
          "list", List.class,
          "map", Map.class);

  @TestFactory
  List<DynamicTest> fromJava() throws IOException {
    return cases(recorded -> Outcome.check(recorded, Outcome.of(() -> call(recorded))));
  }

  @TestFactory
  List<DynamicTest> throughScripts() throws IOException {
    var script = new ScriptCases("symbol.js");
    return cases(recorded -> Outcome.check(recorded, script.run(recorded)));
  }

  /** The file's other cases are about dictionaries, which have a test of their own. */
  private static List<DynamicTest> cases(ThrowingConsumer<JsonNode> check) throws IOException {
    return Cases.each("symbol", check).stream()
        .filter(test -> !test.getDisplayName().matches(".*(Dictionary|SymbolEntry).*"))
        .toList();
  }

  private static Object call(JsonNode recorded) {
    String op = recorded.get("op").asText();
    JsonNode args = recorded.get("args");
    if (op.startsWith(METHOD)) {
      Symbol self = symbol(recorded.get("self"));
      return written(method(op.substring(METHOD.length()), self, args.path(0), args.path(1)));
    }
    Symbol text = symbol(args.path(0));
    Symbol sought = symbol(args.path(1));
    return switch (op) {
      case "HasConsecutiveSymbol" -> Symbols.hasConsecutiveSymbol(text, sought);
      case "HasSymbolAt" -> Symbols.hasSymbolAt(text, sought, args.get(2).asInt());
      case "HasSymbolAtAll" -> Symbols.hasSymbolAtAll(text, sought, indices(args.get(2)));
      case "HasSymbolAtAny" -> Symbols.hasSymbolAtAny(text, sought, indices(args.get(2)));
      case "NewSymbol" -> written(Symbols.fromValue(value(args.get(0))));
      case "GetSymbolValue" -> Symbols.toValue(text, TYPES.get(args.get(1).asText()));
      default -> throw new AssertionError("unknown operation " + op);
    };
  }

  private static Object method(String name, Symbol self, JsonNode a, JsonNode b) {
    return switch (name) {
      case "After" -> self.after(a.asInt());
      case "Before" -> self.before(a.asInt());
      case "Between" -> self.between(a.asInt(), b.asInt());
      case "Remove" -> self.remove(a.asInt(), b.asInt());
      case "Append" -> self.append(symbol(a));
      case "Bytes" -> Outcome.written(self.toByteArray());
      case "String" -> self.toString();
      case "Len" -> self.length();
      case "IsEmpty" -> self.isEmpty();
      case "Empty" -> Symbol.empty();
      case "CharSet" -> self.charSet();
      case "Contains" -> self.contains(symbol(a));
      case "StartsWith" -> self.startsWith(symbol(a));
      case "EndsWith" -> self.endsWith(symbol(a));
      case "Equal" -> self.equals(symbol(a));
      case "IndexOf" -> valueAndOk(self.indexOf(symbol(a)), -1);
      case "LastIndexOf" -> valueAndOk(self.lastIndexOf(symbol(a)), -1);
      case "CutAll" -> self.cutAll(symbol(a));
      case "CutFirst" -> self.cutFirst(symbol(a));
      case "CutLast" -> self.cutLast(symbol(a));
      case "ExtractSymbol" -> {
        Symbol.Extraction parts = self.extractSymbol(symbol(a));
        yield List.of(written(parts.symbol()), written(parts.after()));
      }
      case "Format" -> self.format(symbol(a), symbol(b));
      case "IsValid" -> self.isValid(a.asText());
      case "Validate" -> {
        self.validate(a.asText());
        yield null;
      }
      case "Map" -> self.map(MAPPINGS.get(a.asText()));
      case "ReplaceAll" -> valueAndOk(self.replaceAll(symbol(a), symbol(b)), self);
      case "ReplaceFirst" -> valueAndOk(self.replaceFirst(symbol(a), symbol(b)), self);
      case "ReplaceLast" -> valueAndOk(self.replaceLast(symbol(a), symbol(b)), self);
      case "ReplaceEach" -> valueAndOk(self.replaceEach(symbol(a), symbols(b)), self);
      case "ReplaceMany" -> valueAndOk(self.replaceMany(symbol(a), symbols(b)), self);
      default -> throw new AssertionError("unknown method " + name);
    };
  }

  private static Object value(JsonNode node) {
    if (node.has("unsupported")) {
      return new Object();
    }
    if (node.has("hex")) {
      return Cases.bytes(node);
    }
    if (node.isObject()) {
      Map<String, Object> members = new LinkedHashMap<>();
      node.properties().forEach(member -> members.put(member.getKey(), value(member.getValue())));
      return members;
    }
    List<Object> elements = new ArrayList<>();
    node.forEach(element -> elements.add(value(element)));
    return node.isArray() ? elements : Cases.JSON.convertValue(node, Object.class);
  }

  private static List<Object> valueAndOk(Object value, Object otherwise) {
    return List.of(written(value == null ? otherwise : value), value != null);
  }

  private static Object written(Object value) {
    return value instanceof Symbol symbol ? Outcome.written(symbol.toByteArray()) : value;
  }

  private static Symbol symbol(JsonNode node) {
    return Symbol.copyOf(Cases.bytes(node));
  }

  private static List<Symbol> symbols(JsonNode array) {
    List<Symbol> symbols = new ArrayList<>();
    array.forEach(element -> symbols.add(symbol(element)));
    return symbols;
  }

  private static int[] indices(JsonNode array) {
    return Cases.JSON.convertValue(array, int[].class);
  }
}
