package dev.thresh.grammar;

import static dev.thresh.grammar.Rules.ahead;
import static dev.thresh.grammar.Rules.chars;
import static dev.thresh.grammar.Rules.choice;
import static dev.thresh.grammar.Rules.every;
import static dev.thresh.grammar.Rules.field;
import static dev.thresh.grammar.Rules.gather;
import static dev.thresh.grammar.Rules.integer;
import static dev.thresh.grammar.Rules.ip;
import static dev.thresh.grammar.Rules.lazy;
import static dev.thresh.grammar.Rules.lineEnd;
import static dev.thresh.grammar.Rules.literal;
import static dev.thresh.grammar.Rules.many;
import static dev.thresh.grammar.Rules.not;
import static dev.thresh.grammar.Rules.operators;
import static dev.thresh.grammar.Rules.optional;
import static dev.thresh.grammar.Rules.pattern;
import static dev.thresh.grammar.Rules.plain;
import static dev.thresh.grammar.Rules.quoted;
import static dev.thresh.grammar.Rules.rest;
import static dev.thresh.grammar.Rules.row;
import static dev.thresh.grammar.Rules.seq;
import static dev.thresh.grammar.Rules.template;
import static dev.thresh.grammar.Rules.until;
import static dev.thresh.grammar.Rules.word;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.thresh.record.Json;
import dev.thresh.source.Input;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class RulesTest {
  private static String json(Rule<?> rule, String text) {
    return Json.toText(rule.parse(text)).replace('"', '\'');
  }

  private record Hit(String client, long status) {}

  @Test
  void typedSequence() {
    Rule<Hit> hit = seq(ip().followedBy(" "), integer(), Hit::new);
    assertThat(hit.parse("192.0.2.1 404")).isEqualTo(new Hit("192.0.2.1", 404));
    Row row =
        row(template("{} took {} ms", word().named("job"), integer().named("ms")))
            .parse("build   took 12 ms");
    assertThat(row.get("ms", Long.class)).isEqualTo(12);
    assertThatThrownBy(() -> row.get("jbo", String.class))
        .hasMessageContaining("did you mean \"job\"");
  }

  @Test
  void sequenceWithoutCapturesLeavesOutPlainText() {
    assertThat(
            json(
                seq(plain("("), integer(), literal(","), not(word()), integer().trim(), plain(")")),
                "(1, 2)"))
        .isEqualTo("[1,',',2]");
    assertThat(json(template("n = {}", integer()), "n = 3")).isEqualTo("3");
    assertThat(json(seq(template("a b"), integer()), "a b1")).isEqualTo("1");
    assertThat(json(seq(plain("a")), "a")).isEqualTo("[]");
  }

  @Test
  void capturesPassOutwardAndAreNullWhereNotTaken() {
    Rule<?> rule =
        seq(
            word().named("a"),
            optional(template("[{}]", integer().named("pid"))),
            choice(seq(plain(":"), word().named("b")), plain("!")));
    assertThat(json(rule, "x[1]:y")).isEqualTo("{'a':'x','pid':1,'b':'y'}");
    assertThat(json(rule, "x!")).isEqualTo("{'a':'x','pid':null,'b':null}");
    assertThat(
            json(
                seq(
                    integer()
                        .named("n")
                        .where(row -> row.get("n", Long.class) > 1)
                        .label("big")
                        .trim()
                        .between("(", ")"),
                    rest().named("r")),
                "( 2 )z"))
        .isEqualTo("{'n':2,'r':'z'}");
  }

  @Test
  void choiceGivesAllNamesOnlyIfAllBranchesCapture() {
    assertThat(json(choice(integer().named("n"), word().named("w")), "x"))
        .isEqualTo("{'n':null,'w':'x'}");
    assertThat(json(choice(integer().named("n"), word()), "1")).isEqualTo("{'n':1}");
    assertThat(json(choice(integer().named("n"), word()), "x")).isEqualTo("'x'");
  }

  @Test
  void nameCapturedTwiceOnOnePathIsAlwaysAList() {
    Rule<?> rule = seq(integer().named("n"), optional(seq(plain(","), integer().named("n"))));
    assertThat(json(rule, "1,2")).isEqualTo("{'n':[1,2]}");
    assertThat(json(rule, "1")).isEqualTo("{'n':[1]}");
    assertThat(rule.type())
        .isEqualTo(
            new ValueType.RowOf(Map.of("n", new ValueType.ListOf(ValueType.Scalar.INTEGER))));
    assertThat(choice(integer().named("v"), word().named("v")).type())
        .isEqualTo(new ValueType.RowOf(Map.of("v", ValueType.Scalar.ANY)));
  }

  @Test
  void fieldStopsWhereTheNextPartsMatch() {
    Rule<?> rule =
        template(
            "{}{}: {}",
            field().named("c"),
            optional(template("[{}]", integer().named("p"))),
            field().named("m"));
    assertThat(json(rule, "a:b[x][7]: hi: there"))
        .isEqualTo("{'c':'a:b[x]','p':7,'m':'hi: there'}");
    assertThat(json(rule, ":")).isEqualTo("{'c':'','p':null,'m':''}");
    assertThat(json(seq(field(), lineEnd(), field()), "a b \t\r\nc")).isEqualTo("['a b','c']");
    assertThat(seq(field(), plain(";")).test("a\n;")).isFalse();
  }

  @Test
  void fieldLooksOutwardButNotOutOfItsSequence() {
    assertThat(json(seq(many(choice(quoted(), field()), ","), plain(";")), "a b,\"c,d\",,e;"))
        .isEqualTo("['a b','c,d','','e']");
    assertThat(json(seq(field().trim().as(integer()), plain("|")), " 12  |")).isEqualTo("12");
    assertThat(json(field().between("[", "]"), "[a b]")).isEqualTo("'a b'");
    assertThat(seq(seq(plain("<"), field()), plain(">")).test("<a>")).isFalse();
    assertThat(seq(lazy(Rules::field), plain(">")).test("a>")).isFalse();
    assertThat(json(seq(seq(field(), ahead(plain(">"))), plain(">")), "a>")).isEqualTo("'a'");
  }

  @Test
  void untilCrossesLinesAndLeavesItsStop() {
    assertThat(json(seq(until(plain("END")), literal("END")), "a\nbEND"))
        .isEqualTo("['a\\nb','END']");
    assertThat(until(plain("END")).matchAt("a\nb", 0)).isNull();
  }

  @Test
  void repetition() {
    assertThat(json(seq(many(integer(), ","), rest()), "1,2,")).isEqualTo("[[1,2],',']");
    assertThat(json(seq(many(chars(1), 1, 2, null), rest()), "abc")).isEqualTo("[['a','b'],'c']");
    assertThat(many(integer(), 2, 3, plain(",")).test("1")).isFalse();
    assertThat(json(many(seq(field(), lineEnd())), "a\n\nb\n")).isEqualTo("['a','','b']");
    assertThat(json(many(seq(word(), plain("="), integer()), ",").toObject(), "a=1,b=2,a=3"))
        .isEqualTo("{'a':3,'b':2}");
  }

  @Test
  void asParsesTheUnescapedText() {
    Rule<?> request =
        seq(
            quoted().as(template("{} {}", word().named("verb"), quoted().named("what"))),
            integer().named("n"));
    assertThat(json(request, "\"say \\\"a\\\\nb\\\"\"1"))
        .isEqualTo("{'verb':'say','what':'a\\nb','n':1}");
    Rule<?> small =
        quoted().where(text -> !text.isEmpty()).as(seq(integer().where(n -> n < 256), rest()));
    assertThat(List.of(small.test("\"99\\tx\""), small.test("\"999\\tx\"")))
        .containsExactly(true, false);
    assertThat(chars(3).as(integer()).test("12x")).isFalse();
    assertThat(json(seq(chars(2).as(integer()), chars(2).as(pattern("^\\d+$"))), "1234"))
        .isEqualTo("[12,'34']");
  }

  @Test
  void mapsRunOnceEachInInputOrderAfterTheMatch() {
    List<Object> seen = new ArrayList<>();
    Rule<Boolean> noted = word().map(seen::add);
    Rule<?> rule =
        choice(
            seq(noted, plain("!")),
            seq(
                noted,
                plain(","),
                noted.named("kept"),
                plain(","),
                noted.text(),
                ahead(optional(noted))));
    assertThat(json(rule, "a,b,c")).isEqualTo("{'kept':true}");
    assertThat(seen).containsExactly("a", "b", "c");
    assertThat(rule.test("a,b,c")).isTrue();
    assertThatThrownBy(() -> rule.parse("a,b")).isInstanceOf(ParseException.class);
    assertThat(seen).hasSize(3);
  }

  @Test
  void operatorsFollowTheirLevels() {
    Rule<String> shown =
        operators(
            word(),
            List.of(
                Level.postfix(literal("!"), (op, a) -> "(" + a + op + ")"),
                Level.right(literal("^"), (op, a, b) -> "(" + a + op + b + ")"),
                Level.prefix(literal("-"), (op, a) -> "(" + op + a + ")"),
                Level.left(
                    choice(literal("+"), literal("-")), (op, a, b) -> "(" + a + op + b + ")")));
    assertThat(shown.parse("a-b-c")).isEqualTo("((a-b)-c)");
    assertThat(shown.parse("a^b^c!")).isEqualTo("(a^(b^(c!)))");
    assertThat(shown.parse("-a^-b+--c")).isEqualTo("((-(a^(-b)))+(-(-c)))");
    assertThat(json(operators(integer(), List.of(Level.left(plain("*")))), "2*3"))
        .isEqualTo("{'op':'*','operands':[2,3]}");
  }

  @Test
  void gatherAndEverySeek() {
    Rule<?> rule =
        gather(
            template("{} in", integer().named("in")),
            template("mtu {}", integer().named("mtu")),
            template("x={}", word().named("x")));
    assertThat(json(rule, "mtu 9\n 120 in, mtu 1")).isEqualTo("{'in':120,'mtu':9,'x':null}");
    assertThat(json(every(integer()), "a1 b22\n3")).isEqualTo("[1,22,3]");
    assertThat(pattern("a*").findAll("baab a")).containsExactly("aa", "a");
  }

  @Test
  void offsetsSliceTheStringOrTheBytes() {
    assertThat(word().trim().matchAt("😀 é x", 2)).isEqualTo(new Match<>("é", 3, 5));
    assertThat(word().matchAt(Input.of("😀é".getBytes(UTF_8)), 4, Limits.defaults()))
        .isEqualTo(new Match<>("é", 4, 6));
  }

  @Test
  void jsonPrintsNumbersAsJavaScriptDoes() {
    assertThat(
            Json.toText(
                List.of(1.0, 0.1, 1e21, 1e20, 1.5e-7, 1e-6, 12345678.5, -1.0 / 0, "\u0001\ud800")))
        .isEqualTo(
            "[1,0.1,1e+21,100000000000000000000,1.5e-7,0.000001,12345678.5,\"-Infinity\",\"\\u0001\\ud800\"]");
  }
}
