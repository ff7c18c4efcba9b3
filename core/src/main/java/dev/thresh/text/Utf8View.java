package dev.thresh.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A read-only view that shows the same content as bytes and as text. Indexes count bytes from 0.
 * Views are equal when their bytes are. Thread-safe while nobody writes to a viewed array.
 */
public final class Utf8View {
  private final byte[] bytes;
  private final int start;
  private final int end;

  private Utf8View(byte[] bytes, int start, int end) {
    this.bytes = bytes;
    this.start = start;
    this.end = end;
  }

  /** A view of the text, which is encoded once. */
  public static Utf8View of(String text) {
    return of(text.getBytes(UTF_8));
  }

  /** A view that shares the array, and so shows later changes to it. */
  public static Utf8View of(byte[] shared) {
    return new Utf8View(shared, 0, shared.length);
  }

  /** The number of bytes. */
  public int length() {
    return end - start;
  }

  /** The byte at an index, from 0 to 255. */
  public int byteAt(int index) {
    return bytes[start + Objects.checkIndex(index, length())] & 0xFF;
  }

  /** A view of {@code [from, to)} that shares these bytes. */
  public Utf8View slice(int from, int to) {
    Objects.checkFromToIndex(from, to, length());
    return new Utf8View(bytes, start + from, start + to);
  }

  /** A copy of the bytes. */
  public byte[] toBytes() {
    return Arrays.copyOfRange(bytes, start, end);
  }

  /** The text, with U+FFFD in place of invalid bytes. */
  @Override
  public String toString() {
    return new String(bytes, start, length(), UTF_8);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Utf8View view
        && Arrays.equals(bytes, start, end, view.bytes, view.start, view.end);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(toBytes());
  }
}
