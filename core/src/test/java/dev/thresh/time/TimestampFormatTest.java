package dev.thresh.time;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.time.Clock;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.Temporal;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimestampFormatTest {
  private static final ZoneId BERLIN = ZoneId.of("Europe/Berlin");

  private Instant now = Instant.parse("2026-01-02T12:00:00Z");
  private final Clock clock =
      new Clock() {
        @Override
        public ZoneId getZone() {
          return ZoneOffset.UTC;
        }

        @Override
        public Clock withZone(ZoneId zone) {
          return this;
        }

        @Override
        public Instant instant() {
          return now;
        }
      };

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          dd/MMM/yyyy:HH:mm:ss Z | 03/mAR/2024:01:02:03 -0330] | 2024-03-03T01:02:03-03:30~]
          MMM d HH:mm:ss         | Dec 31 23:59:59             | 2025-12-31T23:59:59
          MMM d                  | Jan  5                      | 2026-01-05T00:00:00
          MMM dd                 | Jan  5 x                    | 2026-01-05T00:00:00~ x
          MMM ppd                | Jan  5                      | 2026-01-05T00:00:00
          MMM dd[ HH]            | Jan  5 07                   | 2026-01-05T07:00:00
          MMM d                  | Feb 29                      | 2024-02-29T00:00:00
          MMM d                  | Feb 30                      |
          EEE MMM d              | Sat Jun 14                  | 2025-06-14T00:00:00
          EEE MMM d yyyy         | Mon Jun 14 2025             |
          yyyy-MM-dd             | 2023-02-29                  |
          HH:mm                  | 24:00                       |
          HH:mm:ss.SSS           | 01:02:03.450                | 01:02:03.45
          h:mm a                 | 12:05 am                    | 00:05:00
          yyMMdd HHmmss          | 081109 203615               | 2008-11-09T20:36:15
          MMMM yyyy              | march 2020                  | 2020-03-01T00:00:00
          yyyy-DDD               | 2024-060                    | 2024-02-29T00:00:00
          DDD HH:mm              | 365 10:00                   | 2025-12-31T10:00:00
          YYYY-'W'ww-EEE         | 2024-W10-Tue                | 2024-03-05T00:00:00
          yyyy年M月d日            | 2024年3月5日                 | 2024-03-05T00:00:00
          yyyy-MM-dd HH:mm z     | 2024-07-01 10:00 EST        | 2024-07-01T10:00:00-05:00
          yyyy-MM-dd HH:mm z     | 2024-07-01 10:00 CEST       | 2024-07-01T10:00:00+02:00
          yyyy-MM-dd HH:mm z     | 2024-07-01 10:00 BST        | 2024-07-01T10:00:00+01:00
          yyyy-MM-dd HH:mm z     | 2024-07-01 10:00 GMT        | 2024-07-01T10:00:00Z
          yyyy-MM-dd HH:mm z     | 2024-11-03 01:30 PST        | 2024-11-03T01:30:00-08:00
          yyyy-MM-dd HH:mm VV    | 2024-07-01 10:00 Asia/Tokyo | 2024-07-01T10:00:00+09:00
                                 | 2024-03-05 rest             | 2024-03-05T00:00:00~ rest
                                 | 2024-03-05 10:11            | 2024-03-05T10:11:00
                                 | 2024-03-05T10:11:12,50Z     | 2024-03-05T10:11:12.5Z
                                 | 2024-03-05T10:11:12.        | 2024-03-05T10:11:12~.
                                 | 2024-03-05T10:11:12.1234567891 | 2024-03-05T10:11:12.123456789
                                 | 2024-03-05T10:11+01         | 2024-03-05T10:11:00+01:00
                                 | 2024-03-05T10:11-0130       | 2024-03-05T10:11:00-01:30
                                 | 2024-03-05T10:11:12+01:00   | 2024-03-05T10:11:12+01:00
                                 | 2024-03-05 25:00            |
                                 | 2024-03-05T10:11:61         |
                                 | 2024-03-05T10:11+19:00      |
                                 | 2024-00-05                  |
                                 | 2024-02-30                  |
          """)
  void reads(String pattern, String text, String expected) {
    assertThat(read(format(pattern, null), text)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          YYYY-MM-dd        | write yyyy
          yyyy-MM-DD        | write dd
          hh:mm             | write HH
          yyyy-mm-dd        | write MM
          yyyy-MM-dd HH:MM  | write mm
          HH:mm:SS          | write ss
          HH:mm:ss.sss      | write SSS
          yyyy-MM-ddTHH:mm  | write 'T'
          [yyyy-MM-dd]      | write '[' and ']'
          %Y-%m-%d          | strftime
          yyyy 'at          | never closed
          yyyy-MM-ddd       | has ddd
          yyyy eepce        | has e
          HH:mm Z           | add the date
          ""                | neither a date nor a time
          """)
  void refusesTrapsWithTheCure(String pattern, String cure) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> format(pattern, null))
        .withMessageContaining(cure);
  }

  @Test
  void theTextsOffsetWinsOverTheZone() {
    TimestampFormat format = format(null, BERLIN);
    assertThat(read(format, "2024-07-01T10:00")).isEqualTo("2024-07-01T10:00:00+02:00");
    assertThat(read(format, "2024-07-01T10:00Z")).isEqualTo("2024-07-01T10:00:00Z");
    assertThat(read(format, "2024-03-31T02:30")).isEqualTo("2024-03-31T02:30:00+01:00");
  }

  @Test
  void theGivenZoneSettlesASharedAbbreviation() {
    String text = "2024-01-01 10:00 CST";
    assertThat(read(format("yyyy-MM-dd HH:mm z", null), text)).endsWith("-06:00");
    assertThat(read(format("yyyy-MM-dd HH:mm z", ZoneId.of("Asia/Shanghai")), text))
        .endsWith("+08:00");
  }

  @Test
  void theYearFollowsTheClock() {
    TimestampFormat format = format("MMM d", null);
    assertThat(read(format, "Nov 1")).startsWith("2025");
    now = Instant.parse("2026-10-01T00:00:00Z");
    assertThat(read(format, "Nov 1")).startsWith("2026");
  }

  @Test
  void aGivenYearIsNeverAdjusted() {
    TimestampFormat format = TimestampFormat.of("MMM d", null, 2005, Locale.ENGLISH, clock);
    assertThat(read(format, "Jun 14")).isEqualTo("2005-06-14T00:00:00");
    assertThat(read(format, "Feb 29")).isNull();
  }

  @Test
  void readsOtherLanguagesUpToALineBreak() {
    TimestampFormat format =
        TimestampFormat.of("d. MMMM yyyy[ HH:mm]", null, null, Locale.GERMAN, clock);
    assertThat(read(format, "5. MÄRZ 2024\n10:00")).isEqualTo("2024-03-05T00:00:00~\n10:00");
  }

  @Test
  void knowsItsValueType() {
    assertThat(format(null, null).valueType()).isEqualTo(Temporal.class);
    assertThat(format(null, BERLIN).valueType()).isEqualTo(OffsetDateTime.class);
    assertThat(format("MMM d", null).valueType()).isEqualTo(LocalDateTime.class);
    assertThat(format("MMM d Z", null).valueType()).isEqualTo(OffsetDateTime.class);
    assertThat(format("MMM d[ Z]", null).valueType()).isEqualTo(Temporal.class);
    assertThat(format("HH:mm", BERLIN).valueType()).isEqualTo(LocalTime.class);
  }

  private TimestampFormat format(String pattern, ZoneId zone) {
    return TimestampFormat.of(pattern, zone, null, Locale.ENGLISH, clock);
  }

  /** The value, then a tilde and the unread text if there is any; null for no match. */
  private static String read(TimestampFormat format, String text) {
    byte[] bytes = text.getBytes(UTF_8);
    Moment moment = new Moment();
    int end = format.read(bytes, 0, bytes.length, moment);
    if (end < 0) {
      return null;
    }
    assertThat(format.canStartWith(bytes[0] & 0xFF)).isTrue();
    String rest = new String(bytes, end, bytes.length - end, UTF_8);
    return TimestampPropertyTest.iso(moment) + (rest.isEmpty() ? "" : "~" + rest);
  }
}
