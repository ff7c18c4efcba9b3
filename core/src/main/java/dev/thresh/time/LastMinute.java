package dev.thresh.time;

import dev.thresh.scan.raw.EightBytes;
import org.jspecify.annotations.Nullable;

/**
 * The timestamp that one thread read last. In a log the next mostly differs only in its seconds,
 * which four words compared under a mask can tell.
 *
 * <pre>
 *   17/May/2025:10:05:03.250 +0000]     what was read, and the byte after it
 *   ==================  =   =======     what must be the same
 * </pre>
 */
final class LastMinute {
  private static final int WORDS = 4;

  private static final int ROOM = WORDS * Long.BYTES;

  /** Its fields but for the seconds, and what else its reader had found. */
  long fields;

  int weekday;
  int afternoon;

  // Distances from its start. With no fraction, that has no digits.
  int length;
  int secondsAt;
  int fractionAt;
  int fractionDigits;

  /** The length, with the byte after it unless the text ended. */
  private int span;

  private @Nullable Object reader;
  private final long[] words = new long[WORDS];
  private final long[] masks = new long[WORDS];

  /** Whether this reader's last timestamp is here again, but for its seconds and their fraction. */
  boolean isAt(Object asker, byte[] bytes, int at, int limit) {
    if (asker != reader || Math.min(limit - at, length + 1) != span || at > bytes.length - ROOM) {
      return false;
    }
    long differences = 0;
    for (int i = 0; i < WORDS; i++) {
      differences |= (EightBytes.read(bytes, at + Long.BYTES * i) ^ words[i]) & masks[i];
    }
    return differences == 0;
  }

  /** Whether the timestamp in {@code [start, end)} can be kept. */
  static boolean fits(byte[] bytes, int start, int end) {
    return end - start < ROOM && start <= bytes.length - ROOM;
  }

  void keepParts(long fields, int weekday, int afternoon) {
    this.fields = fields;
    this.weekday = weekday;
    this.afternoon = afternoon;
  }

  void keepPlaces(int length, int secondsAt, int fractionAt, int fractionDigits) {
    this.length = length;
    this.secondsAt = secondsAt;
    this.fractionAt = fractionAt;
    this.fractionDigits = fractionDigits;
  }

  /** Keeps the timestamp here, whose places have been kept. */
  void keepText(Object owner, byte[] bytes, int at, int limit) {
    if (reader != owner) {
      reader = owner;
    }
    span = Math.min(limit - at, length + 1);
    long varying = 3L << secondsAt | ((1L << fractionDigits) - 1) << fractionAt;
    long compared = ((1L << span) - 1) & ~varying;
    for (int i = 0; i < WORDS; i++) {
      words[i] = EightBytes.read(bytes, at + Long.BYTES * i);
      masks[i] = byteMask((compared >>> (Long.BYTES * i)) & 0xFF);
    }
  }

  /** A word with a byte of ones for each of eight bits. */
  private static long byteMask(long bits) {
    long spread = (bits * 0x0101010101010101L) & 0x8040201008040201L;
    return (((spread + 0x7F7F7F7F7F7F7F7FL) >>> 7) & 0x0101010101010101L) * 0xFF;
  }
}
