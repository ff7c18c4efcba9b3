package dev.thresh.scripting.api;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import dev.thresh.scripting.Session;
import dev.thresh.scripting.Thresh;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the text, source and segment bindings add to the core. */
class TextApiTest {
  private static final Path SAMPLES = Path.of(System.getProperty("thresh.root"), "samples/scripts");

  @ParameterizedTest
  @ValueSource(strings = {"markdown-outline", "generate-code"})
  void sample_givesItsExpectedRecords(String name) throws IOException {
    String run =
        """
        import("./NAME.js").then(({ default: sample }) => {
          const input = file("NAME.txt");
          const records = sample.parse?.(input) ?? [];
          if (!sample.parse) sample({ inputs: [input], emit: (record) => records.push(record) });
          return records.map((record) => JSON.stringify(record) + "\\n").join("");
        })
        """;

    assertThat(eval(SAMPLES, run.replace("NAME", name)))
        .isEqualTo(Files.readString(SAMPLES.resolve(name + ".expected.jsonl")));
  }

  @Test
  void sourceFile_decodesAFileButNeverBytes(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("wide.txt"), "é\r\nb", UTF_16);
    String code =
        """
        const [decoded, raw] = [file("wide.txt"), file("wide.txt").bytes()].map((each) => sourceFile(each));
        [decoded.position(3), segmentReader(file("wide.txt")).peekLine(), raw.length].join("|")
        """;

    assertThat(eval(folder, code)).isEqualTo("wide.txt:2:1|é\r\n|10");
  }

  @Test
  void describe_showsEachKindOfValue() {
    String code =
        """
        [undefined, 1.5, 2n ** 70n, [1, "a"], { a: 1 }, Object.create(null), Uint8Array.of(255), position("f", 1, 2)]
          .map((value) => text.describe(value)).join(" | ")
        """;

    assertThat(eval(SAMPLES, code))
        .isEqualTo(
            "nil | 1.5 | 1180591620717411303424n | [1, \"a\"] | { a: 1 } | {} | \"\\xff\" | f:1:2");
  }

  @Test
  void segmentsAndPositions_surviveJson() {
    String code =
        """
        const saved = JSON.parse(JSON.stringify({ lines: segments([segment(1, 2, { padding: 1 })]), at: position("f", 1, 2) }));
        segments(saved.lines).value("ab") + saved.at.column
        """;

    assertThat(eval(SAMPLES, code)).isEqualTo(" b2");
  }

  private static String eval(Path folder, String code) {
    try (Thresh thresh = Thresh.builder().workingDirectory(folder).allowRead(folder).build();
        Session session = thresh.open()) {
      return session.eval(code, String.class);
    }
  }
}
