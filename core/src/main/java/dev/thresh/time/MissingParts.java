package dev.thresh.time;

import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoField;
import java.time.temporal.Temporal;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import org.jspecify.annotations.Nullable;

/** Checks a date, and supplies what the text left out: the year and the offset. Thread-safe. */
final class MissingParts {
  /** No packed value has this form, since its year would be out of range. */
  static final long IMPOSSIBLE = Long.MIN_VALUE;

  static final int ANY_WEEKDAY = 0;

  /** Clocks differ, and a log may mention next week. */
  private static final long MOST_SECONDS_AHEAD = 31 * 86_400;

  /** 29 February can be 40 years from the last one on the same weekday. */
  private static final int MOST_YEARS_BACK = 42;

  /** As in POSIX, 69 is 1969 and 68 is 2068. */
  private static final int LAST_SHORT_YEAR = 2068;

  private static final long MEAN_YEAR_SECONDS = 31_556_952;
  private static final int[] MONTH_DAYS = {0, 31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31};

  /** Local seconds {@code [from, to)} that share one offset. */
  private record Season(long from, long to, int offset) {}

  private final @Nullable ZoneRules rules;
  private final @Nullable Integer year;
  private final Clock clock;
  private final @Nullable OffsetDateTime before;

  /** False if {@link #before} is a local time, to be compared with the timestamps as written. */
  private final boolean beforeIsInstant;

  // Input stays in one season for long stretches. Threads may race: a Season is immutable.
  private Season season = new Season(0, 0, 0);

  MissingParts(TimeSettings settings) {
    ZoneId zone = settings.zone();
    this.rules = zone == null ? null : zone.getRules();
    this.year = settings.year();
    this.clock = settings.clock();
    Temporal given = settings.before();
    this.before = given == null ? null : inLocalTime(given, zone);
    this.beforeIsInstant =
        zone != null || (given != null && given.isSupported(ChronoField.INSTANT_SECONDS));
    if (year != null && (year < 0 || year > 9999)) {
      throw new IllegalArgumentException("a timestamp's year must be 0 to 9999, got " + year);
    }
    if (before != null && (before.getYear() < 0 || before.getYear() > 9999)) {
      throw new IllegalArgumentException("before must lie in the years 0 to 9999, got " + before);
    }
  }

  /** A time as the clocks of the timestamps' zone show it, if that is known. */
  private static OffsetDateTime inLocalTime(Temporal time, @Nullable ZoneId zone) {
    ZoneId assumed = zone == null ? ZoneOffset.UTC : zone;
    if (time instanceof LocalDate date) {
      return date.atTime(LocalTime.MAX).atZone(assumed).toOffsetDateTime();
    } else if (time instanceof LocalDateTime local) {
      return local.atZone(assumed).toOffsetDateTime();
    } else if (!time.isSupported(ChronoField.INSTANT_SECONDS)) {
      throw new IllegalArgumentException("before must be a date, or a date and time, got " + time);
    }
    boolean ownOffset = zone == null && time.isSupported(ChronoField.OFFSET_SECONDS);
    return OffsetDateTime.ofInstant(
        Instant.from(time), ownOffset ? ZoneOffset.from(time) : assumed);
  }

  /** Adds the zone's offset to a date that has none. */
  long inZone(long packed) {
    if (rules == null || Moment.hasOffset(packed)) {
      return packed;
    }
    return packed | Moment.packOffset(offsetAt(rules, Moment.localSeconds(packed)));
  }

  /** The year that ends in two digits. */
  int fullYear(int digits) {
    int last = before == null ? LAST_SHORT_YEAR : before.getYear();
    return last - Math.floorMod(last - digits, 100);
  }

  /** Adds the given year, or the latest in which the date exists and falls on that weekday. */
  long withYear(long packed, int weekday) {
    return year != null ? packed | Moment.packDate(year, 0, 0) : latest(packed, 0, weekday);
  }

  /** As {@link #withYear}, for a day counted from 1 January, which is 1. */
  long withYearAndDate(long time, int dayOfYear, int weekday) {
    if (year == null) {
      return latest(time, dayOfYear, weekday);
    }
    long packed = time | date(year, dayOfYear);
    return exists(packed, ANY_WEEKDAY) ? packed : IMPOSSIBLE;
  }

  /** Tries the years from the latest back. A day of 0 means that the date is already packed. */
  private long latest(long packed, int dayOfYear, int weekday) {
    long horizon;
    if (before == null) {
      horizon = Math.floorDiv(clock.millis(), 1000) + MOST_SECONDS_AHEAD;
    } else {
      int offset = before.getOffset().getTotalSeconds();
      boolean elsewhere = Moment.hasOffset(packed) && beforeIsInstant;
      horizon = before.toEpochSecond() + (elsewhere ? Moment.offset(packed) : offset);
    }
    int last = 1971 + (int) Math.floorDiv(horizon, MEAN_YEAR_SECONDS);
    for (int candidate = last; candidate >= last - MOST_YEARS_BACK; candidate--) {
      long dated =
          packed | (dayOfYear == 0 ? Moment.packDate(candidate, 0, 0) : date(candidate, dayOfYear));
      if (Moment.localSeconds(dated) <= horizon && exists(dated, weekday)) {
        return dated;
      }
    }
    return IMPOSSIBLE;
  }

  /** The packed date of a day of the year; for day 366 of a common year, 0 December. */
  private static long date(int year, int dayOfYear) {
    int month = 1;
    int day = dayOfYear;
    while (month < 12 && day > daysIn(year, month)) {
      day -= daysIn(year, month++);
    }
    return Moment.packDate(year, month, day > 31 ? 0 : day);
  }

  /** Whether the date is in the calendar, on that weekday. */
  static boolean exists(long packed, int weekday) {
    int day = Moment.day(packed);
    return day >= 1
        && day <= daysIn(Moment.year(packed), Moment.month(packed))
        && (weekday == ANY_WEEKDAY || Math.floorMod(Moment.epochDay(packed) + 3, 7) + 1 == weekday);
  }

  private static int daysIn(int year, int month) {
    boolean leap = month == 2 && (year & 3) == 0 && (year % 100 != 0 || year % 400 == 0);
    return leap ? 29 : MONTH_DAYS[month];
  }

  // An hour that the clocks skip or repeat has the offset from before the change.
  private int offsetAt(ZoneRules zone, long local) {
    Season known = season;
    if (local >= known.from && local < known.to) {
      return known.offset;
    }
    int offset =
        zone.getOffset(LocalDateTime.ofEpochSecond(local, 0, ZoneOffset.UTC)).getTotalSeconds();
    Instant instant = Instant.ofEpochSecond(local - offset);
    ZoneOffsetTransition last = zone.previousTransition(instant.plusSeconds(1));
    ZoneOffsetTransition next = zone.nextTransition(instant);
    long from = last == null ? Long.MIN_VALUE : localEnd(last);
    if (local >= from) {
      season = new Season(from, next == null ? Long.MAX_VALUE : localEnd(next), offset);
    }
    return offset;
  }

  private static long localEnd(ZoneOffsetTransition change) {
    return change.toEpochSecond()
        + Math.max(
            change.getOffsetBefore().getTotalSeconds(), change.getOffsetAfter().getTotalSeconds());
  }
}
