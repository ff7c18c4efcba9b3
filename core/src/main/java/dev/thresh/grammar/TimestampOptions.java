package dev.thresh.grammar;

import dev.thresh.time.TimestampFormat;
import java.time.Clock;
import java.time.ZoneId;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What a timestamp's text leaves unsaid. Immutable. */
public final class TimestampOptions {
  private static final TimestampOptions DEFAULTS =
      new TimestampOptions(null, null, Locale.ENGLISH, Clock.systemUTC());

  private final @Nullable ZoneId zone;
  private final @Nullable Integer year;
  private final Locale locale;
  private final Clock clock;

  private TimestampOptions(
      @Nullable ZoneId zone, @Nullable Integer year, Locale locale, Clock clock) {
    this.zone = zone;
    this.year = year;
    this.locale = locale;
    this.clock = clock;
  }

  /** No zone, the year nearest to now, and English names. */
  public static TimestampOptions defaults() {
    return DEFAULTS;
  }

  /** The zone of a timestamp that states none. */
  public TimestampOptions withZone(ZoneId zone) {
    return new TimestampOptions(zone, year, locale, clock);
  }

  /** The year of a timestamp that states none. */
  public TimestampOptions withYear(int year) {
    return new TimestampOptions(zone, year, locale, clock);
  }

  /** The language of month and day names. */
  public TimestampOptions withLocale(Locale locale) {
    return new TimestampOptions(zone, year, locale, clock);
  }

  /** The clock by which the nearest year is chosen. */
  public TimestampOptions withClock(Clock clock) {
    return new TimestampOptions(zone, year, locale, clock);
  }

  TimestampFormat format(@Nullable String pattern) {
    return TimestampFormat.of(pattern, zone, year, locale, clock);
  }
}
