package dev.thresh.time;

import org.jspecify.annotations.Nullable;

/**
 * What a timestamp's text has stated so far, where, and the first thing wrong with it. Mutable
 * scratch, so that a failed attempt allocates nothing.
 */
final class Draft {
  private static final int SLOTS = TimePart.values().length;

  private final long[] values = new long[SLOTS];
  private final int[] starts = new int[SLOTS];
  private final int[] ends = new int[SLOTS];

  /** One bit for each {@link TimePart} read so far. Restoring it takes back an optional part. */
  int filled;

  @Nullable NamedZone zone;

  /** The name just read, if a dot may follow it. */
  CalendarNames.@Nullable Name abbreviation;

  /** Whether enough was read to take the text for a timestamp, even if a flawed one. */
  boolean recognized;

  /** How far the text had the shape of a timestamp. */
  int reach;

  /** What should stand at {@link #flawStart}; null while nothing is wrong. */
  @Nullable String expected;

  int flawStart;
  int flawEnd;

  void clear() {
    filled = 0;
    abbreviation = null;
    recognized = false;
    expected = null;
  }

  /** Fills a slot and gives {@code end}. An impossible value is noted, and reading goes on. */
  int put(TimePart slot, long value, int start, int end) {
    if (value < slot.min || value > slot.max) {
      flaw(start, end, slot.titleWithRange);
    }
    if (!has(slot)) {
      filled |= 1 << slot.index;
      values[slot.index] = value;
      starts[slot.index] = start;
      ends[slot.index] = end;
    } else if (values[slot.index] != value) {
      flaw(start, end, slot.title + " as stated before");
    }
    return end;
  }

  void forget(TimePart slot) {
    filled &= ~(1 << slot.index);
  }

  boolean has(TimePart slot) {
    return (filled & (1 << slot.index)) != 0;
  }

  long get(TimePart slot) {
    return values[slot.index];
  }

  int get(TimePart slot, int absent) {
    return has(slot) ? (int) get(slot) : absent;
  }

  /** Notes what is wrong with some text, unless something before it was. Gives -1. */
  int flaw(int start, int end, String wanted) {
    if (expected == null) {
      expected = wanted;
      flawStart = start;
      flawEnd = end;
    }
    return -1;
  }

  /** Blames a slot's text, or the timestamp's end if it is empty. Gives {@code IMPOSSIBLE}. */
  long blame(TimePart slot, String wanted) {
    boolean stated = has(slot);
    flaw(stated ? starts[slot.index] : reach, stated ? ends[slot.index] : reach, wanted);
    return MissingParts.IMPOSSIBLE;
  }

  /** Stops reading, because something is missing here. Gives -1. */
  int missing(int at, String wanted) {
    reach = at;
    return flaw(at, at, wanted);
  }
}
