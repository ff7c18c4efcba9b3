package dev.thresh.conformance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.function.ThrowingConsumer;

/** The recorded cases: those in conformance/, or in the folder that thresh.conformance names. */
final class Cases {
  static final ObjectMapper JSON = new ObjectMapper();

  private Cases() {}

  /** One test for each line of {@code group}.jsonl. */
  static List<DynamicTest> each(String group, ThrowingConsumer<JsonNode> check) throws IOException {
    Path folder =
        Path.of(System.getProperty("thresh.root"))
            .resolve(System.getProperty("thresh.conformance", "conformance"));
    List<String> lines = Files.readAllLines(folder.resolve(group + ".jsonl"));
    List<DynamicTest> tests = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      if (!lines.get(i).isBlank()) {
        JsonNode recorded = JSON.readTree(lines.get(i));
        String name = group + ":" + (i + 1) + " " + recorded.path("op").asText();
        tests.add(DynamicTest.dynamicTest(name, () -> check.accept(recorded)));
      }
    }
    assertThat(tests).as("cases of " + group).isNotEmpty();
    return tests;
  }

  /** The bytes of a string, or of {@code {"hex": ...}}. */
  static byte[] bytes(JsonNode value) {
    return value.has("hex")
        ? HexFormat.of().parseHex(value.get("hex").asText())
        : value.asText().getBytes(UTF_8);
  }
}
