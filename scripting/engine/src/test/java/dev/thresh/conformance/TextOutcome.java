package dev.thresh.conformance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.thresh.grammar.ParseException;
import dev.thresh.source.Segment;
import dev.thresh.source.Segments;
import dev.thresh.text.IdentifierException;
import dev.thresh.text.TokenException;
import dev.thresh.text.Utf8View;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Compares what a call came to with its case. An outcome has the form of the case itself: {@code
 * want}, or {@code error} with any of {@code kind}, {@code message}, {@code partial} and {@code
 * at}.
 */
final class TextOutcome {
  private TextOutcome() {}

  /** A call from Java, which gives bytes as arrays and tuples as lists. */
  interface Operation {
    Object run(TextCall call) throws IOException;
  }

  /** Runs a case, or a step of one, from Java. */
  static void check(JsonNode recorded, Operation operation) {
    var call = new TextCall(recorded.get("args"));
    compare(recorded, outcome(operation, call));
    call.assertUnchanged();
  }

  static void compare(JsonNode recorded, JsonNode outcome) {
    String both = "case " + recorded + "\ncame to " + outcome;
    assertThat(outcome.has("error")).as(both).isEqualTo(recorded.has("error"));
    for (String pinned : List.of("want", "kind", "message", "partial", "at")) {
      if (recorded.has(pinned)) {
        assertThat(plain(outcome.path(pinned))).as(both).isEqualTo(plain(recorded.get(pinned)));
      }
    }
  }

  /**
   * A parser's case, as far as a match can tell it. Rules give values and have no token names; and
   * the match of white space covers the run, where Go leaves an empty node after it.
   */
  static JsonNode asMatch(JsonNode recorded) {
    JsonNode copy = recorded.deepCopy();
    if (copy.get("want") instanceof ObjectNode node && node.has("token")) {
      node.remove("token");
      if (recorded.get("op").asText().equals("terminal.Whitespaces")) {
        node.set("start", recorded.get("self").get("pos"));
      }
    }
    return copy;
  }

  /** Go's several results, which may be null. */
  static List<Object> tuple(Object... values) {
    return Arrays.asList(values);
  }

  private static JsonNode outcome(Operation operation, TextCall call) {
    try {
      return Cases.JSON.createObjectNode().set("want", json(operation.run(call)));
    } catch (ArrayIndexOutOfBoundsException | StringIndexOutOfBoundsException crash) {
      throw crash;
    } catch (IllegalArgumentException
        | IndexOutOfBoundsException
        | ParseException
        | IOException e) {
      return failure(e);
    }
  }

  private static JsonNode failure(Exception error) {
    ObjectNode failure = Cases.JSON.createObjectNode();
    failure.put("error", true).put("message", error.getMessage());
    if (error instanceof TokenException tokens) {
      failure.putArray("partial").add(tokens.partial().start()).add(tokens.partial().end());
      failure.put(
          "kind",
          switch (tokens.kind()) {
            case EMPTY_CLOSER -> "ErrInvalidParameter";
            case NEVER_OPENED -> "ErrNeverOpened";
            case OPENER_NOT_FOUND, CLOSER_NOT_FOUND -> "ErrTokenNotFound";
          });
    } else if (error instanceof IdentifierException name) {
      failure.put("kind", "ErrAt").put("at", name.index());
    } else if (error instanceof ParseException syntax) {
      failure.put("at", syntax.offset());
    } else if (error instanceof IllegalArgumentException) {
      failure.put("kind", "ErrInvalidParameter");
    }
    return failure;
  }

  private static JsonNode json(Object value) {
    if (value instanceof Utf8View view) {
      return json(view.toBytes());
    } else if (value instanceof byte[] bytes) {
      return Cases.JSON.createObjectNode().put("hex", HexFormat.of().formatHex(bytes));
    } else if (value instanceof Segment segment) {
      var parts = Cases.JSON.createArrayNode();
      parts.add(segment.start()).add(segment.stop()).add(segment.padding());
      return segment.forceNewline() ? parts.add(true) : parts;
    } else if (value instanceof Segments segments) {
      return json(segments.toList());
    } else if (value instanceof List<?> list) {
      return Cases.JSON.createArrayNode().addAll(list.stream().map(TextOutcome::json).toList());
    }
    return value == null ? Cases.JSON.nullNode() : Cases.JSON.valueToTree(value);
  }

  /** One form for each value: bytes that are UTF-8 as text, and every number as a decimal. */
  private static Object plain(JsonNode value) {
    if (isTagged(value, "hex", "([0-9a-f]{2})*")) {
      byte[] bytes = Cases.bytes(value);
      String text = new String(bytes, UTF_8);
      return Arrays.equals(text.getBytes(UTF_8), bytes) ? text : value;
    } else if (isTagged(value, "int", "-?[0-9]+")) {
      return new BigDecimal(value.get("int").asText()).stripTrailingZeros();
    } else if (value.isNumber()) {
      return value.decimalValue().stripTrailingZeros();
    } else if (value.isArray()) {
      return TextCall.list(value, TextOutcome::plain);
    } else if (value.isObject()) {
      Map<String, Object> members = new TreeMap<>();
      value.properties().forEach(member -> members.put(member.getKey(), plain(member.getValue())));
      return members;
    }
    return value.isTextual() ? value.textValue() : value;
  }

  private static boolean isTagged(JsonNode value, String tag, String content) {
    return value.size() == 1 && value.has(tag) && value.get(tag).asText().matches(content);
  }
}
