package dev.thresh.scan.raw;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;

/**
 * Searches bytes eight at a time. Ranges are {@code [from, to)}, and a search that finds nothing
 * gives {@code to}.
 */
public final class EightBytes {
  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final long ONES = 0x0101010101010101L;
  private static final long HIGH_BITS = 0x8080808080808080L;

  private EightBytes() {}

  /** Eight bytes, the first in the lowest bits. */
  public static long read(byte[] bytes, int at) {
    return (long) LONGS.get(bytes, at);
  }

  /** The same, with zeros for those past the array's end. */
  public static long readPadded(byte[] bytes, int at) {
    return at <= bytes.length - 8
        ? read(bytes, at)
        : read(Arrays.copyOfRange(bytes, at, at + 8), 0);
  }

  /** Eight bytes, of which all but the first {@code count} are made zero. */
  public static long readFirst(byte[] bytes, int at, int count) {
    return count <= 0
        ? 0
        : count >= 8 ? read(bytes, at) : read(bytes, at) & ((1L << (8 * count)) - 1);
  }

  /** Stores eight bytes, as {@link #read} gives them. */
  public static void write(byte[] bytes, int at, long word) {
    LONGS.set(bytes, at, word);
  }

  /** Marks the bytes equal to {@code value}. Only the lowest mark is reliable. */
  public static long equalTo(long word, int value) {
    return below(word ^ (ONES * value), 1);
  }

  /** Marks the bytes below {@code bound}, at most 128. Only the lowest mark is reliable. */
  public static long below(long word, int bound) {
    return (word - ONES * bound) & ~word & HIGH_BITS;
  }

  /**
   * Marks the bytes that equal one of two ASCII values, or are below the space. Only the lowest
   * mark is reliable.
   */
  public static long eitherOrControl(long word, int first, int second) {
    return (((word ^ (ONES * first)) - ONES)
            | ((word ^ (ONES * second)) - ONES)
            | (word - ONES * ' '))
        & ~word
        & HIGH_BITS;
  }

  /** Marks the bytes that are not ASCII digits. Only the lowest mark is reliable. */
  public static long nonDigits(long word) {
    return ((word + ONES * (0x7F - '9')) | (word - ONES * '0')) & HIGH_BITS;
  }

  /** The number that the first {@code count} bytes spell, 1 to 8 digits. */
  public static int valueOfDigits(long word, int count) {
    // Each step joins neighbours: digits into pairs, pairs into fours, and those into one.
    long digits = (word << (8 * (8 - count))) & (ONES * 0x0F);
    long pairs = (digits * 10 + (digits >>> 8)) & 0x00FF00FF00FF00FFL;
    long fours = (pairs * 100 + (pairs >>> 16)) & 0x0000FFFF0000FFFFL;
    return (int) (fours * 10_000 + (fours >>> 32));
  }

  /** Marks the bytes above 127. */
  public static long nonAscii(long word) {
    return word & HIGH_BITS;
  }

  /** The index in its word of the lowest marked byte. */
  public static int firstMarked(long marks) {
    return Long.numberOfTrailingZeros(marks) >>> 3;
  }

  /** The same for two words in a row, without a branch between them; 16 if none is marked. */
  public static int firstMarked(long lowMarks, long highMarks) {
    int low = firstMarked(lowMarks);
    return low + (low >>> 3) * firstMarked(highMarks);
  }

  /** The first byte equal to {@code value}, 0 to 255. */
  public static int find(byte[] bytes, int from, int to, int value) {
    int at = from;
    for (; at <= to - 16; at += 16) {
      long lowMarks = equalTo(read(bytes, at), value);
      long highMarks = equalTo(read(bytes, at + 8), value);
      if ((lowMarks | highMarks) != 0) {
        return at + firstMarked(lowMarks, highMarks);
      }
    }
    for (; at < to && at <= bytes.length - 8; at += 8) {
      long marks = equalTo(read(bytes, at), value);
      if (marks != 0 || to - at <= 8) {
        return Math.min(to, at + firstMarked(marks));
      }
    }
    while (at < to && bytes[at] != (byte) value) {
      at++;
    }
    return at;
  }

