package dev.thresh.conformance;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** The cases of the text helpers, source files and segments, through scripts. */
class TextScriptConformanceTest {
  private static final ScriptCases TEXT = new ScriptCases("text.js");

  @TempDir Path folder;

  @TestFactory
  List<DynamicTest> tstrings() throws IOException {
    return text("tstrings");
  }

  @TestFactory
  List<DynamicTest> bytes() throws IOException {
    return text("bytes");
  }

  @TestFactory
  List<DynamicTest> strings() throws IOException {
    return text("strings");
  }

  @TestFactory
  List<DynamicTest> identifiers() throws IOException {
    return text("identifiers");
  }

  @TestFactory
  List<DynamicTest> source() throws IOException {
    var script = new ScriptCases("source.js");
    return Cases.each(
        "source",
        recorded -> {
          ObjectNode given = recorded.deepCopy();
          if (recorded.get("op").asText().equals("ReadFile")) {
            given.put(
                "path",
                SourceConformanceTest.fileOf(folder, recorded.get("args").get(0)).toString());
          }
          TextOutcome.compare(TextOutcome.asMatch(recorded), script.run(given));
        });
  }

  @TestFactory
  List<DynamicTest> segments() throws IOException {
    var script = new ScriptCases("segments.js");
    return Cases.each(
        "segments",
        recorded -> {
          JsonNode outcome = script.run(recorded);
          if (!recorded.has("steps")) {
            TextOutcome.compare(recorded, outcome);
          }
          for (int i = 0; i < recorded.path("steps").size(); i++) {
            TextOutcome.compare(recorded.get("steps").get(i), outcome.get(i));
          }
        });
  }

  private static List<DynamicTest> text(String group) throws IOException {
    return Cases.each(
        group,
        recorded ->
            TextOutcome.compare(
                recorded, TEXT.run(recorded.<ObjectNode>deepCopy().put("group", group))));
  }
}
