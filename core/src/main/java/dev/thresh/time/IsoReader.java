package dev.thresh.time;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.time.temporal.WeekFields;
import java.util.Set;

/**
 * Reads ISO 8601 as logs write it. A part that has the right shape and an impossible value fails
 * the whole timestamp, so that {@code 2025-01-01 25:00} is never taken for midnight.
 *
 * <p>Some text after a timestamp may belong to it or to the next rule, as " UTC" does in {@code
 * seq(timestamp(), " UTC")}. Only a greedy reader takes such text.
 */
final class IsoReader implements TimestampReader {
  /** The zones that are taken after a space. Others are words too, as GET and WEST are. */
  private static final Set<String> PLAIN_ZONES =
      Set.of(
          ("UTC GMT EST EDT CST CDT MST MDT PST PDT AKST AKDT HST BST CET CEST EET EEST MSK IST"
                  + " JST KST HKT SGT SAST AEST AEDT ACST ACDT AWST NZST NZDT")
              .split(" "));

  private final Resolver resolver;
  private final ZoneNames zones;
  private final boolean greedy;
  private final boolean digitsFollow;

  IsoReader(TimeSettings settings, MissingParts missingParts) {
    this(
        new Resolver(missingParts, WeekFields.ISO),
        new ZoneNames(settings.zone(), settings.locale()),
        Sequel.TEXT);
  }

  private IsoReader(Resolver resolver, ZoneNames zones, Sequel sequel) {
    this.resolver = resolver;
    this.zones = zones;
    this.greedy = sequel == Sequel.NOTHING;
    this.digitsFollow = sequel == Sequel.DIGITS;
  }

  @Override
  public TimestampReader before(Sequel sequel) {
    return new IsoReader(resolver, zones, sequel);
  }

  @Override
  public int read(byte[] bytes, int at, int limit, Moment into) {
    Draft draft = into.draft;
    draft.clear();
    int year = Digits.four(bytes, at, limit);
    // Eight digits alone could be any number, so 20250304 needs its T and a time.
    boolean compact = Digits.isAt(bytes, at + 9, limit) && bytes[at + 8] == 'T';
    if (year < 0
        || !(compact ? Digits.four(bytes, at + 4, limit) >= 0 : is('-', bytes, at + 4, limit))) {
      return -1;
    }
    draft.recognized = true;
    int gap = compact ? 0 : 1;
    int end = draft.put(TimePart.YEAR, year, at, at + 4);
    end = readPair(TimePart.MONTH, "the month (2 digits)", bytes, end + gap, limit, draft);
    if (end >= 0 && !compact && !is('-', bytes, end, limit)) {
      return draft.missing(end, "\"-\" before the day");
    }
    end =
        end < 0 ? -1 : readPair(TimePart.DAY, "the day (2 digits)", bytes, end + gap, limit, draft);
    end = end < 0 ? -1 : readAfterDate(greedy || compact, bytes, end, limit, draft);
    if (end >= 0
        && !digitsFollow
        && Digits.isAt(bytes, end, limit)
        && Digits.isAt(bytes, end - 1, limit)) {
      return draft.missing(end, "no further digit");
    }
    return end < 0 ? -1 : resolver.resolve(end, into);
  }

  @Override
  public boolean canStartWith(int unsignedByte) {
    return unsignedByte >= '0' && unsignedByte <= '9';
  }

  private static int readPair(
      TimePart slot, String expected, byte[] bytes, int at, int limit, Draft draft) {
    int value = Digits.pair(bytes, at, limit);
    return value < 0 ? draft.missing(at, expected) : draft.put(slot, value, at, at + 2);
  }

  private int readAfterDate(boolean anyTime, byte[] bytes, int from, int limit, Draft draft) {
    boolean marked = is('T', bytes, from, limit) || is('t', bytes, from, limit);
    boolean joined = greedy && from < limit && "_\t-".indexOf(bytes[from]) >= 0;
    int at = marked || joined ? from + 1 : Spaces.skip(bytes, from, limit);
    if (joined && isClockOfAFileName(bytes, at, limit)) {
      return readAfterTime(
          bytes, readClock((char) bytes[at + 2], bytes, at, limit, draft), limit, draft);
    }
    int digits = at == from ? 0 : Digits.count(bytes, at, limit, 7);
    // Two spaces pad an hour of one digit; before two digits, they may part two columns.
    boolean apart = !greedy && digits == 2 && at - from > 1 && bytes[at - 1] == ' ';
    int end;
    if (is('-', bytes, from, limit) && !is(':', bytes, at + 5, limit)) {
      // The "-05:00" of a date alone is an offset, and no time.
      return from;
    } else if (digits >= 1 && digits <= 2 && !apart && isClock(bytes, at + digits, limit)) {
      end = readClock(':', bytes, at, limit, draft);
    } else if (anyTime && marked && digits > 0) {
      end = readWithoutColons(digits, bytes, at, limit, draft);
    } else if (greedy
        && digits == 2
        && is(':', bytes, at + 2, limit)
        && Digits.isAt(bytes, at + 3, limit)) {
      return draft.missing(at + 3, "the minute (2 digits)");
    } else {
      boolean offset = is('+', bytes, from, limit) || is('Z', bytes, from, limit);
      return greedy && offset
          ? Math.max(from, Offsets.read(bytes, from, limit, 3, false, draft))
          : from;
    }
    return end < 0 ? -1 : readAfterTime(bytes, end, limit, draft);
  }

