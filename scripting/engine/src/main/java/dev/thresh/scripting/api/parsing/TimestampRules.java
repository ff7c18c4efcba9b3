package dev.thresh.scripting.api.parsing;

import dev.thresh.grammar.Rule;
import dev.thresh.grammar.Rules;
import dev.thresh.grammar.TimestampOptions;
import dev.thresh.scan.raw.LanguageTags;
import dev.thresh.scripting.declare.Doc;
import dev.thresh.scripting.declare.FromScript;
import dev.thresh.scripting.declare.ScriptFunction;
import dev.thresh.text.Spelling;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.temporal.Temporal;
import org.jspecify.annotations.Nullable;

/** The rule for dates and times, and its options. */
final class TimestampRules {
  record TimeOptions(
      @Doc("The zone of a timestamp that states none, such as `\"Europe/Paris\"` or `\"+02:00\"`.")
          @Nullable String zone,
      @Doc("The zone to which every value is converted, such as `\"UTC\"`.")
          @Nullable String toZone,
      @Doc(
              "The year of a timestamp that states none; by default the latest not over a month"
                  + " ahead.")
          @Nullable Integer year,
      @Doc("A time that no timestamp lies after, which settles a missing year or century.")
          @Nullable Temporal before,
      @Doc("How many digits follow the second, 0 to 9, so that values sort as text.")
          @Nullable Integer digits,
      @Doc("The language of month and day names, such as `\"de\"`; by default English.")
          @Nullable String locale) {
    /** These, and the other's for what these leave out. */
    TimeOptions or(TimeOptions other) {
      return new TimeOptions(
          zone != null ? zone : other.zone,
          toZone != null ? toZone : other.toZone,
          year != null ? year : other.year,
          before != null ? before : other.before,
          digits != null ? digits : other.digits,
          locale != null ? locale : other.locale);
    }
  }

  /** Lets the options come first, for ISO 8601. */
  record TimeFormat(@Nullable String pattern, @Nullable TimeOptions options) {}

  private TimestampRules() {}

  @FromScript
  static TimeFormat inPattern(String pattern) {
    return new TimeFormat(pattern, null);
  }

  @FromScript
  static TimeFormat iso(TimeOptions options) {
    return new TimeFormat(null, options);
  }

  @ScriptFunction(
      doc =
"""
A timestamp in a `java.time` pattern; in `"epochSeconds"`, `"epochMillis"`,
`"epochMicros"` or `"epochNanos"`; or in ISO 8601 without a format. A space in a pattern
also takes padding. The value is ISO 8601 text, with an offset if the zone is known.
""",
      example =
"""
const syslog = timestamp("MMM d HH:mm:ss", { year: 2025, zone: "UTC" });
syslog.parse("May  7 10:05:03"); // => "2025-05-07T10:05:03Z"
timestamp().parse("2025-05-07T10:05:03"); // => "2025-05-07T10:05:03"
""")
  static Rule<?> timestamp(@Nullable TimeFormat format, TimeOptions options) {
    TimeOptions given =
        format != null && format.options() != null ? format.options().or(options) : options;
    TimestampOptions settings = TimestampOptions.defaults();
    if (given.zone() != null) {
      settings = settings.withZone(zone(given.zone()));
    }
    if (given.toZone() != null) {
      settings = settings.withToZone(zone(given.toZone()));
    }
    if (given.before() != null) {
      settings = settings.withBefore(given.before());
    }
    if (given.year() != null) {
      settings = settings.withYear(given.year());
    }
    if (given.locale() != null) {
      settings = settings.withLocale(LanguageTags.parse(given.locale()));
    }
    String pattern = format == null ? null : format.pattern();
    return given.digits() == null
        ? Rules.timestamp(pattern, settings)
        : Rules.timestampText(pattern, settings, given.digits());
  }

  private static ZoneId zone(String name) {
    try {
      return ZoneId.of(name);
    } catch (DateTimeException e) {
      // "EST" is one letter from "EET", but no misspelling of it.
      var meant =
          ZoneId.getAvailableZoneIds().stream()
              .filter(id -> id.contains("/") || id.equalsIgnoreCase(name))
              .toList();
      String hint = Spelling.didYouMean(name, meant);
      String usual = "; give a region or an offset, such as \"Europe/Paris\" or \"+02:00\"";
      throw new IllegalArgumentException(
          "unknown zone \"" + name + "\"" + (hint.isEmpty() ? usual : hint), e);
    }
  }
}
