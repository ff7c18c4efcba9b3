package dev.thresh.time;

import dev.thresh.scan.raw.Utf8;
import dev.thresh.text.Escapes;
import dev.thresh.time.TimePattern.Kind;
import dev.thresh.time.TimePattern.Part;
import java.time.temporal.WeekFields;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads any pattern in any language, a part at a time, and notes which part was wrong. */
final class PatternReader implements TimestampReader {
  /** More could overflow a long. */
  private static final int MOST_DIGITS = 18;

  /** A part, and what its neighbours mean for it. */
  private static final class Step {
    final Part part;
    final boolean optional;
    final @Nullable Part previous;
    final @Nullable Part next;
    @Nullable CalendarNames names;

    /** The digits that the fields directly after it need, as the "mm" of "Hmm" does. */
    int reserved;

    /** Of an opening bracket, the step after its partner. */
    int skipTo;

    String expected = "";

    Step(Part part, boolean optional, @Nullable Part previous, @Nullable Part next) {
      this.part = part;
      this.optional = optional;
      this.previous = previous;
      this.next = next;
    }

    boolean follows(char symbol) {
      return previous != null && previous.kind() != Kind.FIELD && previous.symbol() == symbol;
    }
  }

  private final Step[] steps;
  private final MissingParts missingParts;
  private final WeekFields weeks;
  private final Resolver resolver;
  private final ZoneNames zones;
  private final boolean hasEra;
  private final boolean digitsFollow;

  PatternReader(TimePattern pattern, TimeSettings settings, MissingParts missingParts) {
    this.missingParts = missingParts;
    this.weeks = pattern.weeks(settings.locale());
    this.resolver = new Resolver(missingParts, weeks);
    this.zones = new ZoneNames(settings.zone(), settings.locale());
    this.hasEra = pattern.has("G");
    this.digitsFollow = false;
    List<Part> parts = pattern.parts();
    steps = new Step[parts.size()];
    int[] closes = new int[parts.size()];
    int depth = 0;
    String nextTitle = "";
    int reserved = 0;
    for (int i = steps.length - 1; i >= 0; i--) {
      Part part = parts.get(i);
      var step = new Step(part, depth > 0, neighbour(parts, i, -1), neighbour(parts, i, 1));
      steps[i] = step;
      step.reserved = reserved;
      reserved = part.isNumber() ? reserved + part.count() : 0;
      switch (part.kind()) {
        case CLOSE -> closes[depth++] = i + 1;
        case OPEN -> step.skipTo = closes[--depth];
        case SPACE -> step.expected = "a space" + nextTitle;
        case LITERAL ->
            step.expected = Escapes.quote(Character.toString(part.symbol())) + nextTitle;
        case FIELD -> {
          if (!part.isField("p")) {
            step.names = part.isName() ? CalendarNames.of(part, settings.locale()) : null;
            step.expected = wording(part);
            nextTitle = " before " + TimePart.of(part.symbol()).title;
          }
        }
      }
    }
  }

  private PatternReader(PatternReader other, boolean digitsFollow) {
    this.steps = other.steps;
    this.missingParts = other.missingParts;
    this.weeks = other.weeks;
    this.resolver = other.resolver;
    this.zones = other.zones;
    this.hasEra = other.hasEra;
    this.digitsFollow = digitsFollow;
  }

  @Override
  public TimestampReader before(Sequel sequel) {
    return new PatternReader(this, sequel == Sequel.DIGITS);
  }

  /** The nearest part in a direction that is not a bracket. */
  private static @Nullable Part neighbour(List<Part> parts, int index, int direction) {
    for (int i = index + direction; i >= 0 && i < parts.size(); i += direction) {
      if (parts.get(i).kind() != Kind.OPEN && parts.get(i).kind() != Kind.CLOSE) {
        return parts.get(i);
      }
    }
    return null;
  }

  private static String wording(Part part) {
    String title = TimePart.of(part.symbol()).title;
    if (part.isNumber()) {
      return part.count() == 1 ? title : title + " (" + part.count() + " digits)";
    }
    return part.isField("MLEec") ? title + "'s name" : title;
  }

