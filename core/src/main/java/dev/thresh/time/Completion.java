package dev.thresh.time;

import java.time.Clock;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import org.jspecify.annotations.Nullable;

/** Checks a date, and supplies what the text left out: the year and the offset. Thread-safe. */
final class Completion {
  /** No packed value has this form, since its year would be out of range. */
  static final long IMPOSSIBLE = Long.MIN_VALUE;

  static final int ANY_WEEKDAY = 0;

  private static final int DAY_SECONDS = 86_400;
  private static final long MEAN_YEAR_SECONDS = 31_556_952;
  private static final int[] MONTH_DAYS = {0, 31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31};

  /** Local seconds {@code [from, to)} that share one offset. */
  private record Season(long from, long to, int offset) {}

  private final @Nullable ZoneRules rules;
  private final @Nullable Integer year;
  private final Clock clock;

  // Input stays in one season for long stretches. Threads may race: a Season is immutable.
  private Season season = new Season(0, 0, 0);

  Completion(@Nullable ZoneId zone, @Nullable Integer year, Clock clock) {
    this.rules = zone == null ? null : zone.getRules();
    this.year = year;
    this.clock = clock;
  }

  /** Adds the zone's offset to a date that has none; {@link #IMPOSSIBLE} for a bad date. */
  long complete(long packed, int weekday) {
    if (packed == IMPOSSIBLE || !exists(Moment.year(packed), packed, weekday)) {
      return IMPOSSIBLE;
    }
    if (rules == null || Moment.hasOffset(packed)) {
      return packed;
    }
    return packed | Moment.packOffset(offsetAt(rules, localSeconds(Moment.year(packed), packed)));
  }

  /** Adds the given year, or the nearest in which the date exists and falls on that weekday. */
  long withYear(long packed, int weekday) {
    if (year != null) {
      return packed | (long) year << Moment.YEAR;
    }
    long now = Math.floorDiv(clock.millis(), 1000);
    int about = 1970 + (int) Math.floorDiv(now, MEAN_YEAR_SECONDS);
    // 29 February can be 8 years from the last, and 40 from the last on the same weekday.
    boolean leapDay = Moment.month(packed) == 2 && Moment.day(packed) == 29;
    int reach = weekday == ANY_WEEKDAY ? (leapDay ? 5 : 1) : (leapDay ? 21 : 7);
    long best = IMPOSSIBLE;
    long least = Long.MAX_VALUE;
    for (int candidate = about - reach; candidate <= about + reach; candidate++) {
      long distance = Math.abs(localSeconds(candidate, packed) - now);
      if (distance < least && exists(candidate, packed, weekday)) {
        least = distance;
        best = packed | (long) candidate << Moment.YEAR;
      }
    }
    return best;
  }

  /** As {@link #withYear}, for a day counted from 1 January, which is 1. */
  long withYearAndDate(long time, int dayOfYear, int weekday) {
    long now = Math.floorDiv(clock.millis(), 1000);
    int about = year != null ? year : 1970 + (int) Math.floorDiv(now, MEAN_YEAR_SECONDS);
    int reach = year != null ? 0 : 21;
    long best = IMPOSSIBLE;
    long least = Long.MAX_VALUE;
    for (int candidate = about - reach; candidate <= about + reach; candidate++) {
      int month = 1;
      int day = dayOfYear;
      while (month < 12 && day > daysIn(candidate, month)) {
        day -= daysIn(candidate, month++);
      }
      long packed = time | Moment.packDate(candidate, month, day);
      long distance = Math.abs(localSeconds(candidate, packed) - now);
      if (day <= 31 && distance < least && exists(candidate, packed, weekday)) {
        least = distance;
        best = packed;
      }
    }
    return best;
  }

  private static boolean exists(int year, long packed, int weekday) {
    int day = Moment.day(packed);
    return day >= 1
        && day <= daysIn(year, Moment.month(packed))
        && (weekday == ANY_WEEKDAY || Math.floorMod(epochDay(year, packed) + 3, 7) + 1 == weekday);
  }

  private static int daysIn(int year, int month) {
    boolean leap = month == 2 && (year & 3) == 0 && (year % 100 != 0 || year % 400 == 0);
    return leap ? 29 : MONTH_DAYS[month];
  }

  // Counts years from March, so that a leap day is the last of its year.
  private static long epochDay(int year, long packed) {
    int month = Moment.month(packed);
    int years = month > 2 ? year : year - 1;
    int months = month > 2 ? month - 3 : month + 9;
    int leapDays = (years >> 2) - Math.floorDiv(years, 100) + Math.floorDiv(years, 400);
    return 365L * years + leapDays + (153 * months + 2) / 5 + Moment.day(packed) - 719_469;
  }

  private static long localSeconds(int year, long packed) {
    int time = Moment.hour(packed) * 3600 + Moment.minute(packed) * 60 + Moment.second(packed);
    return epochDay(year, packed) * DAY_SECONDS + time;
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
