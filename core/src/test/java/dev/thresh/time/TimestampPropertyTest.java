package dev.thresh.time;

import static dev.thresh.time.Stamps.iso;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the byte-level reading and writing to {@link DateTimeFormatter}. */
class TimestampPropertyTest {
  private static final String NOISE = "0123456789 0123 :-+/.ZaPMé\n";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "dd/MMM/yyyy:HH:mm:ss Z",
        "yyyy-MM-dd'T'HH:mm:ss.SSSXXX",
        "yyyyMMddHHmmssSSSX",
        "EEE MMM dd HH:mm:ss yyyy",
        "EEEE, MMMM d, uuuu h:mm a xxx",
        "MMM d HH:mm:ss",
        "EEE MM.dd hh a",
        "'at' yy/M/d H:m:s,SSSSSS XX",
        "HH:mm:ss.SSSSSSSSS",
        "dd/MMM/yyyy:HH:mm:ss[.SSS][ Z]",
        "EEE MMM d HH:mm:ss[.SSS] yyyy",
        "H:m[:ss]'h'",
        "yyyy-MM-dd HH:mm:ss[,SSS][ X]",
        "yyyy年MM月"
      })
  void theFastReaderAgreesWithTheGeneralOneOnDamagedText(String pattern) {
    Random random = new Random(pattern.hashCode());
    TimeSettings settings = Stamps.settings(null, Locale.ENGLISH);
    MissingParts missingParts = new MissingParts(settings);
    FastPatternReader fast = FastPatternReader.of(new TimePattern(pattern), true, missingParts);
    TimestampReader general = new PatternReader(new TimePattern(pattern), settings, missingParts);
    for (int round = 0; round < 2000; round++) {
      String printed = random.nextBoolean() ? pattern : pattern.replaceFirst("\\[.*?]", "");
      DateTimeFormatter printer = DateTimeFormatter.ofPattern(printed, Locale.ENGLISH);
      boolean digitsFollow = random.nextInt(4) == 0;
      TimestampReader judge = general.before(digitsFollow ? Sequel.DIGITS : Sequel.TEXT);
      StringBuilder text = new StringBuilder(printer.format(randomTime(random, 0, 9999)));
      int edits = random.nextInt(3);
      for (int edit = 0; edit < edits; edit++) {
        int at = random.nextInt(text.length());
        String noise = String.valueOf(NOISE.charAt(random.nextInt(NOISE.length())));
        text.replace(at, at + random.nextInt(2), random.nextInt(5) == 0 ? "" : noise);
      }
      byte[] bytes = (" " + text).getBytes(UTF_8);
      int limit = random.nextInt(8) == 0 ? 1 + random.nextInt(bytes.length) : bytes.length;
      var moment = new Moment();
      String expected = outcome(judge.read(bytes, 1, limit, moment), moment);
      int end = fast.read(bytes, 1, limit, digitsFollow, moment);
      if (end >= 0) {
        assertThat(outcome(end, moment)).as("%s to %d", text, limit).isEqualTo(expected);
      }
      // A year of two digits, or none, can put 29 February in a common year.
      if (edits == 0 && limit == bytes.length && moment.packed != MissingParts.IMPOSSIBLE) {
        assertThat(end).as("%s", text).isEqualTo(limit);
      }
      // A thread that has just read a timestamp reads one much like it as a fresh thread would.
      var used = new Moment();
      byte[] next = Arrays.copyOf(bytes, 80);
      for (int change = 0; change < 6; change++) {
        int to = Math.min(limit + random.nextInt(4) / 3, next.length);
        var fresh = new Moment();
        assertThat(outcome(fast.read(next, 1, to, digitsFollow, used), used))
            .as("%s after %s", new String(next, 0, to, UTF_8), text)
            .isEqualTo(outcome(fast.read(next, 1, to, digitsFollow, fresh), fresh));
        next[1 + random.nextInt(bytes.length)] =
            (byte) NOISE.charAt(random.nextInt(NOISE.length()));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "uuuu-MM-dd'T'HH:mm:ss.SSSSSSSSSXXXXX",
        "EEEE d MMMM y G, K:m:s.n a O",
        "yyyyDDD kkmmss.SSSSSSSSS ZZZZ",
        "YYYY w e N xx",
        "g N X",
        "QQQ yyyy LLL W c N ZZZZZ",
        "yyyy/ppM/ppd h:mm:ss.nnnnnnnnn B VV"
      })
  void readsWhatTheJdkPrints(String pattern) {
    Random random = new Random(pattern.hashCode());
    TimestampFormat format = TimestampFormat.of(pattern, Stamps.settings(null, Locale.US));
    DateTimeFormatter printer = DateTimeFormatter.ofPattern(pattern, Locale.US);
    for (int round = 0; round < 500; round++) {
      OffsetDateTime time = randomTime(random, 100, 9999);
      String text = printer.format(time.toZonedDateTime());
      assertThat(Stamps.read(format, text))
          .as(text)
          .isEqualTo(DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(time));
    }
  }

  @Test
  void anOffsetThatDigitsFollowIsLeftToTheGeneralReader() {
    var missingParts = new MissingParts(Stamps.settings(null, Locale.ENGLISH));
    assertThat(FastPatternReader.of(new TimePattern("yyyy-MM-dd HH:mm:ssXSSS"), true, missingParts))
        .isNull();
  }

  @Test
  void valuesAndTheirTextAgreeWithTheJdk() {
    Random random = new Random(1);
    Moment moment = new Moment();
    for (int round = 0; round < 5000; round++) {
      int reach = round % 2 == 0 ? 12_000 : Moment.MAX_YEAR;
      OffsetDateTime time =
          randomTime(random, -reach, reach)
              .withOffsetSameLocal(
                  ZoneOffset.ofTotalSeconds(random.nextInt(-72, 73) * (round % 3 == 0 ? 7 : 900)));
      moment.nanos = time.getNano();
      moment.packed = Moment.packTime(time.getHour(), time.getMinute(), time.getSecond());
      assertHolds(moment, time.toLocalTime(), DateTimeFormatter.ISO_LOCAL_TIME.format(time));
      moment.packed |= Moment.packDate(time.getYear(), time.getMonthValue(), time.getDayOfMonth());
      assertHolds(
          moment, time.toLocalDateTime(), DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(time));
      moment.packed |= Moment.packOffset(time.getOffset().getTotalSeconds());
      assertHolds(moment, time, DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(time));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"Europe/Berlin", "Australia/Lord_Howe", "America/St_Johns", "+05:45"})
  void rememberedOffsetsAgreeWithTheZoneThroughAYear(String id) {
    ZoneId zone = ZoneId.of(id);
    TimestampFormat format = TimestampFormat.of(null, Stamps.settings(zone, Locale.ENGLISH));
    Random random = new Random(2);
    Moment moment = new Moment();
    LocalDateTime local = LocalDateTime.of(2024, 1, 1, 0, 0);
    while (local.getYear() < 2025) {
      local = local.plusMinutes(15L * random.nextInt(-6, 12));
      byte[] bytes = local.toString().getBytes(UTF_8);
      assertThat(format.read(bytes, 0, bytes.length, moment)).isEqualTo(bytes.length);
      assertThat((Object) Moment.toValue(moment.packed, moment.nanos))
          .isEqualTo(local.atOffset(zone.getRules().getOffset(local)));
    }
  }

  private static void assertHolds(Moment moment, Object value, String text) {
    assertThat((Object) Moment.toValue(moment.packed, moment.nanos)).isEqualTo(value);
    assertThat(iso(moment)).isEqualTo(text);
  }

  private static String outcome(int end, Moment moment) {
    return end < 0 ? "no match" : end + " " + iso(moment);
  }

  private static OffsetDateTime randomTime(Random random, int firstYear, int lastYear) {
    int[] units = {1, 1000, 1_000_000, 1_000_000_000};
    int unit = units[random.nextInt(units.length)];
    return LocalDateTime.of(random.nextInt(Math.max(firstYear, -999_998), lastYear) + 1, 1, 1, 0, 0)
        .plusSeconds(random.nextInt(365 * 86_400))
        .withNano(random.nextInt(1_000_000_000) / unit * unit)
        .atOffset(ZoneOffset.ofTotalSeconds(random.nextInt(-72, 73) * 900));
  }
}
