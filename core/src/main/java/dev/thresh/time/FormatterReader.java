package dev.thresh.time;

import static java.time.temporal.ChronoField.DAY_OF_MONTH;
import static java.time.temporal.ChronoField.DAY_OF_WEEK;
import static java.time.temporal.ChronoField.DAY_OF_YEAR;
import static java.time.temporal.ChronoField.HOUR_OF_AMPM;
import static java.time.temporal.ChronoField.HOUR_OF_DAY;
import static java.time.temporal.ChronoField.MINUTE_OF_HOUR;
import static java.time.temporal.ChronoField.MONTH_OF_YEAR;
import static java.time.temporal.ChronoField.OFFSET_SECONDS;
import static java.time.temporal.ChronoField.YEAR;

import dev.thresh.scan.raw.Utf8;
import dev.thresh.time.TimePattern.Kind;
import dev.thresh.time.TimePattern.Part;
import java.text.ParsePosition;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.chrono.IsoChronology;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.format.TextStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.time.zone.ZoneRules;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.TimeZone;
import org.jspecify.annotations.Nullable;

/** Reads any pattern in any locale, by decoding a short window for {@link DateTimeFormatter}. */
final class FormatterReader implements TimestampReader {
  private static final int MAX_FIELD_LENGTH = 48;

  // What an abbreviation shared by several zones means, unless the given zone uses it too.
  private static final String[] USUAL_ZONES = {
    "America/New_York", "America/Chicago", "America/Denver", "America/Los_Angeles",
    "Europe/London", "Europe/Paris", "Asia/Kolkata", "UTC"
  };

  private final DateTimeFormatter formatter;
  private final Completion completion;
  private final @Nullable ZoneId givenZone;
  private final boolean namesZone;
  private final int window;

  FormatterReader(
      TimePattern pattern, @Nullable ZoneId zone, Locale locale, Completion completion) {
    this.completion = completion;
    this.givenZone = zone;
    this.namesZone = pattern.has("z");
    DateTimeFormatterBuilder builder = new DateTimeFormatterBuilder();
    StringBuilder padding = new StringBuilder();
    int length = 2;
    for (Part part : pattern.parts()) {
      length += part.kind() != Kind.FIELD ? 2 : part.isNumber() ? 20 : MAX_FIELD_LENGTH;
      String letters = Character.toString(part.symbol()).repeat(part.count());
      try {
        switch (part.kind()) {
          case OPEN -> builder.optionalStart();
          case CLOSE -> builder.optionalEnd();
          case LITERAL, SPACE -> builder.appendLiteral(letters);
          case FIELD -> {
            if (part.symbol() == 'p') {
              padding.append(letters);
            } else {
              appendField(builder, part, padding + letters, pattern.has("G"));
              padding.setLength(0);
            }
          }
        }
      } catch (IllegalArgumentException | ClassCastException e) {
        // The JDK miscasts some padded fields that follow another without a gap.
        throw pattern.refusal("has " + letters + ", a width that this field does not come in");
      }
    }
    this.window = length;
    this.formatter =
        builder
            .toFormatter(locale)
            .withChronology(IsoChronology.INSTANCE)
            .withResolverStyle(ResolverStyle.STRICT);
  }

  private static void appendField(
      DateTimeFormatterBuilder builder, Part part, String letters, boolean hasEra) {
    if (part.isField("uy") && !hasEra) {
      // Strict resolving wants an era beside y; u is the year that needs none.
      if (part.count() == 4) {
        builder.appendValue(YEAR, 4);
      } else {
        builder.appendPattern(letters.replace('y', 'u'));
      }
    } else if (part.isField("z") && part.count() <= 4) {
      Set<ZoneId> preferred = new HashSet<>();
      for (String id : USUAL_ZONES) {
        preferred.add(ZoneId.of(id));
      }
      builder.appendZoneText(part.count() == 4 ? TextStyle.FULL : TextStyle.SHORT, preferred);
    } else if (part.isField("GMLQqEecaB") && !part.isNumber()) {
      builder.parseCaseInsensitive().appendPattern(letters).parseCaseSensitive();
    } else {
      builder.appendPattern(letters);
    }
  }

  @Override
  public int read(byte[] bytes, int at, int limit, Moment into) {
    int[] offsets = new int[window + 3];
    String text = decode(bytes, at, limit, offsets);
    try {
      // Trying without resolving first spares most mismatches the cost of an exception.
      ParsePosition position = new ParsePosition(0);
      if (formatter.parseUnresolved(text, position) == null || position.getIndex() == 0) {
        return -1;
      }
      String matched = text.substring(0, position.getIndex());
      return resolve(formatter.parse(text, new ParsePosition(0)), matched, into)
          ? offsets[matched.length()]
          : -1;
    } catch (DateTimeException | ArithmeticException impossible) {
      return -1;
    }
  }