  /** Whether ":05" or ":5:3" is here. A lone ":1" may be a score or a ratio. */
  private static boolean isClock(byte[] bytes, int at, int limit) {
    return is(':', bytes, at, limit)
        && Digits.isAt(bytes, at + 1, limit)
        && (Digits.isAt(bytes, at + 2, limit)
            || (is(':', bytes, at + 2, limit) && Digits.isAt(bytes, at + 3, limit)));
  }

  /** Whether 09-05-00, 09.05.00 or 09_05_00 is here. */
  private static boolean isClockOfAFileName(byte[] bytes, int at, int limit) {
    return Digits.pair(bytes, at, limit) >= 0
        && Digits.pair(bytes, at + 3, limit) >= 0
        && Digits.pair(bytes, at + 6, limit) >= 0
        && "-._".indexOf(bytes[at + 2]) >= 0
        && bytes[at + 5] == bytes[at + 2];
  }

  /** Reads 9:05 or 09:05:00.5. */
  private int readClock(char separator, byte[] bytes, int at, int limit, Draft draft) {
    int end = readUnpadded(TimePart.HOUR, bytes, at, limit, draft);
    end = readUnpadded(TimePart.MINUTE, bytes, end + 1, limit, draft);
    if (!is(separator, bytes, end, limit) || !Digits.isAt(bytes, end + 1, limit)) {
      return end;
    }
    return readFraction(
        bytes, readUnpadded(TimePart.SECOND, bytes, end + 1, limit, draft), limit, draft);
  }

  private static int readUnpadded(TimePart slot, byte[] bytes, int at, int limit, Draft draft) {
    int pair = Digits.pair(bytes, at, limit);
    return draft.put(slot, pair < 0 ? bytes[at] - '0' : pair, at, at + (pair < 0 ? 1 : 2));
  }

  /** Reads 09, 0905 or 090500.5, or 09-05-00 as in a file's name. */
  private int readWithoutColons(int digits, byte[] bytes, int at, int limit, Draft draft) {
    if (isClockOfAFileName(bytes, at, limit)) {
      return readClock((char) bytes[at + 2], bytes, at, limit, draft);
    }
    int end = readPair(TimePart.HOUR, "the hour (2 digits)", bytes, at, limit, draft);
    if (end >= 0
        && digits == 2
        && Digits.isAt(bytes, end + 1, limit)
        && ":-._,".indexOf(bytes[end]) >= 0) {
      return draft.missing(end, "the minute (as in 09:05)");
    }
    if (end >= 0 && digits > 2) {
      end = readPair(TimePart.MINUTE, "the minute (2 digits)", bytes, end, limit, draft);
    }
    if (end >= 0 && digits > 4) {
      end = readPair(TimePart.SECOND, "the second (2 digits)", bytes, end, limit, draft);
      end = end < 0 ? -1 : readFraction(bytes, end, limit, draft);
    }
    return end;
  }

  private int readFraction(byte[] bytes, int point, int limit, Draft draft) {
    if (!Digits.isAt(bytes, point + 1, limit)) {
      return point;
    }
    boolean decimal = bytes[point] == '.' || bytes[point] == ',';
    int count = Digits.count(bytes, point + 1, limit, decimal ? Integer.MAX_VALUE : 4);
    if (!decimal
        && !(greedy && bytes[point] == ':' && count == 3 && endsWord(bytes, point + 4, limit))) {
      return point;
    }
    int nanos = Digits.fraction(bytes, point + 1, limit, Math.min(count, 9));
    return draft.put(TimePart.NANO, nanos, point + 1, point + 1 + count);
  }

