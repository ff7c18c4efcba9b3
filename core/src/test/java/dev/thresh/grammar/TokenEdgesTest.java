package dev.thresh.grammar;

import static dev.thresh.grammar.Rules.ahead;
import static dev.thresh.grammar.Rules.anyInteger;
import static dev.thresh.grammar.Rules.bool;
import static dev.thresh.grammar.Rules.choice;
import static dev.thresh.grammar.Rules.decimal;
import static dev.thresh.grammar.Rules.duration;
import static dev.thresh.grammar.Rules.field;
import static dev.thresh.grammar.Rules.gather;
import static dev.thresh.grammar.Rules.ip;
import static dev.thresh.grammar.Rules.keyword;
import static dev.thresh.grammar.Rules.keywordIgnoringCase;
import static dev.thresh.grammar.Rules.lazy;
import static dev.thresh.grammar.Rules.many;
import static dev.thresh.grammar.Rules.nonSpace;
import static dev.thresh.grammar.Rules.number;
import static dev.thresh.grammar.Rules.optional;
import static dev.thresh.grammar.Rules.pattern;
import static dev.thresh.grammar.Rules.plain;
import static dev.thresh.grammar.Rules.quoted;
import static dev.thresh.grammar.Rules.rest;
import static dev.thresh.grammar.Rules.seq;
import static dev.thresh.grammar.Rules.template;
import static dev.thresh.grammar.Rules.timestamp;
import static dev.thresh.grammar.Rules.until;
import static dev.thresh.grammar.Rules.word;
import static org.assertj.core.api.Assertions.assertThat;

