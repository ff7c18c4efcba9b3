package dev.thresh.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.code_intelligence.jazzer.api.FuzzedDataProvider;
import dev.thresh.source.Input;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;

/** Decodes bytes, and checks that the result does not depend on how they arrive. */
public final class Decoding {
  private static final List<String> ENCODINGS =
      List.of("", "", "UTF-8", "UTF-16", "UTF-16LE", "windows-1252", "Shift_JIS", "UTF-32");

  private Decoding() {}

  /** Jazzer's entry. */
  public static void fuzzerTestOneInput(FuzzedDataProvider data) throws IOException {
    String encoding = data.pickValue(ENCODINGS);
    int piece = data.consumeInt(1, 9);
    boolean packs = data.consumeInt(0, 7) == 0;
    int kept = data.consumeInt(0, 200);
    byte[] content = data.consumeRemainingAsBytes();
    if (packs) {
      var packed = new ByteArrayOutputStream();
      try (var gzip = new GZIPOutputStream(packed)) {
        gzip.write(content);
      }
      content = Arrays.copyOf(packed.toByteArray(), Math.min(packed.size(), kept));
    }
    InputStream trickle =
        new ByteArrayInputStream(content) {
          @Override
          public synchronized int read(byte[] into, int at, int length) {
            return super.read(into, at, Math.min(length, piece));
          }
        };
    Invariants.require(
        decoded(Input.of(content), encoding).equals(decoded(Input.of(trickle), encoding)),
        "the size of reads changes the result");
  }

  private static String decoded(Input input, String encoding) {
    var text = new ByteArrayOutputStream();
    try (InputStream stream =
        (encoding.isEmpty() ? input : input.encoding(Charset.forName(encoding))).open()) {
      stream.transferTo(text);
      return text.toString(ISO_8859_1);
    } catch (IOException refusal) {
      Invariants.requireOurs(refusal);
      return "refused";
    }
  }
}
