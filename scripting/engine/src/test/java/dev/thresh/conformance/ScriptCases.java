package dev.thresh.conformance;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.thresh.scripting.Session;
import dev.thresh.scripting.Thresh;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Map;

/**
 * Runs recorded cases through a JavaScript adapter: a module, in this package's resources, whose
 * default export takes a case and returns what to compare with its {@code want}.
 *
 * <p>In the case, integers beyond 2^53 are BigInts. The adapter may use two globals: {@code
 * bytesOf(value)} makes a Uint8Array of a string or {@code {hex}}, and {@code recorded(bytes)} does
 * the reverse. It may read under the temporary folder.
 */
final class ScriptCases {
  private static final Thresh THRESH =
      Thresh.builder()
          .allowRead(Path.of(System.getProperty("java.io.tmpdir")))
          .bind("bytesOf", (Object value) -> Cases.bytes(Cases.JSON.valueToTree(value)))
          .bind("recorded", ScriptCases::recorded)
          .build();

  private final Session session;

  /** Loads an adapter such as {@code "scan.js"} into a session that all its cases share. */
  ScriptCases(String adapter) {
    session = THRESH.loadResource(ScriptCases.class, adapter).open();
  }

  /** The adapter's answer, with numbers typed as Jackson would read them; its errors are thrown. */
  JsonNode run(JsonNode recorded) throws IOException {
    Object answer =
        session.call("default", Object.class, Cases.JSON.treeToValue(recorded, Object.class));
    return Cases.JSON.readTree(Cases.JSON.writeValueAsBytes(answer));
  }

  private static Object recorded(byte[] bytes) {
    String text = new String(bytes, UTF_8);
    return Arrays.equals(text.getBytes(UTF_8), bytes)
        ? text
        : Map.of("hex", HexFormat.of().formatHex(bytes));
  }
}
