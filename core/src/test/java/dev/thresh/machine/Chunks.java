package dev.thresh.machine;

import dev.thresh.source.Input;
import java.io.InputStream;
import java.util.function.IntUnaryOperator;

/** Inputs that arrive in pieces. */
final class Chunks {
  private Chunks() {}

  /** Two reads, which meet at an offset. */
  static Input splitAt(byte[] bytes, int offset) {
    return of(bytes, at -> at < offset ? offset - at : bytes.length);
  }

  /** Reads of at most the size that a function gives for their offset. */
  static Input of(byte[] bytes, IntUnaryOperator sizeAt) {
    return Input.of(
        new InputStream() {
          private int at;

          @Override
          public int read() {
            return at < bytes.length ? bytes[at++] & 0xFF : -1;
          }

          @Override
          public int read(byte[] into, int offset, int length) {
            if (at == bytes.length) {
              return -1;
            }
            int count = Math.min(Math.min(length, sizeAt.applyAsInt(at)), bytes.length - at);
            System.arraycopy(bytes, at, into, offset, count);
            at += count;
            return count;
          }
        });
  }
}
