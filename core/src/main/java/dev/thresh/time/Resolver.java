package dev.thresh.time;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.temporal.ChronoField;
import java.time.temporal.IsoFields;
import java.time.temporal.JulianFields;
import java.time.temporal.TemporalField;
import java.time.temporal.WeekFields;

/** Makes one moment of the fields that were read, or blames the one that does not fit. */
final class Resolver {
  private static final long IMPOSSIBLE = MissingParts.IMPOSSIBLE;
  private static final long NANOS = 1_000_000_000;

  /** The ways to name a day other than by its month and number. */
  private static final TimePart[] UNUSUAL = {
    TimePart.JULIAN_DAY,
    TimePart.DAY_OF_YEAR,
    TimePart.WEEK,
    TimePart.WEEK_YEAR,
    TimePart.WEEK_OF_MONTH,
    TimePart.NTH_WEEKDAY,
    TimePart.QUARTER
  };

  private static final TimePart[] USUAL = {TimePart.YEAR, TimePart.MONTH, TimePart.DAY};
  private static final int ANY_UNUSUAL = bits(UNUSUAL);
  private static final int ANY_DATE = ANY_UNUSUAL | bits(USUAL);

  private final MissingParts missingParts;
  private final WeekFields weeks;

  Resolver(MissingParts missingParts, WeekFields weeks) {
    this.missingParts = missingParts;
    this.weeks = weeks;
  }

  /** Resolves the draft of text that ends at {@code end}, and gives that or -1. */
  int resolve(int end, Moment into) {
    Draft draft = into.draft;
    draft.recognized = true;
    draft.reach = end;
    if (draft.expected != null) {
      return -1;
    }
    boolean dated = (draft.filled & ANY_DATE) != 0;
    long packed = time(draft, dated, into);
    if (packed != IMPOSSIBLE && dated) {
      packed = withDate(packed, draft);
    }
    if (packed != IMPOSSIBLE && Moment.hour(packed) == 24) {
      packed = dated ? Moment.rolledOver(packed) : 0;
    }
    if (packed != IMPOSSIBLE && dated) {
      packed = withOffset(packed, draft);
    }
    if (packed != IMPOSSIBLE && Moment.second(packed) == 60) {
      packed =
          isLeapMinute(packed)
              ? packed - 1
              : draft.blame(TimePart.SECOND, TimePart.SECOND.titleWithRange);
    }
    into.packed = packed;
    return packed == IMPOSSIBLE ? -1 : end;
  }

  private static long time(Draft draft, boolean dated, Moment into) {
    if (draft.has(TimePart.NANO_OF_DAY)) {
      int seconds = (int) (draft.get(TimePart.NANO_OF_DAY) / NANOS);
      into.nanos = (int) (draft.get(TimePart.NANO_OF_DAY) % NANOS);
      return Moment.packTime(seconds / 3600, seconds / 60 % 60, seconds % 60);
    }
    int hour = draft.has(TimePart.HOUR_FROM_ONE) ? draft.get(TimePart.HOUR_FROM_ONE, 0) % 24 : -1;
    hour = draft.get(TimePart.HOUR, hour);
    int onClock = draft.get(TimePart.CLOCK_HOUR, draft.get(TimePart.CLOCK_HOUR_FROM_ZERO, -1)) % 12;
    int period = draft.get(TimePart.PERIOD, -1);
    if (onClock >= 0 && hour < 0) {
      if (!draft.has(TimePart.PERIOD)) {
        return draft.blame(TimePart.PERIOD, TimePart.PERIOD.title);
      }
      hour = ((period >> onClock) & 1) != 0 ? onClock : onClock + 12;
    }
    if (hour < 0) {
      into.nanos = 0;
      return dated && !draft.has(TimePart.MINUTE)
          ? 0
          : draft.blame(TimePart.HOUR, TimePart.HOUR.title);
    }
    if (((period >> (hour % 24)) & 1) == 0 || (onClock >= 0 && onClock != hour % 12)) {
      return draft.blame(TimePart.PERIOD, "the AM or PM that fits the hour");
    }
    int minute = draft.get(TimePart.MINUTE, 0);
    int second = draft.get(TimePart.SECOND, 0);
    into.nanos = draft.get(TimePart.NANO, 0);
    return hour == 24 && (minute | second | into.nanos) != 0
        ? draft.blame(TimePart.HOUR, TimePart.HOUR.titleWithRange)
        : Moment.packTime(hour, minute, second);
  }

  private long withDate(long time, Draft draft) {
    boolean unusual = (draft.filled & ANY_UNUSUAL) != 0;
    int weekday = draft.get(TimePart.WEEKDAY, MissingParts.ANY_WEEKDAY);
    long packed =
        draft.has(TimePart.OFFSET) ? time | Moment.packOffset(draft.get(TimePart.OFFSET, 0)) : time;
    if (unusual && !draft.has(TimePart.DAY)) {
      packed = withUnusualDate(packed, weekday, draft);
    } else if (draft.has(TimePart.DAY) && !draft.has(TimePart.MONTH)) {
      return draft.blame(TimePart.MONTH, TimePart.MONTH.title);
    } else {
      weekday = draft.has(TimePart.DAY) ? weekday : MissingParts.ANY_WEEKDAY;
      packed |= Moment.packDate(0, draft.get(TimePart.MONTH, 1), draft.get(TimePart.DAY, 1));
      packed =
          draft.has(TimePart.YEAR)
              ? packed | Moment.packDate(year(draft), 0, 0)
              : missingParts.withYear(packed, weekday);
      if (packed == IMPOSSIBLE || !MissingParts.exists(packed, MissingParts.ANY_WEEKDAY)) {
        return draft.blame(TimePart.DAY, "a day that exists in the month");
      }
    }
    if (packed != IMPOSSIBLE && !MissingParts.exists(packed, weekday)) {
      return draft.blame(TimePart.WEEKDAY, "the weekday that fits the date");
    }
    return unusual && packed != IMPOSSIBLE ? crossChecked(packed, draft) : packed;
  }

