package dev.thresh.scripting.api;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.thresh.scripting.Session;
import dev.thresh.scripting.Thresh;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;

class ScanApiTest {
  private static final Path SAMPLES = Path.of(System.getProperty("thresh.root"), "samples/scripts");
  private static final Thresh THRESH =
      Thresh.builder().workingDirectory(SAMPLES).allowRead(SAMPLES).build();

  @AfterAll
  static void close() {
    THRESH.close();
  }

  @Test
  void everyByteCrossesBothWays() {
    byte[] expected = new byte[256];
    for (int i = 0; i < expected.length; i++) {
      expected[i] = (byte) (i + 3);
    }
    String view = "Uint8Array.from({ length: 300 }, (_, i) => i).subarray(3, 259)";
    try (Session session = THRESH.open()) {
      for (String route : new String[] {"scan(%s)", "scan(symbol(%s))", "symbol(scan(%s))"}) {
        String code = String.format(route, view) + ".bytes()";
        assertThat(session.eval(code, byte[].class)).as(route).isEqualTo(expected);
      }
    }
  }

  @Test
  void theSampleGivesItsExpectedRecord() throws IOException {
    String run =
        """
        import("./sniff-files.js").then((sample) => {
          let lines = "";
          const emit = (record) => (lines += JSON.stringify(record) + "\\n");
          sample.default({ inputs: [file("sniff-files.txt")], emit });
          return lines;
        })
        """;
    try (Session session = THRESH.open()) {
      assertThat(session.eval(run, String.class))
          .isEqualTo(Files.readString(SAMPLES.resolve("sniff-files.expected.jsonl")));
    }
  }

  @Test
  void theSampleTellsFileTypesApart() throws IOException {
    Map<String, String> types =
        Map.of(
            "\211PNG\r\n",
            "image/png",
            "\037\213\010",
            "application/gzip",
            "GIF89a@\001\001\0",
            "image/gif",
            "\377\376a\0",
            "text/plain",
            "a\0b",
            "application/octet-stream",
            "#! /bin/sh\n",
            "text/x-script",
            "\357\273\277<?xml version=\"1.0\"?>",
            "application/xml",
            "{\"a\":[1,2,3]}\n".repeat(1000),
            "application/x-ndjson",
            "",
            "text/plain",
            "<Html>",
            "text/html");
    try (Session session = THRESH.load(SAMPLES.resolve("sniff-files.js")).open()) {
      types.forEach(
          (content, type) -> {
            var found =
                (Map<?, ?>)
                    session.call("sniff", Object.class, (Object) content.getBytes(ISO_8859_1));
            assertThat(found.get("type")).isEqualTo(type);
          });
    }
  }
}
