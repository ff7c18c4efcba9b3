package dev.thresh.record.write;

import dev.thresh.grammar.tape.Values;
import dev.thresh.record.Json;
import dev.thresh.scan.raw.Printable;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.TemporalAccessor;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Fits a record's values to typed columns. A value that does not fit is a {@link Misfit}, an {@code
 * ArithmeticException} or a {@code DateTimeException}; nothing is rounded but a double.
 */
public final class Coercions {
  /** The value is of another kind than its column. */
  public static final class Misfit extends RuntimeException {
    public Misfit() {
      this("");
    }

    /** A misfit that the user can cure in this way. */
    public Misfit(String cure) {
      super(cure, null, false, false);
    }
  }

  private static final int LONGEST_SHOWN = 60;

  /** Bounded, so that no text can ask for a number of a billion digits. */
  private static final Pattern NUMERAL =
      Pattern.compile("[-+]?\\d{1,400}(\\.\\d{1,400})?([eE][-+]?\\d{1,3})?");

  private static final DateTimeFormatter OFFSET_OR_NONE =
      new DateTimeFormatterBuilder()
          .parseCaseInsensitive()
          .append(DateTimeFormatter.ISO_LOCAL_DATE_TIME)
          .optionalStart()
          .parseLenient()
          .appendOffsetId()
          .toFormatter(Locale.ROOT)
          .withResolverStyle(ResolverStyle.STRICT);

  private Coercions() {}

  /** The cure that came with a misfit, or nothing. */
  public static String cureIn(RuntimeException misfit) {
    return misfit instanceof Misfit ? String.valueOf(misfit.getMessage()) : "";
  }

  /** What to throw so that a record is rejected for one value. The cure may be empty. */
  public static IllegalArgumentException doesNotFit(
      @Nullable Object value, String place, String type, String cure) {
    String shown = Printable.shortened(Json.toText(value), LONGEST_SHOWN);
    return new IllegalArgumentException(
        shown + " does not fit " + place + " (" + type + ")" + (cure.isEmpty() ? "" : "; " + cure));
  }

  /** The value, in a form that Java can look inside. */
  public static @Nullable Object plain(@Nullable Object value) {
    return Values.plain(value);
  }

  /** The fields of a record, which this user of them needs to be an object. */
  public static Map<String, @Nullable Object> toFields(@Nullable Object record, String user) {
    return Values.fields(record, user);
  }

  /** Null is empty, text and times are bare, and all else is as JSON has it. */
  public static String toText(@Nullable Object value) {
    return value == null
        ? ""
        : value instanceof Double number && !Double.isFinite(number)
            ? number.toString()
            : Values.key(value);
  }

  /** The same of a value that is no list or object. */
  public static String toScalarText(Object value) {
    if (value instanceof String text) {
      return text;
    } else if (value instanceof Number
        || value instanceof Boolean
        || value instanceof TemporalAccessor) {
      return toText(value);
    }
    throw new Misfit();
  }

  public static long toLong(Object value) {
    return value instanceof Integer || value instanceof Long
        ? ((Number) value).longValue()
        : toDecimal(value).longValueExact();
  }

  public static double toDouble(Object value) {
    if (value instanceof Double number) {
      return number;
    }
    double nearest = (value instanceof Number number ? number : toDecimal(value)).doubleValue();
    if (Double.isInfinite(nearest)) {
      throw new Misfit();
    }
    return nearest;
  }

  /** A number, or text that spells one, as the cells under a header do. */
  public static BigDecimal toDecimal(Object value) {
    if (value instanceof BigInteger integer) {
      return new BigDecimal(integer);
    } else if (value instanceof Double number
        && Math.abs(number) >= 0x1p53
        && !number.isInfinite()) {
      return new BigDecimal(number);
    } else if ((value instanceof Number || value instanceof String)
        && NUMERAL.matcher(value.toString()).matches()) {
      return new BigDecimal(value.toString());
    }
    throw new Misfit();
  }

  public static boolean toBoolean(Object value) {
    String text = value.toString();
    if (!text.equals("true") && !text.equals("false")) {
      throw new Misfit();
    }
    return text.equals("true");
  }

  /** A time, in this zone if it has none. After a callback, it is ISO 8601 text or an Instant. */
  public static Instant toInstant(Object value, ZoneId zone) {
    TemporalAccessor time = toTime(value);
    return time instanceof LocalDateTime local
        ? local.atZone(zone).toInstant()
        : Instant.from(time);
  }

  /** A time that says where it is. No zone is guessed for one that does not. */
  public static OffsetDateTime toOffsetTime(Object value) {
    TemporalAccessor time = value instanceof OffsetDateTime known ? known : toTime(value);
    if (time instanceof LocalDateTime) {
      throw new Misfit("it has no offset, so give its timestamp a zone, as in {zone: \"UTC\"}");
    }
    return time instanceof Instant instant
        ? instant.atOffset(ZoneOffset.UTC)
        : OffsetDateTime.from(time);
  }

  /** Microseconds since 1970, which is how tables keep a time. Further digits are dropped. */
  public static long toMicros(Instant time) {
    return Math.addExact(
        Math.multiplyExact(time.getEpochSecond(), 1_000_000L), time.getNano() / 1_000);
  }

  /** A time without an offset. */
  public static LocalDateTime toLocalTime(Object value) {
    if (toTime(value) instanceof LocalDateTime local) {
      return local;
    }
    throw new Misfit("it has an offset; to mix both sorts, give the timestamp a zone");
  }

  private static TemporalAccessor toTime(Object value) {
    return value instanceof TemporalAccessor time
        ? time
        : OFFSET_OR_NONE.parseBest(value.toString(), OffsetDateTime::from, LocalDateTime::from);
  }
}
