package dev.thresh.time;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.thresh.time.TimePattern.Kind;
import dev.thresh.time.TimePattern.Part;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads the common patterns in their usual spelling, fast. Where it matches, it agrees with {@link
 * PatternReader}; where it does not, that may still match.
 */
final class FastPatternReader {
  private static final int PAIR = 0;
  private static final int YEAR = 1;
  private static final int SHORT_MONTH = 2;
  private static final int SPACE = 3;
  private static final int OFFSET = 4;
  private static final int FRACTION = 5;
  private static final int NUMBER = 6;
  private static final int LITERAL = 7;
  private static final int FULL_MONTH = 8;
  private static final int WEEKDAY = 9;
  private static final int HALF_DAY = 10;
  private static final int OPTIONAL = 11;

  private static final int NONE = -1;
  private static final int MAX_NUMBER_DIGITS = 18;

  /** One field, and the byte that must follow it. Not changed once the reader is built. */
  private static final class Step {
    final int operation;

    /** Of a number, where it goes in a {@link Moment}'s packed value. */
    int shift;

    int min;
    int max;
    int width;
    boolean afterSpace;
    boolean takesZ;
    boolean isSecondsAfterMinutes;
    int follower = NONE;

    /** Of a fraction, whether it may have any number of digits. */
    boolean anyLength;

    /** Of an optional part, the byte that begins it and its number of steps. */
    int opener;

    int length;

    Step(int operation) {
      this.operation = operation;
    }
  }

  private final Step[] steps;
  private final MissingParts missingParts;
  private final boolean hasDate;
  private final boolean hasYear;
  private final boolean twelveHours;
  private final long defaults;
  private final boolean shortYear;

  private FastPatternReader(List<Step> steps, TimePattern pattern, MissingParts missingParts) {
    this.steps = steps.toArray(new Step[0]);
    this.missingParts = missingParts;
    this.hasDate = pattern.hasDate();
    this.hasYear = pattern.hasYear();
    this.twelveHours = pattern.has("h");
    boolean shortYear = false;
    for (Step step : steps) {
      shortYear |= step.shift == Moment.YEAR;
    }
    this.shortYear = shortYear;
    this.defaults =
        hasDate ? Moment.packDate(0, pattern.has("M") ? 0 : 1, pattern.has("d") ? 0 : 1) : 0;
  }

  /** A reader for the pattern, or null if it has a part that it cannot read. */
  static @Nullable FastPatternReader of(
      TimePattern pattern, boolean english, MissingParts missingParts) {
    if (pattern.has("a") != pattern.has("h") || (pattern.has("E") && !pattern.has("d"))) {
      return null;
    }
    List<Step> steps = new ArrayList<>();
    List<Part> parts = pattern.parts();
    StringBuilder seen = new StringBuilder();
    int opened = 0;
    for (int i = 0; i < parts.size(); i++) {
      Part part = parts.get(i);
      if (part.kind() == Kind.LITERAL) {
        addLiteral(part, steps, i > 0 && isBracket(parts.get(i - 1)));
        continue;
      } else if (part.kind() == Kind.OPEN) {
        if (!isSimpleOption(parts, i)) {
          return null;
        }
        opened = steps.size();
        steps.add(new Step(OPTIONAL));
        steps.get(opened).opener = parts.get(i + 1).symbol();
        continue;
      } else if (part.kind() == Kind.CLOSE) {
        steps.get(opened).length = steps.size() - opened - 1;
        continue;
      }
      Step step = part.kind() == Kind.SPACE ? new Step(SPACE) : field(part, english);
      boolean numberFollows = i + 1 < parts.size() && parts.get(i + 1).isNumber();
      if (step == null
          || ((step.operation == NUMBER || step.operation == OFFSET) && numberFollows)) {
        return null;
      }
      step.anyLength = i > 0 && parts.get(i - 1).symbol() == '.' && !numberFollows;
      if (part.kind() == Kind.FIELD) {
        String meaning = meaning(part);
        if (seen.indexOf(meaning) >= 0) {
          return null;
        }
        seen.append(meaning);
      }
      step.isSecondsAfterMinutes =
          part.isField("s")
              && !steps.isEmpty()
              && steps.get(steps.size() - 1).shift == Moment.MINUTE;
      step.afterSpace = i > 0 && parts.get(i - 1).kind() == Kind.SPACE;
      steps.add(step);
    }
    return new FastPatternReader(steps, pattern, missingParts);
  }