  /** The first byte equal to either value. */
  public static int find(byte[] bytes, int from, int to, int first, int second) {
    int at = from;
    for (; at <= to - 16; at += 16) {
      long low = read(bytes, at);
      long high = read(bytes, at + 8);
      long lowMarks = equalTo(low, first) | equalTo(low, second);
      long highMarks = equalTo(high, first) | equalTo(high, second);
      if ((lowMarks | highMarks) != 0) {
        return at + firstMarked(lowMarks, highMarks);
      }
    }
    return find(bytes, at, to, first, second, second);
  }

  /** The first byte equal to any of three values. */
  public static int find(byte[] bytes, int from, int to, int first, int second, int third) {
    int at = from;
    for (; at < to && at <= bytes.length - 8; at += 8) {
      long word = read(bytes, at);
      long marks = equalTo(word, first) | equalTo(word, second) | equalTo(word, third);
      if (marks != 0 || to - at <= 8) {
        return Math.min(to, at + firstMarked(marks));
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
    for (; at <= to - 8; at += 8) {
      long marks = nonAscii(read(bytes, at));
      if (marks != 0) {
        return at + firstMarked(marks);
      }
    }
    while (at < to && bytes[at] >= 0) {
      at++;
    }
    return at;
  }

  /** Whether the range is ASCII, and has no byte equal to {@code value}. */
  public static boolean isAsciiWithout(byte[] bytes, int from, int to, int value) {
    if (to - from < 16) {
      return isAscii(bytes, from, to) && find(bytes, from, to, value) == to;
    }
    long marks = equalOrNonAscii(bytes, to - 16, value) | equalOrNonAscii(bytes, to - 8, value);
    for (int at = from; to - at > 16; at += 16) {
      marks |= equalOrNonAscii(bytes, at, value) | equalOrNonAscii(bytes, at + 8, value);
    }
    return nonAscii(marks) == 0;
  }

  private static long equalOrNonAscii(byte[] bytes, int at, int value) {
    long word = read(bytes, at);
    return ((word ^ (ONES * value)) - ONES) | word;
  }

  /** Whether no byte is above 127. */
  public static boolean isAscii(byte[] bytes, int from, int to) {
    if (to - from < 8) {
      return from + 8 <= bytes.length
          ? nonAscii(readFirst(bytes, from, to - from)) == 0
          : findNonAscii(bytes, from, to) == to;
    }
    long all = read(bytes, to - 8);
    for (int at = from; at < to - 8; at += 8) {
      all |= read(bytes, at);
    }
    return nonAscii(all) == 0;
  }

  /** The first byte that differs from {@code value}. */
  public static int skip(byte[] bytes, int from, int to, int value) {
    int at = from;
    for (; at <= to - 8; at += 8) {
      long differences = read(bytes, at) ^ (ONES * value);
      if (differences != 0) {
        return at + firstMarked(differences);
      }
    }
    while (at < to && bytes[at] == (byte) value) {
      at++;
    }
    return at;
  }

  /** How many bytes equal {@code value}. */
  public static int count(byte[] bytes, int from, int to, int value) {
    int count = 0;
    int at = from;
    for (; at <= to - 8; at += 8) {
      count += Long.bitCount(allEqualTo(read(bytes, at), value));
    }
    if (at < to && to >= 8) {
      // The last word overlaps bytes that are counted already, or out of range.
      return count + Long.bitCount(allEqualTo(read(bytes, to - 8), value) >>> (64 - 8 * (to - at)));
    }
    for (; at < to; at++) {
      count += bytes[at] == (byte) value ? 1 : 0;
    }
    return count;
  }

  /** Like {@link #equalTo}, but every mark is reliable: no byte carries into the next. */
  private static long allEqualTo(long word, int value) {
    long differences = word ^ (ONES * value);
    return ~(((differences & ~HIGH_BITS) + ~HIGH_BITS) | differences) & HIGH_BITS;
  }
}
