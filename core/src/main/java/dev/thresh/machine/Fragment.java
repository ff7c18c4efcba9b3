package dev.thresh.machine;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.thresh.scan.raw.Utf8;
import dev.thresh.text.Escapes;
import java.util.Arrays;

/** A piece of a machine's input. Immutable, and safe to keep: it shares nothing with the input. */
public final class Fragment {
  private static final int BYTES_SHOWN = 20;

  private final byte[] bytes;
  private final long offset;
  private final boolean binary;

  Fragment(byte[] bytes, long offset, boolean binary) {
    this.bytes = bytes;
    this.offset = offset;
    this.binary = binary;
  }

  /**
   * The piece as text.
   *
   * @throws IllegalArgumentException if it is not valid UTF-8, where {@link #toString} would put
   *     U+FFFD
   */
  public String text() {
    int invalid = Utf8.findInvalid(bytes, 0, bytes.length);
    if (invalid < bytes.length) {
      int end = Math.min(bytes.length, invalid + BYTES_SHOWN);
      throw new IllegalArgumentException(
          "the input is not valid UTF-8 at byte "
              + (offset + invalid)
              + ", "
              + Escapes.quote(Arrays.copyOfRange(bytes, invalid, end))
              + "; state its encoding (--encoding), or read it as bytes");
    }
    return toString();
  }

  /** A copy of the bytes. */
  public byte[] bytes() {
    return bytes.clone();
  }

  /** The number of bytes. */
  public int length() {
    return bytes.length;
  }

  /** Where the piece starts in the decoded input, in bytes from 0. */
  public long offset() {
    return offset;
  }

  /** Whether the input was an array of bytes, read as it was, rather than text. */
  public boolean isBinary() {
    return binary;
  }

  /** The piece as text, with U+FFFD for what is not valid UTF-8. */
  @Override
  public String toString() {
    return new String(bytes, UTF_8);
  }
}