  private static boolean isBracket(Part part) {
    return part.kind() == Kind.OPEN || part.kind() == Kind.CLOSE;
  }

  /**
   * Whether the optional part here is like "[.SSS]" or "[ Z]": its first byte tells if it is
   * absent, and the value needs nothing in its place.
   */
  private static boolean isSimpleOption(List<Part> parts, int open) {
    if (open == 0 || open + 3 >= parts.size()) {
      return false;
    }
    Part before = parts.get(open - 1);
    Part mark = parts.get(open + 1);
    return (before.isNumber() || before.kind() == Kind.CLOSE)
        && (mark.kind() == Kind.SPACE || (mark.kind() == Kind.LITERAL && mark.symbol() < 128))
        && parts.get(open + 2).isField("sSZXx")
        && parts.get(open + 3).kind() == Kind.CLOSE
        && (open + 4 == parts.size() || parts.get(open + 4).kind() != Kind.FIELD)
        // A fraction with no second before it is no time.
        && !(parts.get(open + 2).isField("s")
            && parts.stream().anyMatch(part -> part.isField("S")));
  }

  private static String meaning(Part part) {
    return switch (part.symbol()) {
      case 'u' -> "y";
      case 'h' -> "H";
      case 'X', 'x' -> "Z";
      default -> Character.toString(part.symbol());
    };
  }

  private static void addLiteral(Part part, List<Step> steps, boolean afterBracket) {
    if (afterBracket) {
      steps.add(new Step(LITERAL));
    }
    for (byte value : Character.toString(part.symbol()).getBytes(UTF_8)) {
      if (steps.isEmpty() || steps.get(steps.size() - 1).follower != NONE) {
        steps.add(new Step(LITERAL));
      }
      steps.get(steps.size() - 1).follower = value & 0xFF;
    }
  }

  private static @Nullable Step field(Part part, boolean english) {
    int count = part.count();
    return switch (part.symbol()) {
      case 'y', 'u' ->
          count == 4 ? new Step(YEAR) : count == 2 ? number(2, Moment.YEAR, 0, 99) : null;
      case 'M' ->
          english && (count == 3 || count == 4)
              ? new Step(count == 3 ? SHORT_MONTH : FULL_MONTH)
              : number(count, Moment.MONTH, 1, 12);
      case 'd' -> number(count, Moment.DAY, 1, 31);
      case 'H' -> number(count, Moment.HOUR, 0, 23);
      case 'h' -> number(count, Moment.HOUR, 1, 12);
      case 'm' -> number(count, Moment.MINUTE, 0, 59);
      case 's' -> number(count, Moment.SECOND, 0, 59);
      case 'S' -> count <= 9 ? sized(FRACTION, count) : null;
      case 'E' -> english && count <= 4 ? sized(WEEKDAY, count) : null;
      case 'a' -> english && count == 1 ? new Step(HALF_DAY) : null;
      case 'Z' -> count <= 3 ? sized(OFFSET, 2) : null;
      case 'X', 'x' -> count <= 3 ? offset(count, part.symbol() == 'X') : null;
      default -> null;
    };
  }

  private static @Nullable Step number(int count, int shift, int min, int max) {
    if (count > 2) {
      return null;
    }
    Step step = new Step(count == 2 ? PAIR : NUMBER);
    step.shift = shift;
    step.min = min;
    step.max = max;
    return step;
  }

  private static Step sized(int operation, int width) {
    Step step = new Step(operation);
    step.width = width;
    return step;
  }

  private static Step offset(int width, boolean takesZ) {
    Step step = sized(OFFSET, width);
    step.takesZ = takesZ;
    return step;
  }