  /** The text with each run of spaces made one, and a padded digit given its leading zero. */
  private String decode(byte[] bytes, int from, int limit, int[] offsets) {
    StringBuilder text = new StringBuilder(window + 2);
    int at = from;
    while (at < limit && text.length() < window) {
      int codePoint = Utf8.decode(bytes, at, limit);
      if (codePoint == Utf8.INVALID || codePoint == '\n' || codePoint == '\r') {
        break;
      }
      int start = at;
      offsets[text.length()] = at;
      offsets[text.length() + 1] = at;
      text.appendCodePoint(codePoint);
      at += Utf8.width(codePoint);
      if (codePoint == ' ') {
        while (at < limit && bytes[at] == ' ' && at - start < MAX_PADDING) {
          at++;
        }
        if (at - start > 1 && Digits.isAt(bytes, at, limit) && !Digits.isAt(bytes, at + 1, limit)) {
          offsets[text.length()] = at;
          text.append('0');
        }
      }
    }
    offsets[text.length()] = at;
    return text.toString();
  }

  private boolean resolve(TemporalAccessor parsed, String text, Moment into) {
    LocalTime time = parsed.query(TemporalQueries.localTime());
    boolean hasTime = time != null;
    if (time == null) {
      if (parsed.isSupported(HOUR_OF_AMPM) || parsed.isSupported(MINUTE_OF_HOUR)) {
        return false;
      }
      // Strict resolving leaves an hour without minutes as it is.
      hasTime = parsed.isSupported(HOUR_OF_DAY);
      time = LocalTime.of(get(parsed, HOUR_OF_DAY, 0), 0);
    }
    into.nanos = time.getNano();
    long packed = Moment.packTime(time.getHour(), time.getMinute(), time.getSecond());
    if (!parsed.isSupported(YEAR)
        && !parsed.isSupported(MONTH_OF_YEAR)
        && !parsed.isSupported(DAY_OF_YEAR)) {
      into.packed = packed;
      return hasTime && !parsed.isSupported(DAY_OF_MONTH);
    }
    int weekday =
        parsed.isSupported(DAY_OF_MONTH) || parsed.isSupported(DAY_OF_YEAR)
            ? get(parsed, DAY_OF_WEEK, Completion.ANY_WEEKDAY)
            : Completion.ANY_WEEKDAY;
    packed = withDate(packed, parsed, weekday);
    if (packed == Completion.IMPOSSIBLE) {
      return false;
    }
    ZoneId zone = parsed.query(TemporalQueries.zoneId());
    if (parsed.isSupported(OFFSET_SECONDS)) {
      packed |= Moment.packOffset(get(parsed, OFFSET_SECONDS, 0));
    } else if (zone != null) {
      LocalDate date = LocalDate.of(Moment.year(packed), Moment.month(packed), Moment.day(packed));
      packed |= Moment.packOffset(offsetIn(zone, date.atTime(time), text));
    }
    into.packed = completion.complete(packed, weekday);
    return into.packed != Completion.IMPOSSIBLE;
  }

  private long withDate(long time, TemporalAccessor parsed, int weekday) {
    if (!parsed.isSupported(YEAR) && !parsed.isSupported(MONTH_OF_YEAR)) {
      return completion.withYearAndDate(time, get(parsed, DAY_OF_YEAR, 1), weekday);
    }
    int year = get(parsed, YEAR, 0);
    if (Math.abs(year) > Moment.MAX_YEAR) {
      return Completion.IMPOSSIBLE;
    }
    long packed =
        time | Moment.packDate(year, get(parsed, MONTH_OF_YEAR, 1), get(parsed, DAY_OF_MONTH, 1));
    return parsed.isSupported(YEAR) ? packed : completion.withYear(packed, weekday);
  }

  // The JDK turns "EST" into New York, and so into summer time in July. The name says which.
  private int offsetIn(ZoneId parsed, LocalDateTime local, String text) {
    if (namesZone && !(parsed instanceof ZoneOffset) && !text.contains("/")) {
      for (ZoneId zone : new ZoneId[] {givenZone == null ? parsed : givenZone, parsed}) {
        ZoneRules rules = zone.getRules();
        if (rules.isFixedOffset()) {
          continue;
        }
        TimeZone names = TimeZone.getTimeZone(zone);
        Instant instant = local.toInstant(rules.getOffset(local));
        int standard = rules.getStandardOffset(instant).getTotalSeconds();
        if (mentions(text, names, false)) {
          return standard;
        }
        if (mentions(text, names, true)) {
          long saving = rules.getDaylightSavings(instant).toSeconds();
          return standard + (saving == 0 ? 3600 : (int) saving);
        }
      }
    }
    return parsed.getRules().getOffset(local).getTotalSeconds();
  }

  private boolean mentions(String text, TimeZone zone, boolean summer) {
    for (int style : new int[] {TimeZone.SHORT, TimeZone.LONG}) {
      String name = zone.getDisplayName(summer, style, formatter.getLocale());
      int at = text.indexOf(name);
      if (at == 0 || (at > 0 && !Character.isLetter(text.charAt(at - 1)))) {
        return true;
      }
    }
    return false;
  }

  private static int get(TemporalAccessor parsed, ChronoField field, int absent) {
    return parsed.isSupported(field) ? field.checkValidIntValue(parsed.getLong(field)) : absent;
  }
}
