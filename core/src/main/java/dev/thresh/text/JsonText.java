package dev.thresh.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.StreamReadConstraints;
import dev.thresh.scan.raw.Interrupts;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Tells whether a text is exactly one strict JSON value, which may be a scalar. Nesting deeper than
 * 10,000 is refused, and the encoding of strings is not checked. Thread-safe.
 */
public final class JsonText {
  private static final JsonFactory STRICT =
      JsonFactory.builder()
          .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNestingDepth(10_000)
                  .maxNameLength(Integer.MAX_VALUE)
                  .maxNumberLength(Integer.MAX_VALUE)
                  .maxStringLength(Integer.MAX_VALUE)
                  .build())
          .build();

  private JsonText() {}

  /** Whether the text is JSON. */
  public static boolean isJson(String text) {
    try (JsonParser parser = STRICT.createParser(text)) {
      do {
        if (parser.nextToken() == null) {
          return false;
        }
        Interrupts.check();
      } while (!parser.getParsingContext().inRoot());
      return parser.nextToken() == null;
    } catch (IOException malformed) {
      return false;
    }
  }

  /** Whether the bytes are JSON. */
  public static boolean isJson(byte[] utf8) {
    return isJson(bytesAsCharacters(utf8));
  }

  /** The JSON without the white space around it, or null if the text is not JSON. */
  public static @Nullable String trimJson(String text) {
    return isJson(text) ? text.trim() : null;
  }

  /** As {@link #trimJson(String)}, for bytes. */
  public static byte @Nullable [] trimJson(byte[] utf8) {
    String json = trimJson(bytesAsCharacters(utf8));
    return json == null ? null : json.getBytes(ISO_8859_1);
  }

  /** JSON's syntax is all ASCII. Given bytes, Jackson would guess at UTF-16 and skip a BOM. */
  private static String bytesAsCharacters(byte[] utf8) {
    return new String(utf8, ISO_8859_1);
  }
}
