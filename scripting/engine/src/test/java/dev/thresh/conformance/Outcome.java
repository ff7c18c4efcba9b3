package dev.thresh.conformance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.Map;
import java.util.function.Supplier;

/**
 * What a case came to, written as cases are: {@code want} and perhaps {@code rest}, or an error.
 */
final class Outcome {
  private static final Comparator<JsonNode> NUMBERS_BY_VALUE =
      (a, b) ->
          a.isNumber() && b.isNumber()
              ? a.decimalValue().compareTo(b.decimalValue())
              : a.equals(b) ? 0 : 1;

  private Outcome() {}

  /** Runs Java code, in which only an IllegalArgumentException counts as a refusal. */
  static ObjectNode of(Supplier<Object> operation) {
    ObjectNode outcome = Cases.JSON.createObjectNode();
    Object result;
    try {
      result = operation.get();
    } catch (IllegalArgumentException refusal) {
      return outcome.put("error", refusal.getMessage());
    }
    return outcome.set("want", Cases.JSON.valueToTree(result));
  }

  /** Bytes as a string if they are valid UTF-8, and otherwise as {@code {"hex": ...}}. */
  static Object written(byte[] bytes) {
    String text = new String(bytes, UTF_8);
    boolean valid = Arrays.equals(text.getBytes(UTF_8), bytes);
    return valid ? text : Map.of("hex", HexFormat.of().formatHex(bytes));
  }

  static void check(JsonNode recorded, JsonNode outcome) {
    boolean agrees = recorded.has("error") == outcome.has("error");
    for (String part : new String[] {"want", "rest"}) {
      agrees &=
          !recorded.has(part) || recorded.get(part).equals(NUMBERS_BY_VALUE, outcome.path(part));
    }
    assertThat(agrees).as("%s came to %s", recorded, outcome).isTrue();
  }
}