  @Override
  public boolean canStartWith(int unsignedByte) {
    Step first = steps[0];
    if (first.names != null) {
      return first.names.canStartWith(unsignedByte);
    }
    if (first.part.isNumber()) {
      boolean sign = unsignedByte == '+' || unsignedByte == '-';
      return (unsignedByte >= '0' && unsignedByte <= '9') || (sign && isSigned(first.part));
    }
    if (first.part.kind() == Kind.LITERAL || first.part.kind() == Kind.SPACE) {
      boolean ascii = first.part.symbol() < 128 && first.part.kind() == Kind.LITERAL;
      return unsignedByte < 128 ? unsignedByte == first.part.symbol() : !ascii;
    }
    return unsignedByte != '\n' && unsignedByte != '\r';
  }

  @Override
  public int read(byte[] bytes, int from, int limit, Moment into) {
    Draft draft = into.draft;
    draft.clear();
    int end = read(0, bytes, from, limit, draft);
    if (end <= from) {
      return -1;
    }
    if (!digitsFollow && cutsNumber(bytes, from, end, limit)) {
      return draft.missing(end, "no further digit");
    }
    boolean dotted = draft.abbreviation != null && draft.abbreviation.dotted();
    return resolver.resolve(dotted && isAt('.', bytes, end, limit) ? end + 1 : end, into);
  }

  /** Whether the last field is cut short, as by "dd/MM/yy" in "01/02/2024". */
  private static boolean cutsNumber(byte[] bytes, int from, int end, int limit) {
    int start = end;
    while (start > from && Digits.isAt(bytes, start - 1, limit)) {
      start--;
    }
    // Fields that are run together, as in "yyyyMMdd", often head a longer code.
    return Digits.isAt(bytes, end, limit) && start > from && start < end && end - start <= 4;
  }

  /** Reads from a step to the end of its brackets. */
  private int read(int first, byte[] bytes, int from, int limit, Draft draft) {
    int at = from;
    int fieldLimit = limit;
    for (int i = first; i < steps.length && steps[i].part.kind() != Kind.CLOSE; i++) {
      Step step = steps[i];
      if (step.part.kind() == Kind.OPEN) {
        at = readOptional(i + 1, bytes, at, limit, draft);
        i = step.skipTo - 1;
        continue;
      }
      at = afterAbbreviation(step.part, bytes, at, limit, draft);
      if (step.part.isField("p")) {
        fieldLimit = at + Math.min(step.part.count(), limit - at);
        at = Spaces.skip(bytes, at, fieldLimit);
        continue;
      }
      boolean begun = draft.filled != 0;
      int end = readPart(step, bytes, at, fieldLimit, draft);
      if (end < 0) {
        return draft.missing(at, step.expected);
      }
      // One field is any number or word; with something after it, it begins to be a timestamp.
      draft.recognized |= begun;
      at = end;
      fieldLimit = limit;
    }
    return at;
  }

  private int readOptional(int first, byte[] bytes, int at, int limit, Draft draft) {
    int filled = draft.filled;
    String expected = draft.expected;
    CalendarNames.Name abbreviation = draft.abbreviation;
    int end = read(first, bytes, at, limit, draft);
    if (end >= 0) {
      return end;
    }
    draft.filled = filled;
    draft.expected = expected;
    draft.abbreviation = abbreviation;
    return at;
  }

  /** Skips the dot of "Okt.", unless it is the one that the pattern asks for next. */
  private static int afterAbbreviation(Part next, byte[] bytes, int at, int limit, Draft draft) {
    if (draft.abbreviation == null) {
      return at;
    }
    draft.abbreviation = null;
    boolean asked = next.symbol() == '.' && !isAt('.', bytes, at + 1, limit);
    return isAt('.', bytes, at, limit) && !asked ? at + 1 : at;
  }

