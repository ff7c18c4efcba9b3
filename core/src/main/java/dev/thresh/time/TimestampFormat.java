package dev.thresh.time;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.thresh.time.TimePattern.Part;
import java.time.Clock;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.temporal.Temporal;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Reads timestamps from UTF-8 bytes. Immutable and thread-safe.
 *
 * <p>A date alone is midnight, and a month alone is its first day. Without a year, the date lies in
 * the year nearest to the clock in which it exists (on its weekday, if the text names one). A space
 * in the pattern takes padding. An impossible date does not match. An offset or zone in the text
 * wins over the given zone; a time that the zone skips or repeats keeps the earlier offset.
 */
public final class TimestampFormat {
  private final TimestampReader reader;
  private final @Nullable Part first;
  private final boolean english;
  private final Class<?> valueType;

  private TimestampFormat(
      TimestampReader reader, @Nullable Part first, boolean english, Class<?> valueType) {
    this.reader = reader;
    this.first = first;
    this.english = english;
    this.valueType = valueType;
  }

  /**
   * The format for a {@code java.time} pattern, or for ISO 8601 if the pattern is null.
   *
   * @throws IllegalArgumentException naming the cure, for a pattern that is malformed or misleading
   */
  public static TimestampFormat of(
      @Nullable String pattern,
      @Nullable ZoneId zone,
      @Nullable Integer year,
      Locale locale,
      Clock clock) {
    if (year != null && (year < 0 || year > 9999)) {
      throw new IllegalArgumentException("a timestamp's year must be 0 to 9999, got " + year);
    }
    Completion completion = new Completion(zone, year, clock);
    if (pattern == null) {
      Class<?> type = zone == null ? Temporal.class : OffsetDateTime.class;
      return new TimestampFormat(new IsoReader(completion), null, true, type);
    }
    TimePattern parsed = new TimePattern(pattern);
    boolean english =
        locale.equals(Locale.ENGLISH) || locale.equals(Locale.US) || locale.equals(Locale.ROOT);
    TimestampReader reader = ByteReader.of(parsed, english, completion);
    if (reader == null) {
      Locale names = locale.equals(Locale.ROOT) ? Locale.ENGLISH : locale;
      reader = new FormatterReader(parsed, zone, names, completion);
    }
    return new TimestampFormat(
        reader, parsed.parts().get(0), english, typeOf(parsed, zone != null));
  }

  /**
   * Reads the timestamp at {@code at}, never looking at {@code limit} or past a line break.
   *
   * @return its end; or -1, and then {@code into} holds nothing of use
   */
  public int read(byte[] bytes, int at, int limit, Moment into) {
    return reader.read(bytes, at, limit, into);
  }

  /** False only if no timestamp starts with this byte, 0 to 255. */
  public boolean canStartWith(int unsignedByte) {
    boolean digit = unsignedByte >= '0' && unsignedByte <= '9';
    if (first == null) {
      return digit;
    }
    if (first.isNumber()) {
      boolean signed = first.isField("uyYg") && !(reader instanceof ByteReader);
      return digit || (signed && (unsignedByte == '+' || unsignedByte == '-'));
    }
    if (english && reader instanceof ByteReader && first.isField("ME")) {
      return (first.isField("M") ? EnglishNames.MONTHS : EnglishNames.WEEKDAYS)
          .canStartWith(unsignedByte);
    }
    return switch (first.kind()) {
      case LITERAL, SPACE ->
          unsignedByte == (Character.toString(first.symbol()).getBytes(UTF_8)[0] & 0xFF);
      default -> unsignedByte != '\n' && unsignedByte != '\r';
    };
  }

  /**
   * The class of the values: {@link OffsetDateTime}, {@link LocalDateTime}, {@link LocalTime} for a
   * pattern with no date, or {@link Temporal} when it depends on the text.
   */
  public Class<?> valueType() {
    return valueType;
  }

  private static Class<?> typeOf(TimePattern pattern, boolean zoneGiven) {
    if (!pattern.alwaysHasDate()) {
      return pattern.hasDate() ? Temporal.class : LocalTime.class;
    }
    if (zoneGiven || pattern.alwaysHasZone()) {
      return OffsetDateTime.class;
    }
    return pattern.hasZone() ? Temporal.class : LocalDateTime.class;
  }
}
