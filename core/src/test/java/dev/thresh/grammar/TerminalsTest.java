package dev.thresh.grammar;

import static dev.thresh.grammar.Rules.anyInteger;
import static dev.thresh.grammar.Rules.bool;
import static dev.thresh.grammar.Rules.chars;
import static dev.thresh.grammar.Rules.duration;
import static dev.thresh.grammar.Rules.end;
import static dev.thresh.grammar.Rules.integer;
import static dev.thresh.grammar.Rules.ip;
import static dev.thresh.grammar.Rules.keyValues;
import static dev.thresh.grammar.Rules.keyword;
import static dev.thresh.grammar.Rules.keywordIgnoringCase;
import static dev.thresh.grammar.Rules.lineEnd;
import static dev.thresh.grammar.Rules.lineNumber;
import static dev.thresh.grammar.Rules.lineStart;
import static dev.thresh.grammar.Rules.literal;
import static dev.thresh.grammar.Rules.literalIgnoringCase;
import static dev.thresh.grammar.Rules.nonSpace;
import static dev.thresh.grammar.Rules.number;
import static dev.thresh.grammar.Rules.quoted;
import static dev.thresh.grammar.Rules.rest;
import static dev.thresh.grammar.Rules.seq;
import static dev.thresh.grammar.Rules.spaces;
import static dev.thresh.grammar.Rules.timestamp;
import static dev.thresh.grammar.Rules.word;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.thresh.record.Json;
import dev.thresh.source.Whitespace;
import java.math.BigInteger;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.temporal.Temporal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class TerminalsTest {
  private static String taken(Rule<?> rule, String text) {
    Match<?> match = rule.matchAt(text, 0);
    return match == null ? null : text.substring(0, match.end());
  }

  @Test
  void literalsAndKeywords() {
    assertThat(taken(literal("if"), "iffy")).isEqualTo("if");
    assertThat(taken(keyword("if"), "iffy")).isNull();
    assertThat(taken(keyword("caf"), "café")).isNull();
    assertThat(keywordIgnoringCase("été").parse("ÉTÉ")).isEqualTo("ÉTÉ");
    assertThat(taken(literalIgnoringCase("k"), "\u212Aelvin")).isEqualTo("\u212A");
  }

  @Test
  void runsAgreeWithTheJdksClasses() {
    Map<Rule<?>, Pattern> judges =
        Map.of(
            word(), Pattern.compile("[\\p{L}\\p{Nd}\\p{Mn}\\p{Mc}_]+"),
            nonSpace(), Pattern.compile("\\P{IsWhite_Space}+"),
            spaces(), Pattern.compile("[ \\t]+"),
            anyInteger(), Pattern.compile("[-+]?[0-9]+"),
            number(), Pattern.compile("[-+]?[0-9]+(\\.[0-9]+)?([eE][-+]?[0-9]+)?"));
    String[] pieces = {
      "a",
      "e",
      "_",
      "7",
      "00",
      "-",
      "+",
      ".",
      " ",
      "\t",
      "\n",
      "é",
      "日",
      "\u00a0",
      "\u0001",
      "😀",
      "abcdefghij".repeat(30)
    };
    var random = new Random(1);
    for (int round = 0; round < 3_000; round++) {
      String text =
          random
              .ints(random.nextInt(7), 0, pieces.length)
              .mapToObj(i -> pieces[i])
              .collect(Collectors.joining());
      judges.forEach(
          (rule, judge) -> {
            var matcher = judge.matcher(text);
            assertThat(taken(rule, text))
                .as("%s on %s", rule, text)
                .isEqualTo(matcher.lookingAt() ? matcher.group() : null);
          });
    }
  }

  @Test
  void integersOfAnySizeAreExact() {
    assertThat(anyInteger().parse("-007")).isEqualTo(-7);
    assertThat(anyInteger().parse("9007199254740993")).isEqualTo(9007199254740993L);
    assertThat(number().parse("+123456789012345678901"))
        .isEqualTo(new BigInteger("123456789012345678901"));
    assertThat(number().parse("1.5e3")).isEqualTo(1500.0);
    assertThat(integer().parse("-9223372036854775808")).isEqualTo(Long.MIN_VALUE);
    assertThatThrownBy(() -> integer().parse("9223372036854775808"))
        .hasMessageContaining("expected an integer that fits in 64 bits");
  }

  @Test
  void durationsAreMilliseconds() {
    assertThat(duration().parse("1h30m")).isEqualTo(5_400_000);
    assertThat(duration().parse("-1.5s")).isEqualTo(-1500);
    assertThat(duration().parse("250µs")).isEqualTo(0.25);
    assertThat(duration().parse("2d5ms")).isEqualTo(172_800_005);
    assertThat(taken(duration(), "5min")).isNull();
  }

  @Test
  void anOctetIsUpToThreeDigitsAndAtMost255() {
    for (int value = 0; value < 1_100; value++) {
      for (String form : List.of("%d.0.0.1", "1.%03d.0.1", "1.2.3.%d")) {
        String address = String.format(Locale.ROOT, form, value);
        assertThat(taken(ip(), address)).isEqualTo(value < 256 ? address : null);
      }
    }
  }

  @Test
  void addresses() {
    for (String address :
        List.of(
            "203.0.113.9",
            "::",
            "::1",
            "2001:db8::",
            "2001:db8::8:800:200c:417a",
            "1:2:3:4:5:6:7:8",
            "::ffff:192.0.2.1",
            "0:0:0:0:0:0:192.0.2.1")) {
      assertThat(taken(ip(), address + ": x")).isEqualTo(address);
    }
    for (String other :
        List.of(
            "256.1.1.1",
            "1.2.3",
            "1.2.3.4567",
            "10:05:03",
            "00:1a:2b:3c:4d:5e",
            "a::vector",
            "12345::1")) {
      assertThat(taken(ip(), other)).as(other).isNull();
    }
    assertThat(taken(ip(), "192.0.2.1:8080")).isEqualTo("192.0.2.1");
  }

  @Test
  void quotedStringsInEachStyle() {
    assertThat(quoted().parse("\"a\\\"b\\\\c\\n\\xe4\"")).isEqualTo("a\"b\\c\n\\xe4");
    assertThat(quoted("'", QuoteEscapes.DOUBLED).parse("'it''s\n\\'")).isEqualTo("it's\n\\");
    assertThat(quoted("'", QuoteEscapes.DOUBLED).parse("''")).isEmpty();
    assertThat(quoted("```", QuoteEscapes.NONE).parse("```a`b\\```")).isEqualTo("a`b\\");
    Rule<String> json = quoted("\"", QuoteEscapes.JSON);
    assertThat(json.parse("\"\\/é\\u00e9\\ud83d\\ude00\\b\"")).isEqualTo("/éé😀\b");
    assertThatThrownBy(() -> json.parse("\"a\\x\""))
        .hasMessageStartingWith("1:3: expected a JSON escape");
    assertThat(json.test("\"a\tb\"")).isFalse();
  }

  @Test
  void fixedWidthCountsCharactersOfOneLine() {
    assertThat(seq(chars(2), chars(3)).parse("é日abc")).isEqualTo(List.of("é日", "abc"));
    assertThat(taken(chars(3), "ab\nc")).isNull();
  }

  @Test
  void trimSkipsTheWhiteSpaceOfJsonOrOfSourceCode() {
    Rule<Long> inSource = Literals.trim(integer(), Whitespace.LINES, Whitespace.LINES);
    assertThat(List.of(integer().trim().test(" \r1\r\n"), integer().trim().test("\f1")))
        .containsExactly(true, false);
    assertThat(List.of(inSource.test(" \r1"), inSource.test("\f1\r\n")))
        .containsExactly(false, true);
  }

  @Test
  void anchors() {
    assertThat(seq(word(), lineEnd(), lineStart(), lineNumber(), rest(), end()).parse("a \r\nb\nc"))
        .isEqualTo(List.of("a", 2, "b\nc"));
    assertThat(seq(word(), lineStart()).test("a")).isFalse();
    assertThat(bool().parse("false")).isFalse();
  }

  @Test
  void keyValuePairs() {
    assertThat(Json.toText(keyValues().parse("a=1  b=\"x y\" a=2 c= a=u=v")))
        .isEqualTo("{\"a\":[\"1\",\"2\",\"u=v\"],\"b\":\"x y\",\"c\":\"\"}");
    assertThat(keyValues(";", ":").parse("User Id: x y ; n:2"))
        .isEqualTo(Map.of("User Id", "x y", "n", "2"));
    assertThat(keyValues(" and ", "=").parse("name=sandy and age=3"))
        .isEqualTo(Map.of("name", "sandy", "age", "3"));
    assertThat(keyValues().test("a=\"open")).isFalse();
  }

  @Test
  void timestampsWithoutAYearTakeTheLatestThatHasCome() {
    var newYear =
        TimestampOptions.defaults()
            .withClock(Clock.fixed(Instant.parse("2025-01-02T08:00:00Z"), ZoneOffset.UTC));
    Rule<Temporal> syslog = timestamp("MMM d HH:mm:ss", newYear);
    assertThat(syslog.parse("Dec 31 23:59:58"))
        .isEqualTo(LocalDateTime.parse("2024-12-31T23:59:58"));
    assertThat(syslog.parse("Jan  2 07:00:00"))
        .isEqualTo(LocalDateTime.parse("2025-01-02T07:00:00"));
    assertThat(syslog.parse("Feb 29 00:00:01"))
        .isEqualTo(LocalDateTime.parse("2024-02-29T00:00:01"));
    assertThat(timestamp().parse("2025-05-17T10:05:03+02:00"))
        .isEqualTo(OffsetDateTime.parse("2025-05-17T10:05:03+02:00"));
  }
}
