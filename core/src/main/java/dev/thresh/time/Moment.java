package dev.thresh.time;

import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.temporal.Temporal;

/** A timestamp as two numbers. Mutable scratch: each matching thread has its own. */
public final class Moment {
  // Where each field starts in packed. A month of 0 means that there is no date.
  static final int SECOND = 0;
  static final int MINUTE = 6;
  static final int HOUR = 12;
  static final int DAY = 17;
  static final int MONTH = 22;
  static final int OFFSET = 26;
  static final int YEAR = 43;

  static final int MAX_YEAR = 999_999;
  static final int MAX_OFFSET = 18 * 3600;

  // Keeps every stored offset above 0, which means that there is none.
  private static final int OFFSET_BIAS = MAX_OFFSET + 1;
  private static final int ALL_DIGITS = -1;
  private static final int QUARTER_HOUR = 900;
  private static final ZoneOffset[] QUARTER_HOURS =
      new ZoneOffset[2 * MAX_OFFSET / QUARTER_HOUR + 1];

  /** Everything but the fraction of the second. */
  public long packed;

  /** The fraction of the second, in nanoseconds. */
  public int nanos;

  final Draft draft = new Draft();
  final LastMinute lastMinute = new LastMinute();

  /** The value as an {@link OffsetDateTime}, a {@link LocalDateTime} or a {@link LocalTime}. */
  public static Temporal toValue(long packed, int nanos) {
    if (month(packed) == 0) {
      return LocalTime.of(hour(packed), minute(packed), second(packed), nanos);
    }
    LocalDateTime local =
        LocalDateTime.of(
            year(packed),
            month(packed),
            day(packed),
            hour(packed),
            minute(packed),
            second(packed),
            nanos);
    return hasOffset(packed) ? OffsetDateTime.of(local, zoneOffset(offset(packed))) : local;
  }

  /**
   * Writes at most 48 ASCII bytes, as {@code ISO_OFFSET_DATE_TIME}, {@code ISO_LOCAL_DATE_TIME} or
   * {@code ISO_LOCAL_TIME} prints the value, and gives the position after them.
   */
  public static int writeIso(long packed, int nanos, byte[] out, int at) {
    return writeIso(packed, nanos, ALL_DIGITS, out, at);
  }

  private static int writeIso(long packed, int nanos, int digits, byte[] out, int at) {
    int next = at;
    if (month(packed) != 0) {
      next = writeYear(year(packed), out, next);
      next = writePair('-', month(packed), out, next);
      next = writePair('-', day(packed), out, next);
      out[next++] = 'T';
    }
    next = writePair(hour(packed), out, next);
    next = writePair(':', minute(packed), out, next);
    next = writePair(':', second(packed), out, next);
    if (digits == ALL_DIGITS ? nanos != 0 : digits != 0) {
      next = writeFraction(nanos, digits, out, next);
    }
    return hasOffset(packed) ? writeOffset(offset(packed), out, next) : next;
  }

  /** As {@link #writeIso} writes it, but with exactly this many digits after the second. */
  public String toText(int digits) {
    byte[] out = new byte[48];
    return new String(out, 0, writeIso(packed, nanos, digits, out, 0), StandardCharsets.US_ASCII);
  }

  /** An instant as the clocks at an offset show it. */
  static long ofEpochSecond(long second, int offset) {
    return packLocal(second + offset) | packOffset(offset);
  }

  /** Makes 24:00 the start of the next day. */
  static long rolledOver(long packed) {
    return packLocal(localSeconds(packed)) | (hasOffset(packed) ? packOffset(offset(packed)) : 0);
  }

  private static long packLocal(long seconds) {
    LocalDateTime time = LocalDateTime.ofEpochSecond(seconds, 0, ZoneOffset.UTC);
    return packDate(time.getYear(), time.getMonthValue(), time.getDayOfMonth())
        | packTime(time.getHour(), time.getMinute(), time.getSecond());
  }

  static LocalDateTime local(long packed) {
    return LocalDateTime.ofEpochSecond(localSeconds(packed), 0, ZoneOffset.UTC);
  }