  private int readAfterTime(byte[] bytes, int from, int limit, Draft draft) {
    if (is('.', bytes, from + 3, limit)
        && is('-', bytes, from, limit)
        && Digits.isAt(bytes, from + 4, limit)) {
      // The "-10.0.0.1" of a line with hyphens between its columns is no offset.
      return from;
    }
    int end =
        is('Z', bytes, from, limit) || is('z', bytes, from, limit)
            ? draft.put(TimePart.OFFSET, 0, from, from + 1)
            : Offsets.readSigned(bytes, from, limit, greedy ? 1 : 2, greedy, draft);
    if (end < 0 && Digits.pair(bytes, from + 1, limit) >= 0 && "+-".indexOf(bytes[from]) >= 0) {
      return draft.missing(from, TimePart.OFFSET.title);
    }
    if (!greedy) {
      return Math.max(from, end);
    }
    if (end < 0) {
      end = readHalfDay(bytes, from, limit, draft);
      // In " GMT +05:30", the name only says what the offset is from.
      int named = is(' ', bytes, end, limit) ? Offsets.endOfUniversal(bytes, end + 1, limit) : -1;
      int offsetEnd = named < 0 ? named : readSpacedOffset(bytes, named, limit, draft);
      end = offsetEnd > named ? offsetEnd : readSpacedOffset(bytes, end, limit, draft);
    }
    return readZone(bytes, end, limit, draft);
  }

  private static int readHalfDay(byte[] bytes, int from, int limit, Draft draft) {
    int at = Spaces.skip(bytes, from, limit);
    int hour = draft.get(TimePart.HOUR, 0);
    boolean dotted = is('.', bytes, at + 1, limit) && is('.', bytes, at + 3, limit);
    int end = at + (dotted ? 4 : 2);
    if (hour < 1 || hour > 12 || end > limit || (bytes[dotted ? at + 2 : at + 1] | 0x20) != 'm') {
      return from;
    }
    int letter = bytes[at] | 0x20;
    if ((letter != 'a' && letter != 'p')
        || !endsWord(bytes, end, limit)
        || is(':', bytes, end, limit)) {
      return from;
    }
    draft.forget(TimePart.HOUR);
    draft.put(TimePart.CLOCK_HOUR, hour, from, from);
    return draft.put(TimePart.PERIOD, letter == 'a' ? TimePart.AM : TimePart.PM, at, end);
  }

  /** Reads " +0200", " -05:00" or " +03", but not an amount such as " -1234" or " -1200.50". */
  private static int readSpacedOffset(byte[] bytes, int from, int limit, Draft draft) {
    int at = from + 1;
    if (!is(' ', bytes, from, limit) || !(is('+', bytes, at, limit) || is('-', bytes, at, limit))) {
      return from;
    }
    boolean hoursAlone =
        is('0', bytes, at + 1, limit) && (at + 3 == limit || is(' ', bytes, at + 3, limit));
    int end = hoursAlone ? at + 3 : is(':', bytes, at + 3, limit) ? at + 6 : at + 5;
    int hours = Digits.pair(bytes, at + 1, limit);
    int minutes = hoursAlone ? 0 : Digits.pair(bytes, end - 2, limit);
    boolean inUse = hours >= 0 && hours <= 14 && (minutes == 0 || minutes == 30 || minutes == 45);

    return inUse && endsWord(bytes, end, limit)
        ? Offsets.readSigned(bytes, at, end, 2, false, draft)
        : from;
  }

  private int readZone(byte[] bytes, int from, int limit, Draft draft) {
    int at = is(' ', bytes, from, limit) ? from + 1 : from;
    int end = at;
    while (end - at < 4 && Offsets.isLetter(bytes, end, limit)) {
      end++;
    }
    boolean plain =
        end - at >= 3
            && (endsWord(bytes, end, limit)
                || (Offsets.endOfUniversal(bytes, at, limit) == end
                    && is('-', bytes, end, limit)
                    && Digits.isAt(bytes, end + 1, limit)))
            && PLAIN_ZONES.contains(new String(bytes, at, end - at, ISO_8859_1));
    return plain ? Math.max(from, zones.readShort(false, bytes, at, limit, draft)) : from;
  }

  /** False inside a name such as pm-utils, IST-DB01 or pm=1. */
  private static boolean endsWord(byte[] bytes, int at, int limit) {
    int next = at < limit && "-.@".indexOf(bytes[at]) >= 0 ? at + 1 : at;
    return !Offsets.isLetter(bytes, next, limit)
        && !Digits.isAt(bytes, next, limit)
        && !is('_', bytes, at, limit)
        && !is('=', bytes, at, limit);
  }

  private static boolean is(char symbol, byte[] bytes, int at, int limit) {
    return at < limit && bytes[at] == symbol;
  }
}
