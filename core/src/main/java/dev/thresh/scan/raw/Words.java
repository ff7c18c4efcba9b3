package dev.thresh.scan.raw;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * Searches bytes eight at a time. Ranges are {@code [from, to)}, and a search that finds nothing
 * gives {@code to}.
 */
public final class Words {
  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final long ONES = 0x0101010101010101L;
  private static final long HIGH_BITS = 0x8080808080808080L;

  private Words() {}

  /** Eight bytes, the first in the lowest bits. */
  public static long read(byte[] bytes, int at) {
    return (long) LONGS.get(bytes, at);
  }

  /** Marks the bytes equal to {@code value}. Only the lowest mark is reliable. */
  public static long equalTo(long word, int value) {
    return below(word ^ (ONES * value), 1);
  }

  /** Marks the bytes below {@code bound}, at most 128. Only the lowest mark is reliable. */
  public static long below(long word, int bound) {
    return (word - ONES * bound) & ~word & HIGH_BITS;
  }

  /** Marks the bytes above 127. */
  public static long nonAscii(long word) {
    return word & HIGH_BITS;
  }

  /** The index in its word of the lowest marked byte. */
  public static int firstMarked(long marks) {
    return Long.numberOfTrailingZeros(marks) >>> 3;
  }

  /** The first byte equal to {@code value}, 0 to 255. */
  public static int find(byte[] bytes, int from, int to, int value) {
    int at = from;
    for (; at <= to - 8; at += 8) {
      long marks = equalTo(read(bytes, at), value);
      if (marks != 0) {
        return at + firstMarked(marks);
      }
    }
    while (at < to && bytes[at] != (byte) value) {
      at++;
    }
    return at;
  }

  /** The first byte equal to either value. */
  public static int find(byte[] bytes, int from, int to, int first, int second) {
    return find(bytes, from, to, first, second, second);
  }

  /** The first byte equal to any of three values. */
  public static int find(byte[] bytes, int from, int to, int first, int second, int third) {
    int at = from;
    for (; at <= to - 8; at += 8) {
      long word = read(bytes, at);
      long marks = equalTo(word, first) | equalTo(word, second) | equalTo(word, third);
      if (marks != 0) {
        return at + firstMarked(marks);
      }
    }
    for (; at < to; at++) {
      int value = bytes[at] & 0xFF;
      if (value == first || value == second || value == third) {
        break;
      }
    }
    return at;
  }

  /** The first byte equal to either value, or below the space. */
  public static int findEitherOrControl(byte[] bytes, int from, int to, int first, int second) {
    int at = from;
    for (; at <= to - 8; at += 8) {
      long word = read(bytes, at);
      long marks = equalTo(word, first) | equalTo(word, second) | below(word, ' ');
      if (marks != 0) {
        return at + firstMarked(marks);
      }
    }
    for (; at < to; at++) {
      int value = bytes[at] & 0xFF;
      if (value == first || value == second || value < ' ') {
        break;
      }
    }
    return at;
  }

  /** The first byte above 127. */
  public static int findNonAscii(byte[] bytes, int from, int to) {
    int at = from;
    while (at <= to - 32
        && nonAscii(
                read(bytes, at) | read(bytes, at + 8) | read(bytes, at + 16) | read(bytes, at + 24))
            == 0) {
      at += 32;
    }
    while (at < to && bytes[at] >= 0) {
      at++;
    }
    return at;
  }

  /** How many bytes equal {@code value}. */
  public static int count(byte[] bytes, int from, int to, int value) {
    int count = 0;
    int at = from;
    for (; at <= to - 8; at += 8) {
      long differences = read(bytes, at) ^ (ONES * value);
      // Unlike equalTo, this sum carries nothing from one byte into the next.
      count +=
          Long.bitCount(~(((differences & ~HIGH_BITS) + ~HIGH_BITS) | differences) & HIGH_BITS);
    }
    for (; at < to; at++) {
      count += bytes[at] == (byte) value ? 1 : 0;
    }
    return count;
  }
}
