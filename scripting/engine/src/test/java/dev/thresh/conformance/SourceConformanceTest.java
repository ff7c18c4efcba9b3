package dev.thresh.conformance;

import static dev.thresh.conformance.TextOutcome.tuple;

import com.fasterxml.jackson.databind.JsonNode;
import dev.thresh.grammar.Limits;
import dev.thresh.grammar.Literals;
import dev.thresh.grammar.Match;
import dev.thresh.grammar.Rule;
import dev.thresh.source.Input;
import dev.thresh.source.Position;
import dev.thresh.source.SourceFile;
import dev.thresh.source.SourceReader;
import dev.thresh.source.SourceReader.Taken;
import dev.thresh.source.SourceReader.Token;
import dev.thresh.source.Whitespace;
import dev.thresh.text.Utf8View;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** The cases of source files, their reader and the literal rules, from Java. */
class SourceConformanceTest {
  @TempDir Path folder;

  @TestFactory
  List<DynamicTest> source() throws IOException {
    return Cases.each(
        "source",
        recorded ->
            TextOutcome.check(
                TextOutcome.asMatch(recorded),
                call -> run(recorded.get("op").asText(), recorded.path("self"), call)));
  }

  private Object run(String op, JsonNode self, TextCall call) throws IOException {
    SourceFile file = SourceFile.of(self.path("filename").asText(), Cases.bytes(self.path("data")));
    if (self.has("offset")) {
      file = file.withBase(self.get("offset").intValue());
    }
    return switch (op) {
      case "NewFile" -> SourceFile.of(call.text(0), call.bytes(1)).toBytes();
      case "ReadFile" -> SourceFile.read(fileOf(folder, call.node(0))).toBytes();
      case "NewPosition" -> fields(new Position(call.text(0), call.integer(1), call.integer(2)));
      case "Position.String" ->
          new Position(file.name(), self.get("line").intValue(), self.get("column").intValue())
              .toString();
      case "File.Len" -> file.length();
      case "File.Position" -> fields(file.position(call.integer(0)));
      case "File.Pos" -> file.globalOffset(call.integer(0));
      case "Reader.Pos" -> new SourceReader(file).globalOffset(call.integer(0));
      case "File.SetOffset" -> {
        SourceFile moved = file.withBase(call.integer(0));
        yield tuple(moved.globalOffset(0), moved.globalOffset(moved.length()));
      }
      default ->
          op.startsWith("Reader.")
              ? read(op, new SourceReader(self.has("offset") ? file : file.withBase(0)), call)
              : node(rule(op, call), file, self.get("pos").intValue());
    };
  }

  /** A file with this content; for null, one that does not exist. */
  static Path fileOf(Path folder, JsonNode content) throws IOException {
    return content.isNull()
        ? folder.resolve("missing")
        : Files.write(folder.resolve("source"), Cases.bytes(content));
  }

  private static Object read(String op, SourceReader reader, TextCall call) {
    int at = call.integer(0);
    return switch (op) {
      case "Reader.IsEOF" -> reader.isEnd(at);
      case "Reader.Remaining" -> reader.remaining(at);
      case "Reader.SkipWhitespaces" ->
          reader.skipWhitespace(at, Whitespace.valueOf(mode(call.text(1))));
      case "Reader.ReadRune" -> matched(at, reader.matchCodePoint(at, call.integer(1)));
      case "Reader.MatchString" -> matched(at, reader.matchString(at, call.text(1)));
      case "Reader.MatchWord" -> matched(at, reader.matchWord(at, call.text(1)));
      case "Reader.ReadRegexp" -> taken(at, reader.readRegexp(at, call.text(1)));
      case "Reader.Readf" -> taken(at, reader.readWith(at, rest -> answer(call.node(1), rest)));
      case "Reader.ReadRegexpSubmatch" -> {
        List<Token> groups = reader.readRegexpSubmatch(at, call.text(1));
        yield groups == null
            ? tuple(at, null)
            : tuple(
                groups.get(0).end(),
                groups.stream().map(group -> group == null ? null : group.value()).toList());
      }
      default -> throw new AssertionError("unknown operation " + op);
    };
  }

  private static Rule<?> rule(String op, TextCall call) {
    return switch (op) {
      case "terminal.Integer" -> Literals.integer();
      case "terminal.Float" -> Literals.floating();
      case "terminal.Char" -> Literals.character();
      case "terminal.String" -> Literals.string(call.flag(0));
      case "terminal.Bool" -> Literals.bool(call.text(0), call.text(1));
      case "terminal.Nil" -> Literals.nil(call.text(0));
      case "terminal.Word" -> Literals.word(call.text(0), constant(call.node(1)));
      case "terminal.Substring" -> Literals.substring(call.text(1), constant(call.node(2)));
      case "terminal.Rune" -> Literals.codePoint(call.integer(0));
      case "terminal.Regexp" -> Literals.regexp(call.text(2), call.integer(3)).label(call.text(1));
      case "terminal.Whitespaces" -> Literals.whitespace(Whitespace.valueOf(mode(call.text(0))));
      case "LeftTrim" ->
          Literals.trim(inner(call), Whitespace.valueOf(mode(call.text(1))), Whitespace.NONE);
      case "RightTrim" ->
          Literals.trim(inner(call), Whitespace.NONE, Whitespace.valueOf(mode(call.text(1))));
      case "Trim" -> Literals.trim(inner(call), Whitespace.LINES, Whitespace.LINES);
      default -> throw new AssertionError("unknown operation " + op);
    };
  }

  private static Rule<?> inner(TextCall call) {
    return rule(call.node(0).get("op").asText(), new TextCall(call.node(0).get("args")));
  }

  private static Match<?> node(Rule<?> rule, SourceFile file, int at) {
    return rule.matchAt(Input.of(file.toBytes()), at, Limits.defaults());
  }

  private static Object constant(JsonNode value) {
    return Cases.JSON.convertValue(value, Object.class);
  }

  private static String mode(String original) {
    return Map.of("WsNone", "NONE", "WsSpaces", "SPACES", "WsSpacesNl", "LINES").get(original);
  }

  private static Taken answer(JsonNode callback, Utf8View rest) {
    if (callback.has("take")) {
      int length = Math.min(callback.get("take").intValue(), rest.length());
      return new Taken(rest.slice(0, length), length);
    }
    JsonNode value = callback.get("value");
    return new Taken(
        Utf8View.of(value.isNull() ? new byte[0] : Cases.bytes(value)),
        callback.get("length").intValue());
  }

  private static List<Object> matched(int at, Integer end) {
    return tuple(end == null ? at : end, end != null);
  }

  private static List<Object> taken(int at, Token token) {
    return token == null ? tuple(at, null) : tuple(token.end(), token.value());
  }

  private static Map<String, Object> fields(Position position) {
    return position == null
        ? null
        : Map.of("filename", position.file(), "line", position.line(), "column", position.column());
  }
}
