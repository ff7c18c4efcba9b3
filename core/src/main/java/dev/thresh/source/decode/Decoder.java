package dev.thresh.source.decode;

import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** What is done to an input's stored bytes before they are read. */
public interface Decoder {
  /** Changes nothing. */
  Decoder NONE = (stored, name) -> stored;

  /** For the bytes of a string, which can have a byte-order mark and lone CRs but nothing worse. */
  Decoder OF_TEXT =
      (stored, name) -> new LineEndStage(new EncodingStage(stored, StandardCharsets.UTF_8));

  /** Every stage, for bytes in a stated encoding; for null, the encoding is detected. */
  static Decoder ofBytes(@Nullable Charset stated) {
    return (stored, name) ->
        new LineEndStage(
            new EncodingStage(new GzipStage(new CodecStage(stored, name), name), stated));
  }

  /** The decoded bytes. Nothing is read yet, and faults will carry the name. */
  InputStream apply(InputStream stored, String name);
}