  /** Seconds since 1970 began on the same clock. A leap second counts as the one before it. */
  static long localSeconds(long packed) {
    int time = hour(packed) * 3600 + minute(packed) * 60 + Math.min(second(packed), 59);
    return epochDay(packed) * 86_400 + time;
  }

  // Counts years from March, so that a leap day is the last of its year.
  static long epochDay(long packed) {
    int month = month(packed);
    int years = month > 2 ? year(packed) : year(packed) - 1;
    int months = month > 2 ? month - 3 : month + 9;
    int leapDays = (years >> 2) - Math.floorDiv(years, 100) + Math.floorDiv(years, 400);
    return 365L * years + leapDays + (153 * months + 2) / 5 + day(packed) - 719_469;
  }

  static int year(long packed) {
    return (int) (packed >> YEAR);
  }

  static int month(long packed) {
    return (int) (packed >> MONTH) & 15;
  }

  static int day(long packed) {
    return (int) (packed >> DAY) & 31;
  }

  static int hour(long packed) {
    return (int) (packed >> HOUR) & 31;
  }

  static int minute(long packed) {
    return (int) (packed >> MINUTE) & 63;
  }

  static int second(long packed) {
    return (int) packed & 63;
  }

  static boolean hasOffset(long packed) {
    return offset(packed) != -OFFSET_BIAS;
  }

  /** Seconds east of UTC. */
  static int offset(long packed) {
    return ((int) (packed >> OFFSET) & 0x1FFFF) - OFFSET_BIAS;
  }

  static long packOffset(int seconds) {
    return (long) (seconds + OFFSET_BIAS) << OFFSET;
  }

  static long packDate(int year, int month, int day) {
    return (long) year << YEAR | (long) month << MONTH | (long) day << DAY;
  }

  static long packTime(int hour, int minute, int second) {
    return (long) hour << HOUR | (long) minute << MINUTE | second;
  }

  // The JDK's own cache boxes its key and hashes it. A race here stores an equal, immutable value.
  private static ZoneOffset zoneOffset(int seconds) {
    if (seconds % QUARTER_HOUR != 0) {
      return ZoneOffset.ofTotalSeconds(seconds);
    }
    int index = (seconds + MAX_OFFSET) / QUARTER_HOUR;
    ZoneOffset offset = QUARTER_HOURS[index];
    if (offset == null) {
      offset = ZoneOffset.ofTotalSeconds(seconds);
      QUARTER_HOURS[index] = offset;
    }
    return offset;
  }

  private static int writeYear(int year, byte[] out, int at) {
    int next = at;
    int size = Math.abs(year);
    if (year < 0 || year > 9999) {
      out[next++] = (byte) (year < 0 ? '-' : '+');
      if (size > 99_999) {
        next = writePair(size / 10_000, out, next);
      } else if (size > 9999) {
        out[next++] = (byte) ('0' + size / 10_000);
      }
      size %= 10_000;
    }
    return writePair(size % 100, out, writePair(size / 100, out, next));
  }

  private static int writeFraction(int nanos, int digits, byte[] out, int at) {
    int next = at;
    out[next++] = '.';
    for (int left = nanos;
        digits == ALL_DIGITS ? left != 0 : next - at <= digits;
        left = left % 100_000_000 * 10) {
      out[next++] = (byte) ('0' + left / 100_000_000);
    }
    return next;
  }

  private static int writeOffset(int seconds, byte[] out, int at) {
    if (seconds == 0) {
      out[at] = 'Z';
      return at + 1;
    }
    int size = Math.abs(seconds);
    int next = writePair(seconds < 0 ? '-' : '+', size / 3600, out, at);
    next = writePair(':', size / 60 % 60, out, next);
    return size % 60 == 0 ? next : writePair(':', size % 60, out, next);
  }

  private static int writePair(char before, int value, byte[] out, int at) {
    out[at] = (byte) before;
    return writePair(value, out, at + 1);
  }

  private static int writePair(int value, byte[] out, int at) {
    out[at] = (byte) ('0' + value / 10);
    out[at + 1] = (byte) ('0' + value % 10);
    return at + 2;
  }
}
