package dev.thresh.time;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.temporal.Temporal;
import java.time.zone.ZoneRules;
import org.jspecify.annotations.Nullable;

/**
 * Reads timestamps from UTF-8 bytes, as docs/timestamps.md describes. Immutable and thread-safe.
 *
 * <p>A common pattern has two readers. The {@link FastPatternReader} goes first and knows only the
 * usual spelling; whatever it declines goes to the {@link PatternReader}, which has the last word.
 */
public final class TimestampFormat {
  /**
   * Why text that began as a timestamp is none.
   *
   * @param reach how far it had the shape of one
   * @param start where the wrong part starts
   * @param end where that ends; its start, if the part is missing
   * @param expected what should stand there, such as "the minute (0 to 59)"
   */
  public record Flaw(int reach, int start, int end, String expected) {}

  private final @Nullable FastPatternReader fast;
  private final TimestampReader reader;
  private final @Nullable ZoneRules target;
  private final Class<?> valueType;
  private final boolean digitsFollow;

  private TimestampFormat(
      @Nullable FastPatternReader fast,
      TimestampReader reader,
      @Nullable ZoneRules target,
      Class<?> type) {
    this(fast, reader, target, type, false);
  }

  private TimestampFormat(
      @Nullable FastPatternReader fast,
      TimestampReader reader,
      @Nullable ZoneRules target,
      Class<?> type,
      boolean digitsFollow) {
    this.digitsFollow = digitsFollow;
    this.fast = fast;
    this.reader = reader;
    this.target = target;
    this.valueType = target == null ? type : OffsetDateTime.class;
  }

  /**
   * The format for a {@code java.time} pattern, for an epoch's name, or for ISO 8601 if null.
   *
   * @throws IllegalArgumentException naming the cure, for a pattern that is malformed or misleading
   */
  public static TimestampFormat of(@Nullable String pattern, TimeSettings settings) {
    var missingParts = new MissingParts(settings);
    ZoneRules target = settings.toZone() == null ? null : settings.toZone().getRules();
    boolean zoneGiven = settings.zone() != null;
    if (pattern == null) {
      Class<?> type = zoneGiven ? OffsetDateTime.class : Temporal.class;
      return new TimestampFormat(null, new IsoReader(settings, missingParts), target, type);
    }
    EpochReader epoch = EpochReader.of(pattern);
    if (epoch != null) {
      return new TimestampFormat(null, epoch, target, OffsetDateTime.class);
    }
    var parsed = new TimePattern(pattern);
    if (settings.toZone() != null && !parsed.hasDate()) {
      throw parsed.refusal("has no date, which toZone needs");
    }
    if (settings.toZone() != null && !zoneGiven && !parsed.hasZone()) {
      throw parsed.refusal(
          "has no offset for toZone to convert from; give the text's zone as zone");
    }
    FastPatternReader fast =
        FastPatternReader.of(parsed, EnglishNames.areUsedBy(settings.locale()), missingParts);
    if (fast == null) {
      parsed.checkWidths();
    }
    return new TimestampFormat(
        fast, new PatternReader(parsed, settings, missingParts), target, typeOf(parsed, zoneGiven));
  }

  /** The format to use before such a sequel. A new format assumes {@link Sequel#TEXT}. */
  public TimestampFormat before(Sequel sequel) {
    return new TimestampFormat(
        fast, reader.before(sequel), target, valueType, sequel == Sequel.DIGITS);
  }

  /**
   * Reads the timestamp at {@code at}, never looking at {@code limit} or past a line break.
   *
   * @return its end; or -1, and then {@code into} holds only what {@link #flaw} needs
   */
  public int read(byte[] bytes, int at, int limit, Moment into) {
    int end = fast == null ? -1 : fast.read(bytes, at, limit, digitsFollow, into);
    if (end < 0) {
      end = reader.read(bytes, at, limit, into);
    }
    return target == null || end < 0 ? end : convert(target, end, into);
  }

  private static int convert(ZoneRules target, int end, Moment moment) {
    if (!Moment.hasOffset(moment.packed)) {
      moment.draft.recognized = true;
      return moment.draft.missing(end, "an offset for toZone to convert from (or the option zone)");
    }
    long second = Moment.localSeconds(moment.packed) - Moment.offset(moment.packed);
    int offset = target.getOffset(Instant.ofEpochSecond(second)).getTotalSeconds();
    moment.packed = Moment.ofEpochSecond(second, offset);
    return end;
  }

  /** What was wrong in the read that just failed; null if no timestamp even began there. */
  public static @Nullable Flaw flaw(Moment failed) {
    Draft draft = failed.draft;
    return draft.recognized && draft.expected != null
        ? new Flaw(draft.reach, draft.flawStart, draft.flawEnd, draft.expected)
        : null;
  }

  /** False only if no timestamp starts with this byte, 0 to 255. */
  public boolean canStartWith(int unsignedByte) {
    return reader.canStartWith(unsignedByte);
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
