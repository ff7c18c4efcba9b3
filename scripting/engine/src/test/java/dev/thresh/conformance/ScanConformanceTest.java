package dev.thresh.conformance;

import com.fasterxml.jackson.databind.JsonNode;
import dev.thresh.scan.Bytes;
import dev.thresh.scan.MatchFlag;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class ScanConformanceTest {
  private static final Map<String, MatchFlag> FLAGS =
      Map.of(
          "compactws", MatchFlag.COMPACT_WHITESPACE,
          "ignorecase", MatchFlag.IGNORE_CASE,
          "fullword", MatchFlag.FULL_WORD);

  @TestFactory
  List<DynamicTest> fromJava() throws IOException {
    return Cases.each("scan", recorded -> Outcome.check(recorded, run(recorded)));
  }

  @TestFactory
  List<DynamicTest> throughScripts() throws IOException {
    var script = new ScriptCases("scan.js");
    return Cases.each("scan", recorded -> Outcome.check(recorded, script.run(recorded)));
  }

  private static JsonNode run(JsonNode recorded) {
    Bytes self = Bytes.viewOf(Cases.bytes(recorded.path("self")));
    return Outcome.of(() -> call(recorded.get("op").asText(), self, recorded.get("args")))
        .set("rest", Cases.JSON.valueToTree(written(self)));
  }

  private static Object call(String op, Bytes self, JsonNode args) {
    JsonNode first = args.path(0);
    return switch (op) {
      case "ByteIsWS" -> Bytes.isWhitespace(first.asInt());
      case "ASCIISpaces" -> Bytes.ASCII_SPACES;
      case "ASCIIDigits" -> Bytes.ASCII_DIGITS;
      case "Bytes.Advance" -> self.advance(first.asInt());
      case "Bytes.DropLastLine" -> nothing(() -> self.dropLastLine(first.asLong()));
      case "Bytes.Line" -> written(self.line());
      case "Bytes.Peek" -> self.peek();
      case "Bytes.Pop" -> self.pop();
      case "Bytes.PopN" -> written(self.popN(first.asInt()));
      case "Bytes.PopUntil" -> written(self.popUntil(Cases.JSON.convertValue(first, int[].class)));
      case "Bytes.ReadSlice" -> written(self.readSlice(first.asInt()));
      case "Bytes.TrimLWS" -> nothing(self::trimLeadingWhitespace);
      case "Bytes.TrimRWS" -> nothing(self::trimTrailingWhitespace);
      case "Bytes.Uint16" -> {
        Integer value = self.popUint16();
        yield List.of(value == null ? 0 : value, value != null);
      }
      case "Bytes.Match" -> self.match(Cases.bytes(first), flags(args.get(1)));
      case "Bytes.Search" -> {
        Bytes.Found found = self.search(Cases.bytes(first), flags(args.get(1)));
        yield found == null ? List.of(-1, 0) : List.of(found.index(), found.length());
      }
      default -> throw new AssertionError("unknown operation " + op);
    };
  }

  private static MatchFlag[] flags(JsonNode names) {
    return Arrays.stream(Cases.JSON.convertValue(names, String[].class))
        .map(FLAGS::get)
        .toArray(MatchFlag[]::new);
  }

  private static Object written(Bytes cursor) {
    return cursor == null ? null : Outcome.written(cursor.toByteArray());
  }

  private static Object nothing(Runnable action) {
    action.run();
    return null;
  }
}