  /**
   * The end of the timestamp at {@code from}, or -1.
   *
   * @param digitsFollow whether what comes next wants digits, so that a fraction has its own width
   */
  int read(byte[] bytes, int from, int limit, boolean digitsFollow, Moment into) {
    LastMinute last = into.lastMinute;
    if (!digitsFollow && last.isAt(this, bytes, from, limit)) {
      int seconds = Digits.pair(bytes, from + last.secondsAt, limit);
      into.nanos = Digits.fraction(bytes, from + last.fractionAt, limit, last.fractionDigits);
      if (seconds >= 0 && seconds < 60 && into.nanos >= 0) {
        into.packed = finish(last.fields | seconds, last.weekday, last.afternoon);
        return into.packed == MissingParts.IMPOSSIBLE ? -1 : from + last.length;
      }
    }
    return readAnew(bytes, from, limit, digitsFollow, into);
  }

  private int readAnew(byte[] bytes, int from, int limit, boolean digitsFollow, Moment into) {
    long packed = defaults;
    int weekday = MissingParts.ANY_WEEKDAY;
    int afternoon = 0;
    int at = from;
    int secondsAt = -1;
    int fractionAt = from;
    int fractionDigits = 0;
    into.nanos = 0;
    for (int index = 0; index < steps.length; index++) {
      Step step = steps[index];
      int value; // Negative if the step does not match.
      switch (step.operation) {
        case PAIR -> {
          value = Digits.pair(bytes, at, limit);
          if (value < 0 && step.afterSpace && isPaddedDigit(bytes, from, at, limit)) {
            value = bytes[at--] - '0'; // "Jan  5": the padding counts as the pair's first byte.
          } else if (step.isSecondsAfterMinutes) {
            secondsAt = at;
          }
          packed |= (long) value << step.shift;
          value = value < step.min || value > step.max ? -1 : value;
          at += 2;
        }
        case YEAR -> {
          value = Digits.four(bytes, at, limit);
          packed |= (long) value << Moment.YEAR;
          at += 4;
        }
        case SHORT_MONTH -> {
          value = EnglishNames.MONTHS.find(bytes, at, limit);
          packed |= (long) value << Moment.MONTH;
          at += EnglishNames.SHORT_LENGTH;
        }
        case SPACE -> {
          at = skipSpaces(bytes, at, limit);
          value = at;
        }
        case WEEKDAY -> {
          weekday = EnglishNames.WEEKDAYS.find(bytes, at, limit);
          at =
              weekday > 0 && step.width == 4
                  ? EnglishNames.WEEKDAYS.endOfFull(weekday, bytes, at, limit)
                  : at + EnglishNames.SHORT_LENGTH;
          value = weekday | at;
        }
        case OPTIONAL -> {
          // A byte beyond ASCII may be another kind of space.
          value = at < limit ? bytes[at] : 0;
          index += value == step.opener ? 0 : step.length;
        }
        case FRACTION -> {
          int count =
              step.anyLength && !digitsFollow ? Digits.count(bytes, at, limit, 9) : step.width;
          value = count == 0 ? -1 : Digits.fraction(bytes, at, limit, count);
          into.nanos = value;
          fractionAt = at;
          fractionDigits = count;
          at += count;
        }
        case HALF_DAY -> {
          afternoon = halfDay(bytes, at, limit);
          value = afternoon;
          at += 2;
        }
        default -> {
          into.packed = packed;
          at = readOther(step, bytes, at, limit, into);
          packed = into.packed;
          value = at;
        }
      }
      if (value < 0
          || (step.follower != NONE && (at >= limit || (bytes[at++] & 0xFF) != step.follower))) {
        return -1;
      }
    }
    if (at < limit && mayGoOn(bytes[at])) {
      return -1;
    }
    if (secondsAt >= 0 && !digitsFollow && LastMinute.fits(bytes, from, at)) {
      into.lastMinute.keepParts(packed - Moment.second(packed), weekday, afternoon);
      into.lastMinute.keepPlaces(at - from, secondsAt - from, fractionAt - from, fractionDigits);
      into.lastMinute.keepText(this, bytes, from, limit);
    }
    into.packed = finish(packed, weekday, afternoon);
    return into.packed == MissingParts.IMPOSSIBLE ? -1 : at;
  }