  private int readPart(Step step, byte[] bytes, int at, int limit, Draft draft) {
    Part part = step.part;
    if (part.kind() == Kind.LITERAL) {
      boolean found = at < limit && Utf8.decode(bytes, at, limit) == part.symbol();
      return found ? at + Utf8.width(part.symbol()) : -1;
    }
    if (part.kind() == Kind.SPACE) {
      int end = Spaces.skip(bytes, at, limit);
      return end > at ? end : -1;
    }
    TimePart slot = TimePart.of(part.symbol());
    if (step.names != null) {
      CalendarNames.Name name = step.names.find(bytes, at, limit);
      draft.abbreviation = name;
      return name == null ? -1 : draft.put(slot, name.value(), at, name.end(bytes, at, limit));
    }
    if (slot == TimePart.OFFSET) {
      // In brackets, " -5" is more likely what comes after the timestamp.
      int leastDigits = !step.optional ? 1 : part.count() == 1 && part.isField("Xx") ? 2 : 3;
      boolean seconds = part.count() >= 4 || part.isField("O");
      return Offsets.read(bytes, at, limit, leastDigits, seconds, draft);
    }
    if (slot == TimePart.ZONE) {
      boolean offsetFollows = step.next != null && step.next.isField("XxZ");
      return zones.read(part, offsetFollows, bytes, at, limit, draft);
    }
    return part.isField("S")
        ? readFraction(step, bytes, at, limit, draft)
        : readNumber(step, slot, bytes, at, limit, draft);
  }

  // After a decimal point, ".5" is half a second. In "29:11", the 11 could be 11 ms or 110 ms.
  private int readFraction(Step step, byte[] bytes, int at, int limit, Draft draft) {
    boolean anyLength = step.follows('.') || (step.follows(',') && !step.optional);
    int run = Digits.count(bytes, at, limit, MOST_DIGITS + step.reserved) - step.reserved;
    boolean shared = step.reserved > 0 || (digitsFollow && step.next == null);
    int count = anyLength && !shared ? run : step.part.count();
    if (count == 0 || count > run) {
      return -1;
    }
    return draft.put(
        TimePart.NANO, Digits.fraction(bytes, at, limit, Math.min(count, 9)), at, at + count);
  }

  private int readNumber(Step step, TimePart slot, byte[] bytes, int from, int limit, Draft draft) {
    Part part = step.part;
    boolean negative = isSigned(part) && isAt('-', bytes, from, limit);
    int at = negative || (isSigned(part) && isAt('+', bytes, from, limit)) ? from + 1 : from;
    int run = Digits.count(bytes, at, limit, MOST_DIGITS);
    int least = part.count();
    if (run == 1 && least == 2 && step.follows(' ') && at >= 2 && bytes[at - 2] == ' ') {
      least = 1; // Padded with a space in place of a zero.
    }
    int count = hasFixedWidth(part) ? least : Math.max(least, run - step.reserved);
    if (run < count) {
      return -1;
    }
    long value = Digits.value(bytes, at, count);
    if ((count == 2 || part.count() == 2)
        && at == from
        && part.isField("yuY")
        && !(hasEra && part.count() == 1)) {
      value = missingParts.fullYear((int) value);
    } else if (slot == TimePart.WEEKDAY && value >= 1 && value <= 7) {
      value = weeks.getFirstDayOfWeek().plus(value - 1).getValue();
    } else if (part.isField("A")) {
      value = Math.min(value, Integer.MAX_VALUE) * 1_000_000;
    }
    return draft.put(slot, negative ? -value : value, from, at + count);
  }

  private static boolean hasFixedWidth(Part part) {
    if (part.isField("yuY")) {
      return part.count() == 2 || part.count() == 4;
    }
    return part.isField("D")
        ? part.count() == 3
        : part.isField("ecW") || (part.count() == 2 && !part.isField("gAnN"));
  }

  private static boolean isSigned(Part part) {
    return part.isField("yuYg") && !hasFixedWidth(part);
  }

  private static boolean isAt(char symbol, byte[] bytes, int at, int limit) {
    return at < limit && bytes[at] == symbol;
  }
}