  private static int year(Draft draft) {
    int year = draft.get(TimePart.YEAR, 0);
    return draft.get(TimePart.ERA, 1) == 0 ? 1 - year : year;
  }

  private long withUnusualDate(long time, int weekday, Draft draft) {
    if (draft.has(TimePart.DAY_OF_YEAR) && !draft.has(TimePart.YEAR)) {
      long packed = missingParts.withYearAndDate(time, draft.get(TimePart.DAY_OF_YEAR, 1), weekday);
      return packed != IMPOSSIBLE ? packed : draft.blame(TimePart.DAY_OF_YEAR, "a day that exists");
    }
    // Counts on from the start of the year or month. A count that overshoots fails the cross-check.
    LocalDate date = LocalDate.of(year(draft), draft.get(TimePart.MONTH, 1), 1);
    if (draft.has(TimePart.JULIAN_DAY)) {
      date = date.with(JulianFields.MODIFIED_JULIAN_DAY, draft.get(TimePart.JULIAN_DAY));
    } else if (draft.has(TimePart.DAY_OF_YEAR)) {
      date = date.withMonth(1).plusDays(draft.get(TimePart.DAY_OF_YEAR) - 1);
    } else if (weekday == MissingParts.ANY_WEEKDAY) {
      return draft.blame(TimePart.WEEKDAY, TimePart.WEEKDAY.title);
    } else if (draft.has(TimePart.NTH_WEEKDAY)) {
      int toFirst = Math.floorMod(weekday - date.getDayOfWeek().getValue(), 7);
      date = date.plusDays(toFirst).plusWeeks(draft.get(TimePart.NTH_WEEKDAY) - 1);
    } else {
      TimePart week = draft.has(TimePart.WEEK) ? TimePart.WEEK : TimePart.WEEK_OF_MONTH;
      if (!draft.has(week) || (week == TimePart.WEEK && !draft.has(TimePart.WEEK_YEAR))) {
        return draft.blame(week, "the week and its year");
      }
      date = week == TimePart.WEEK ? LocalDate.of(draft.get(TimePart.WEEK_YEAR, 0), 7, 1) : date;
      int inWeek = Math.floorMod(weekday - weeks.getFirstDayOfWeek().getValue(), 7) + 1;
      date =
          date.plusWeeks(draft.get(week) - date.get(field(week))).with(weeks.dayOfWeek(), inWeek);
    }
    return time | Moment.packDate(date.getYear(), date.getMonthValue(), date.getDayOfMonth());
  }

  private long crossChecked(long packed, Draft draft) {
    LocalDate date = LocalDate.of(Moment.year(packed), Moment.month(packed), Moment.day(packed));
    for (TimePart[] slots : new TimePart[][] {UNUSUAL, USUAL}) {
      for (TimePart slot : slots) {
        long stated = slot == TimePart.YEAR ? year(draft) : draft.get(slot);
        if (draft.has(slot) && date.getLong(field(slot)) != stated) {
          return draft.blame(slot, slot.title + " that fits the rest of the date");
        }
      }
    }
    return packed;
  }

  private TemporalField field(TimePart slot) {
    return switch (slot) {
      case JULIAN_DAY -> JulianFields.MODIFIED_JULIAN_DAY;
      case DAY_OF_YEAR -> ChronoField.DAY_OF_YEAR;
      case WEEK -> weeks.weekOfWeekBasedYear();
      case WEEK_YEAR -> weeks.weekBasedYear();
      case WEEK_OF_MONTH -> weeks.weekOfMonth();
      case NTH_WEEKDAY -> ChronoField.ALIGNED_WEEK_OF_MONTH;
      case QUARTER -> IsoFields.QUARTER_OF_YEAR;
      case YEAR -> ChronoField.YEAR;
      case MONTH -> ChronoField.MONTH_OF_YEAR;
      case DAY -> ChronoField.DAY_OF_MONTH;
      default -> throw new DateTimeException(slot + " is no part of a date");
    };
  }

  private long withOffset(long packed, Draft draft) {
    if (Moment.hasOffset(packed) || !draft.has(TimePart.ZONE) || draft.zone == null) {
      return missingParts.inZone(packed);
    }
    int offset = draft.zone.offsetAt(Moment.local(packed));
    return offset == NamedZone.UNSETTLED
        ? draft.blame(TimePart.ZONE, "a zone with one meaning (the option zone can choose one)")
        : packed | Moment.packOffset(offset);
  }

  /** A leap second ends a day of UTC. Without an offset, that could be any hour's end. */
  private static boolean isLeapMinute(long packed) {
    if (!Moment.hasOffset(packed)) {
      return Moment.minute(packed) == 59;
    }
    int minutes = Moment.hour(packed) * 60 + Moment.minute(packed) - Moment.offset(packed) / 60;
    return Math.floorMod(minutes + 1, 24 * 60) == 0;
  }

  private static int bits(TimePart[] slots) {
    int bits = 0;
    for (TimePart slot : slots) {
      bits |= 1 << slot.index;
    }
    return bits;
  }
}
