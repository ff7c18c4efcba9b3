package dev.thresh.source;

import dev.thresh.source.raw.Texts;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Where bytes come from, and how they become UTF-8. An input is an immutable description, safe to
 * share between threads; nothing is read until it is opened. One made from a stream can be read
 * only once.
 */
public final class Input {
  private interface Origin {
    InputStream open(String name, UnaryOperator<InputStream> decoding) throws IOException;
  }

  private final Origin origin;
  private final String name;
  private final boolean text;
  private final @Nullable Charset encoding;

  private Input(Origin origin, String name, boolean text, @Nullable Charset encoding) {
    this.origin = origin;
    this.name = name;
    this.text = text;
    this.encoding = encoding;
  }

  /** The contents of a file, which may be a pipe or a device. */
  public static Input of(Path file) {
    Origin origin = (name, decoding) -> decoding.apply(NamedStream.open(file, name));
    return new Input(origin, file.toString(), false, null);
  }

  /** A string. Half a surrogate pair becomes one byte of invalid UTF-8. */
  public static Input of(String text) {
    Objects.requireNonNull(text, "text");
    Origin origin = (name, decoding) -> decoding.apply(new ByteArrayInputStream(Texts.utf8(text)));
    return new Input(origin, "", true, null);
  }

  /** Bytes, which are shared and must not change while they are read. */
  public static Input of(byte[] bytes) {
    Objects.requireNonNull(bytes, "bytes");
    return new Input(
        (name, decoding) -> decoding.apply(new ByteArrayInputStream(bytes)), "", false, null);
  }

  /** What is left of a stream. Closing it remains the caller's job. */
  public static Input of(InputStream stream) {
    Objects.requireNonNull(stream, "stream");
    return new Input(
        (name, decoding) -> decoding.apply(NamedStream.borrow(stream, name)), "", false, null);
  }

  /**
   * A file from its start and then as it grows, through rotation and truncation. Reading ends only
   * when the thread is interrupted, with a {@link java.util.concurrent.CancellationException}. Once
   * after each quiet spell of about a second, a read into a buffer returns 0.
   */
  public static Input following(Path file) {
    Origin origin =
        (name, decoding) ->
            Files.isRegularFile(file)
                ? new FollowedFile(file, name, decoding)
                : decoding.apply(NamedStream.open(file, name));
    return new Input(origin, file.toString(), false, null);
  }

  /** The same input under another name in messages. */
  public Input named(String name) {
    return new Input(origin, Objects.requireNonNull(name, "name"), text, encoding);
  }

  /**
   * The same input in a stated encoding. A byte-order mark overrules it, and a string has no use
   * for it.
   */
  public Input encoding(Charset charset) {
    return new Input(origin, name, text, Objects.requireNonNull(charset, "charset"));
  }

  /** The path as it was given, or the name from {@link #named}; otherwise empty. */
  public String name() {
    return name;
  }

  /** Whether this was made from a string, so that offsets given to callers count UTF-16 units. */
  public boolean isText() {
    return text;
  }

  /**
   * Opens the input as UTF-8.
   *
   * <ul>
   *   <li>Gzip is unpacked. If it is cut off, the bytes before the cut come first, then an error.
   *   <li>A byte-order mark chooses the encoding and is removed. Without a mark or a stated
   *       encoding, UTF-16 is known by the zero bytes of its first line.
   *   <li>If the first line break is a lone CR, and lone CRs outnumber LFs in the first 64 KB, lone
   *       CRs become LFs.
   *   <li>Invalid UTF-8 is left as it is, and what is malformed in another encoding becomes the
   *       byte 0xFF, so a reader can always tell.
   * </ul>
   *
   * <p>A read returns what has arrived, and {@code available()} is positive when something has.
   *
   * @throws IOException with a message that names the input and the cause
   */
  public InputStream open() throws IOException {
    return origin.open(name, this::decode);
  }

  /**
   * Opens the bytes as they are stored.
   *
   * @throws IOException with a message that names the input and the cause
   */
  public InputStream openRaw() throws IOException {
    return origin.open(name, FollowedFile.UNDECODED);
  }

  @Override
  public String toString() {
    return name.isEmpty() ? "input" : name;
  }

  private InputStream decode(InputStream stored) {
    return new LineEndStage(
        text
            ? new EncodingStage(stored, StandardCharsets.UTF_8)
            : new EncodingStage(new GzipStage(stored, name), encoding));
  }
}