  /** Whether this byte could lengthen the last field, as in "Sep|t", ".123|456" or "+05|:30". */
  private static boolean mayGoOn(byte next) {
    return (char) (next - '0') <= ':' - '0' || (char) ((next | 0x20) - 'a') < 26;
  }

  private long finish(long fields, int weekday, int afternoon) {
    long packed = fields;
    if (shortYear) {
      int digits = Moment.year(packed);
      packed += Moment.packDate(missingParts.fullYear(digits) - digits, 0, 0);
    }
    if (twelveHours) {
      int hour = Moment.hour(packed);
      packed += (long) (hour % 12 + afternoon - hour) << Moment.HOUR;
    }
    if (!hasDate) {
      return packed;
    }
    packed = hasYear ? packed : missingParts.withYear(packed, weekday);
    return packed != MissingParts.IMPOSSIBLE && MissingParts.exists(packed, weekday)
        ? missingParts.inZone(packed)
        : MissingParts.IMPOSSIBLE;
  }

  private static int readOther(Step step, byte[] bytes, int at, int limit, Moment into) {
    switch (step.operation) {
      case OFFSET -> {
        return at < limit ? readOffset(step, bytes, at, limit, into) : -1;
      }
      case NUMBER -> {
        return readNumber(step, bytes, at, limit, into);
      }
      case FULL_MONTH -> {
        int month = EnglishNames.MONTHS.find(bytes, at, limit);
        into.packed |= (long) month << Moment.MONTH;
        return month < 0 ? -1 : EnglishNames.MONTHS.endOfFull(month, bytes, at, limit);
      }
      default -> {
        return at;
      }
    }
  }

  private static int readNumber(Step step, byte[] bytes, int at, int limit, Moment into) {
    int value = 0;
    int end = at;
    while (value <= step.max && end - at < MAX_NUMBER_DIGITS && Digits.isAt(bytes, end, limit)) {
      value = value * 10 + bytes[end++] - '0';
    }
    into.packed |= (long) value << step.shift;
    return end == at || value < step.min || value > step.max ? -1 : end;
  }

  // The widths are those of X: 1 is +01 or +0130, 2 is +0130 and 3 is +01:30.
  private static int readOffset(Step step, byte[] bytes, int at, int limit, Moment into) {
    byte sign = bytes[at];
    if (sign != '+' && sign != '-') {
      into.packed |= Moment.packOffset(0);
      return sign == 'Z' && step.takesZ ? at + 1 : -1;
    }
    int end = at + 3;
    if (step.width == 3 && (end >= limit || bytes[end++] != ':')) {
      return -1;
    }
    int minutes = Digits.pair(bytes, end, limit);
    if (step.width == 1 && (minutes < 0 || minutes > 59)) {
      minutes = 0;
    } else {
      end += 2;
    }
    long offset = Digits.offset(sign, Digits.pair(bytes, at + 1, limit), minutes);
    into.packed |= offset;
    return offset < 0 ? -1 : end;
  }

  private static int skipSpaces(byte[] bytes, int at, int limit) {
    int end = at;
    while (end < limit && bytes[end] == ' ' && end - at < TimestampReader.MAX_PADDING) {
      end++;
    }
    return end == at ? -1 : end;
  }

  private static boolean isPaddedDigit(byte[] bytes, int from, int at, int limit) {
    return at - from >= 2 && bytes[at - 2] == ' ' && Digits.isAt(bytes, at, limit);
  }

  /** The hours to add: 0 for AM and 12 for PM; otherwise -1. */
  private static int halfDay(byte[] bytes, int at, int limit) {
    if (limit - at < 2 || (bytes[at + 1] | 0x20) != 'm') {
      return -1;
    }
    int letter = bytes[at] | 0x20;
    return letter == 'a' ? 0 : letter == 'p' ? 12 : -1;
  }
}