import dev.thresh.record.Json;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class TokenEdgesTest {
  private static final Rule<Number> INTEGER = anyInteger();

  private static String json(Object value) {
    return Json.toText(value).replace('"', '\'');
  }

  private static void assertFinds(Rule<?> rule, String text, String... tokens) {
    assertThat(rule.text().findAll(text)).as("%s in %s", rule, text).containsExactly(tokens);
  }

  /** For each typed token, parts from which both good and bad tokens of its kind are joined. */
  private static Map<Rule<?>, String> shapes() {
    Map<Rule<?>, String> shapes = new LinkedHashMap<>();
    String octet = "1|25|255|300|1000";
    String group = "a|1|ff|2001";
    shapes.put(INTEGER, "|- 7|404|12 ||.5|.25");
    shapes.put(INTEGER.where(n -> n.intValue() > 0 && n.intValue() < 100), "|- 7|404|1200");
    shapes.put(number(), "|- |7|404 |.5|.25 ||.1");
    shapes.put(number().where(n -> n.doubleValue() > 1), "|- 0|7 |.5|.25 |e-3|e2");
    shapes.put(decimal(",", "."), "|- 1|12|1234 |,5|,500|,5000 |,250 |.5");
    shapes.put(duration(), "|9f|k|. 1|2.5 h|ms|d|x |30m|5");
    shapes.put(duration().where(n -> n.longValue() < 3_600_000), "|1h|2d 15m|30s");
    shapes.put(bool(), "|un|_ true|false |st|1");
    shapes.put(keywordIgnoringCase("mtu"), "|p|é|p\u00ad mtu|MTU |s|\u00ads");
    shapes.put(word().where(w -> w.length() < 3), "a|bc|é |d|ef");
    shapes.put(ip(), String.join(" . ", octet, octet, "1|2", octet) + " ||.1|.4.1|rc");
    shapes.put(ip(), "|Foo|g " + group + " :: " + group + " |:1|::2|x|%eth0");
    shapes.put(ip(), "1:2:3:4:5:6 |:7|:7:8|:7:8:9|:7:8:9:a");
    shapes.put(timestamp("M/d/yyyy"), "|1/ 5|12|25|112 / 1|12|32 / 2024|20245");
    shapes.put(timestamp("HH:mm"), "|1|25: 10|23 : 05|61 ||1|:03");
    shapes.put(timestamp(), "|1 2024-01- 15|32|155 |T10:05:03Z");
    shapes.put(Literals.integer(), "|- 0x1F|12|089|1.5");
    shapes.put(Literals.floating(), "|1|- .5|.25 |.1");
    shapes.put(Literals.word("nil", 0), "|va nil |la");
    return shapes;
  }

  @Test
  void aSearchGivesWhatTheRuleGivesForEachTokenAlone() {
    var random = new Random(1);
    shapes()
        .forEach(
            (rule, shape) -> {
              int matches = 0;
              for (int round = 0; round < 120; round++) {
                var text = new StringBuilder();
                List<Object> alone = new ArrayList<>();
                for (int i = 0; i < 4; i++) {
                  String token = token(shape, random);
                  if (rule.test(token)) {
                    alone.add(rule.parse(token));
                  }
                  text.append(List.of("", "(", "= ").get(random.nextInt(3)))
                      .append(token)
                      .append(List.of(" ", "; ", ") ", "! ").get(random.nextInt(4)));
                }
                assertSearchesGive(rule, text.toString(), alone);
                matches += alone.size();
              }
              assertThat(matches).as("good tokens of %s", shape).isBetween(5, 440);
            });
  }

  private static String token(String shape, Random random) {
    var token = new StringBuilder();
    for (String part : shape.split(" ", -1)) {
      String[] choices = part.split("\\|", -1);
      token.append(choices[random.nextInt(choices.length)]);
    }
    return token.toString();
  }

  private static void assertSearchesGive(Rule<?> rule, String text, List<Object> alone) {
    String what = rule + " in " + text;
    assertThat(rule.findAll(text)).as(what).isEqualTo(alone);
    Object first = alone.isEmpty() ? null : alone.get(0);
    assertThat(gather(rule.named("v")).parse(text).get("v")).as(what).isEqualTo(first);
    for (Rule<?> skipped : List.of(field(), until(rule))) {
      Rule<?> after = optional(rule.between(skipped, ahead(rest()))).followedBy(rest());
      assertThat(after.parse(text)).as("after %s: %s", skipped, what).isEqualTo(first);
    }
  }

  @Test
  void numbers() {
    assertFinds(
        INTEGER, "id42 7,8 v1.2.3 file.5 1..9", "42", "7", "8", "1", "2", "3", "5", "1", "9");
    assertFinds(INTEGER, "worker-3 10-20 blk_-7 (-1)", "3", "10", "20", "-7", "-1");
    assertFinds(INTEGER, "1.5 .75 0x1F3 2.5e-3 \u22125 1920x1080 9.", "1920", "1080", "9");
    assertFinds(number(), "1.2.3 10.0.0.1 .75 v2.5 -1e3.", "2.5", "-1e3");
    assertFinds(duration(), "k8s rate_5m .5s 3-4s 耗时12ms \033[32m7ms", "4s", "12ms", "7ms");
    assertFinds(
        number(),
        "12.3-100.5 X-2.5 EUR-5.00 app-1.5 5%-9% -$7 \u20138",
        "12.3",
        "-100.5",
        "-2.5",
        "-5.00",
        "1.5",
        "5",
        "9");
    assertFinds(
        duration(),
        "5s-10s in 1,234ms or 1,5s GET,200,12ms 120msかかる",
        "5s",
        "10s",
        "12ms",
        "120ms");
    assertFinds(
        duration(), "1min 30.5s, 2 hours 5m; min 3ms, 4 tries 8s, day 9s", "3ms", "8s", "9s");
    assertFinds(decimal("", "."), "1,234.5 7,8 9.5- x", "7", "8");
    assertFinds(
        seq(decimal(" ", ","), plain("€")),
        "12/03/24 150,00€ 10:30 150€ 2024 150€",
        "150,00€",
        "150€",
        "150€");
    assertFinds(decimal(" ", ","), "1 234,5 en 2024 12 fois, 7", "1 234,5", "2024", "12", "7");
  }

  @Test
  void addresses() {
    assertFinds(ip(), "v1.2.3.4 1.2.3.4.5 host10.0.0.1 10.0.0.2:80", "10.0.0.1", "10.0.0.2");
    assertFinds(ip(), "Foo::add std::cafe::add <T>::add ERROR :: x");
    assertFinds(ip(), "on :: port 22, tcp6 :::22", "::", "::");
    assertFinds(
        ip(), "IP 10.0.0.1.443 > 2001:db8::1.51234: 1.3.6.1.2021.4", "10.0.0.1", "2001:db8::1");
    assertFinds(ip(), "[::]:80 ::/0 addr:::1 IPv6:2001:db8::1", "::", "::", "::1", "2001:db8::1");
    assertFinds(ip(), "aa:bb:cc:dd:ee:ff:00:11:22:33:44:55:66:77:88:99");
    assertFinds(ip(), "/0:0:0:0:0:0:0:1:2181:Main", "0:0:0:0:0:0:0:1");
    assertFinds(ip(), "fe80::1%eth0.100. 2001:db8::1%20x", "fe80::1%eth0.100", "2001:db8::1");
  }

  @Test
  void timestampsAndStrings() {
    assertFinds(timestamp("HH:mm:ss"), "17/May/2015:10:05:03 10:00:00.5", "10:05:03", "10:00:00");
    assertFinds(timestamp("HH:mm"), "2025-03-04T10:15:00+02:00 10:15:00-05:00");
    assertFinds(
        timestamp("HH:mm:ss"), "worker1:10:15:04 2016/9/27:20:30:31", "10:15:04", "20:30:31");
    assertFinds(timestamp("yyyyMMdd"), "db01.20240118.log 0.20240119", "20240118");
    assertFinds(timestamp("dd.MM.yyyy"), "web01.18.01.2024.log", "18.01.2024");
    assertFinds(timestamp("HH:mm"), "10:00-11:30", "10:00", "11:30");
    assertFinds(timestamp("yyyy-MM-dd"), "web-01-2024-01-15-1.log", "2024-01-15");
    assertFinds(timestamp("MMM d"), "dismay 5 May 6", "May 6");
    assertFinds(quoted("'", QuoteEscapes.BACKSLASH), "don't say 'x' or u'y'", "'x'", "'y'");
    assertFinds(quoted().where(s -> s.length() > 1), "\"a\" and \"b\"");
    assertFinds(keyword("错误"), "发生错误 1", "错误");
  }

  @Test
  void isoTakesWhatBelongsToItAndNoMore() {
    Map<String, String> stamps = new LinkedHashMap<>();
    for (String other :
        List.of(" pm-utils", " pm@example.com", " IST-DB01", ":192.168.1.1", "-10.0.0.1")) {
      stamps.put(" 10:15:00" + other, "T10:15:00");
    }
    for (String time : List.of("\t10:15:00", "_10-15-00.tar", "-10.15.00", "-10:15:00")) {
      stamps.put(time, "T10:15:00");
    }
    stamps.put(" 10:15:00 p.m. ok", "T22:15:00");
    stamps.put(" 10:15:00 GMT +05:30", "T10:15:00+05:30");
    stamps.put(" 10:15:00 GMT-5", "T10:15:00-05:00");
    stamps.put(" 10:15:00 +03 [1]", "T10:15:00+03:00");
    stamps.put("-05:00", "T00:00:00");
    stamps.forEach(
        (written, meant) ->
            assertThat(json(timestamp().findAll("2025-03-04" + written)))
                .as(written)
                .isEqualTo("['2025-03-04" + meant + "']"));
    Rule<?> columns = template("{},{}", timestamp().text(), field());
    assertThat(json(columns.parse("2025-03-04 10:15:00,23,ok"))).endsWith(":00','23,ok']");
    assertThat(json(columns.parse("2025-03-04 10:15:00,123,ok"))).endsWith(":00,123','ok']");
    assertThat(seq(timestamp(), plain("\t"), timestamp("HH:mm")).test("2025-03-04\t10:15"))
        .isTrue();
  }

  @Test
  void aRuleMayCutATokenItself() {
    assertFinds(seq(INTEGER, plain("."), INTEGER), "1.5", "1.5");
    assertFinds(many(INTEGER, 1, 9, plain(".")), "1.5 2", "1.5", "2");
    assertFinds(seq(INTEGER, ahead(plain("."))), "1.5", "1");
    assertFinds(seq(optional(plain("-")), INTEGER), "a-5", "-5");
    assertFinds(pattern("\\d+").as(INTEGER), "1.5", "1", "5");
    assertFinds(choice(INTEGER, word()), "42abc", "42", "abc");
    assertThat(json(seq(INTEGER, field(), word()).parse("12abc"))).isEqualTo("[12,'','abc']");
    assertThat(json(template("{}{}.{}", field(), INTEGER, INTEGER).parse("v 1.5")))
        .isEqualTo("['v ',1,5]");
  }

  @Test
  void edgesHoldThroughOtherRules() {
    assertFinds(seq(optional(plain("addr:")), lazy(Rules::ip)), "300.1.2.3 1.2.3.4.5");
    assertFinds(seq(plain("took "), INTEGER, optional(plain("ms"))), "took 1.5 took 2", "took 2");
    assertFinds(choice(ip(), nonSpace()), "1.3.6.1.4.1", "1.3.6.1.4.1");
    assertFinds(seq(field(), ip()), "300.1.2.3");
  }

  @Test
  void anAddressLeavesWhatTheNextPartNeeds() {
    Rule<?> withPort = template("{}:{}", ip(), INTEGER);
    for (String host :
        List.of("2001:db8::7", "::1", "1:2:3:4:5:6:7:8", "fe80::1%eth0", "1.2.3.4")) {
      assertThat(template("{}: up", withPort).parse(host + ":443: up"))
          .isEqualTo(List.of(host, 443));
    }
    assertThat(withPort.test("2001:db8::443")).isFalse();
    assertThat(choice(withPort, ip()).parse("2001:db8::7:1")).isEqualTo("2001:db8::7:1");
    assertThat(json(seq(seq(plain("["), ip()), optional(pattern("%\\w+"))).parse("[fe80::1%lo")))
        .isEqualTo("['fe80::1','%lo']");
    assertThat(template("{}.", decimal("", ".")).parse("3.")).isEqualTo(3);
  }
}
