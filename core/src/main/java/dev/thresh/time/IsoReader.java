package dev.thresh.time;

/**
 * Reads ISO 8601 as logs write it. A part that has the right shape and an impossible value fails
 * the whole timestamp, so that {@code 2025-01-01 25:00} is never taken for midnight.
 */
final class IsoReader implements TimestampReader {
  private static final int DATE_LENGTH = 10;

  private final Completion completion;

  IsoReader(Completion completion) {
    this.completion = completion;
  }

  @Override
  public int read(byte[] bytes, int at, int limit, Moment into) {
    if (limit - at < DATE_LENGTH || bytes[at + 4] != '-' || bytes[at + 7] != '-') {
      return -1;
    }
    int year = Digits.four(bytes, at, limit);
    int month = Digits.pair(bytes, at + 5, limit);
    int day = Digits.pair(bytes, at + 8, limit);
    int end = at + DATE_LENGTH;
    if ((year | month | day) < 0 || month > 12 || day > 31 || Digits.isAt(bytes, end, limit)) {
      return -1;
    }
    into.packed = Moment.packDate(year, month, day);
    into.nanos = 0;
    if (end < limit && (bytes[end] == 'T' || bytes[end] == ' ' || bytes[end] == 't')) {
      end = readTime(bytes, end, limit, into);
    }
    into.packed = completion.complete(into.packed, Completion.ANY_WEEKDAY);
    return into.packed == Completion.IMPOSSIBLE ? -1 : end;
  }

  private static int readTime(byte[] bytes, int separator, int limit, Moment into) {
    int hour = Digits.pair(bytes, separator + 1, limit);
    int minute = afterColon(bytes, separator + 3, limit);
    if ((hour | minute) < 0) {
      return separator;
    }
    int end = separator + 6;
    int second = afterColon(bytes, end, limit);
    if (hour > 23 || minute > 59 || second > 59) {
      return -1;
    }
    into.packed |= Moment.packTime(hour, minute, Math.max(second, 0));
    if (second >= 0) {
      end = readFraction(bytes, end + 3, limit, into);
    }
    return end < limit ? readOffset(bytes, end, limit, into) : end;
  }

  private static int readFraction(byte[] bytes, int point, int limit, Moment into) {
    if (!Digits.isAt(bytes, point + 1, limit) || (bytes[point] != '.' && bytes[point] != ',')) {
      return point;
    }
    int end = point + 2;
    while (Digits.isAt(bytes, end, limit)) {
      end++;
    }
    into.nanos = Digits.fraction(bytes, point + 1, limit, Math.min(end - point - 1, 9));
    return end;
  }

  private static int readOffset(byte[] bytes, int at, int limit, Moment into) {
    byte sign = bytes[at];
    if (sign == 'Z' || sign == 'z') {
      into.packed |= Moment.packOffset(0);
      return at + 1;
    }
    int hours = sign == '+' || sign == '-' ? Digits.pair(bytes, at + 1, limit) : -1;
    if (hours < 0) {
      return at;
    }
    int end = at + 6;
    int minutes = afterColon(bytes, at + 3, limit);
    if (minutes < 0) {
      minutes = Digits.pair(bytes, at + 3, limit);
      end = minutes < 0 ? at + 3 : at + 5;
    }
    long offset = Digits.offset(sign, hours, Math.max(minutes, 0));
    if (offset < 0) {
      return -1;
    }
    into.packed |= offset;
    return end;
  }

  private static int afterColon(byte[] bytes, int at, int limit) {
    return at < limit && bytes[at] == ':' ? Digits.pair(bytes, at + 1, limit) : -1;
  }
}
