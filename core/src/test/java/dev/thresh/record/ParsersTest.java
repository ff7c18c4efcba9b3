package dev.thresh.record;

import static dev.thresh.grammar.Rules.choice;
import static dev.thresh.grammar.Rules.every;
import static dev.thresh.grammar.Rules.gather;
import static dev.thresh.grammar.Rules.integer;
import static dev.thresh.grammar.Rules.lineEnd;
import static dev.thresh.grammar.Rules.lineNumber;
import static dev.thresh.grammar.Rules.many;
import static dev.thresh.grammar.Rules.optional;
import static dev.thresh.grammar.Rules.pattern;
import static dev.thresh.grammar.Rules.plain;
import static dev.thresh.grammar.Rules.quoted;
import static dev.thresh.grammar.Rules.rest;
import static dev.thresh.grammar.Rules.seq;
import static dev.thresh.grammar.Rules.template;
import static dev.thresh.grammar.Rules.until;
import static dev.thresh.grammar.Rules.word;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.thresh.grammar.ParseException;
import dev.thresh.grammar.QuoteEscapes;
import dev.thresh.grammar.Row;
import dev.thresh.grammar.Rule;
import dev.thresh.grammar.Rules;
import dev.thresh.grammar.ValueType;
import dev.thresh.grammar.ValueType.Scalar;
import dev.thresh.source.Input;
import dev.thresh.source.Whitespace;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ParsersTest {
  private static final Rule<?> CSV_ROW =
      seq(
          many(choice(quoted("\"", QuoteEscapes.DOUBLED), pattern("[^\",\\r\\n]*")), ","),
          lineEnd());

  @Test
  void linesGoOnAfterAReject() {
    assertThat(Runs.of(Parsers.lines(integer(), plain("#")), "1 \r\n\n# c\nx\n 2\n3"))
        .containsExactly(
            "1",
            "4:1 expected an integer, found 'x'",
            "5:1 expected an integer, found a space",
            "3");
  }

  @Test
  void rejectReadsAsDesigned() {
    List<Reject> rejects = new ArrayList<>();
    Parsers.lines(template("{} {}", word(), integer().named("status")))
        .parse(Input.of("a 1\nbb OK 2\r\n").named("access.log"), rejects::add);
    assertThat(rejects.get(0))
        .hasToString(
            "access.log:2:4: expected status (an integer), found \"OK\"\n  bb OK 2\n     ^");
    assertThat(rejects.get(0).text()).isEqualTo("bb OK 2");
    assertThat(rejects.get(0).toException().offset()).isEqualTo(7);
  }

  @Test
  void blocksAreGroupsOfLines() {
    assertThat(
            Runs.of(
                Parsers.blocks(rest(), Boundary.startsWith(plain("*")), plain("#")),
                "intro\n\n* a\n\n b\n\n\n# c\n d\n* e"))
        .containsExactly("'intro'", "'* a\\n\\n b'", "' d'", "'* e'");
    assertThat(
            Runs.of(
                Parsers.blocks(seq(lineNumber(), rest()), Boundary.separatedBy(plain("--"))),
                "--\n\na\nb\n--\n--\nc\n"))
        .containsExactly("[3,'a\\nb']", "[7,'c']");
    assertThat(Runs.of(Parsers.blocks(every(word()), Boundary.blankLines()), "a\nb\n \nc"))
        .containsExactly("['a','b']", "['c']");
  }

  @Test
  void recordsFollowOneAnotherAndResumeAfterTheFirstLine() {
    Rule<?> pair = seq(word(), plain(":"), integer().trimLeft(Whitespace.LINES));
    assertThat(
            Runs.of(
                Parsers.records(pair, seq(plain("/*"), until(plain("*/")), plain("*/"))),
                "a:1 b:\n2\n/* x\ny */ z\nc:\nd:4\n"))
        .containsExactly("['a',1]", "['b',2]", "6:1 expected an integer, found 'd:4'", "['d',4]");
    assertThat(Runs.of(Parsers.records(many(integer())), "x\n"))
        .containsExactly("1:1 expected an integer, found 'x'");
  }

  @Test
  void documentIsTheWholeInput() {
    assertThat(Runs.of(Parsers.document(many(integer().trimLeft(Whitespace.LINES))), "1\n2\n\n"))
        .containsExactly("[1,2]");
    assertThat(Runs.of(Parsers.document(seq(lineNumber(), word())), "\n\na\n"))
        .containsExactly("[3,'a']");
    assertThat(Runs.of(Parsers.document(integer()), ""))
        .containsExactly("1:1 expected an integer, found end of input");
  }

  @Test
  void headerNamesTheCells() {
    assertThat(
            Runs.of(Parsers.records(CSV_ROW).withHeader(), "a,b,a\r\n1,\"x\r\n\"\"y\",\r\n1,2\r\n"))
        .containsExactly(
            "{'a':'1','b':'x\\r\\n\\'y','a_2':''}",
            "4:1 expected 3 values, as in the header, found 2");
  }

  @Test
  void aRowIsNeverTakenForARejectedHeader() {
    assertThat(
            Runs.of(
                Parsers.records(CSV_ROW).withHeader(), Input.of("név\nann\n".getBytes(ISO_8859_1))))
        .hasSize(2)
        .last()
        .asString()
        .contains("no header, since line 1 was rejected");
  }

  @Test
  void aLineTestMayAskForTheLineBreakOrThrow() {
    assertThat(
            Runs.of(Parsers.blocks(rest(), Boundary.separatedBy(plain("--\n"))), "a\n--x\n--\nb"))
        .containsExactly("'a\\n--x'", "'b'");
    Rule<?> throwing = integer().where(n -> 1 / n > 0);
    for (Parser<?> parser :
        List.of(
            Parsers.lines(word(), throwing),
            Parsers.records(word(), throwing),
            Parsers.blocks(word(), Boundary.startsWith(throwing)))) {
      assertThat(Runs.of(parser, "a\n0\nb")).containsExactly("'a'", "2:1 / by zero", "'b'");
    }
  }

  @Test
  void rejectsOnOneLineHaveTheirOwnColumns() {
    assertThat(Runs.of(Parsers.records(integer().followedBy("é")).map(n -> 1 / n), "0é1é0é\n0é"))
        .containsExactly("1:1 / by zero", "1", "1:5 / by zero", "2:1 / by zero");
  }

  @Test
  void fillDownAndFlattenApplyInOrder() {
    Rule<?> line =
        seq(
            optional(word().named("k")),
            plain(":"),
            many(integer().named("n"), ",").named("ns"),
            plain(";"),
            lineNumber().named("at"));
    Parser<Row> parser = Parsers.lines(line).fillDown("k").flatten("ns");
    assertThat(Runs.of(parser, "a:;\n:1,2;"))
        .containsExactly("{'k':'a','n':1,'at':2}", "{'k':'a','n':2,'at':2}");
    assertThat(Runs.of(parser, ":3;")).containsExactly("{'k':null,'n':3,'at':1}");
    assertThat(((ValueType.RowOf) parser.type()).columns().keySet())
        .containsExactly("k", "n", "at");
    assertThat(Runs.of(Parsers.lines(line).select(List.of("at", "k")), "a:1;"))
        .containsExactly("{'at':1,'k':'a'}");
  }

  @Test
  void aCallbackThatThrowsRejectsItsRecord() {
    Parser<String> parser =
        Parsers.lines(integer().map(n -> 6 / n))
            .filter(n -> n != 3)
            .map((n, origin) -> origin.line() + ":" + n);
    assertThat(Runs.of(parser, "1\n0\n2\n3")).containsExactly("'1:6'", "2:1 / by zero", "'4:2'");
  }

  @Test
  void readIsLazyAndThrowsWithoutAHandler() {
    List<Object> seen = new ArrayList<>();
    try (Stream<Boolean> records =
        Parsers.lines(integer().map(seen::add)).read(Input.of("1\n2\nx\n"))) {
      Iterator<Boolean> iterator = records.iterator();
      iterator.next();
      assertThat(seen).containsExactly(1L);
      iterator.next();
      assertThatThrownBy(iterator::next)
          .isInstanceOf(ParseException.class)
          .hasMessageStartingWith("3:1: expected an integer");
    }
  }

  @Test
  void gatherPartsThatNeverMatchAreReported() {
    Parser<Row> parser =
        Parsers.lines(
            gather(
                template("a={}", integer().named("a")),
                template("b={}", integer().named("b")),
                template("c={}", integer().named("c"))));
    Summary first = parser.forEach(Input.of("a=1"), row -> {}, reject -> {});
    assertThat(
            first.plus(parser.forEach(Input.of("b=1"), row -> {}, reject -> {})).partsNeverFound())
        .containsExactly("template`c=${{c: integer}}`");
  }

  @Test
  void gatherPartsInALookaheadAreNotReported() {
    var parser = Parsers.lines(seq(Rules.ahead(gather(integer().named("n"))), word()));
    assertThat(parser.forEach(Input.of("a"), row -> {}, reject -> {}).partsNeverFound()).isEmpty();
  }

  @Test
  void statedColumnsFillOnlyWhatTheRuleCannotTell() {
    var texts = new ValueType.ListOf(Scalar.TEXT);
    Rule<?> untold = word().map(text -> text);
    Parser<?> parser =
        Parsers.lines(seq(integer().named("ms"), untold.named("a"), many(untold, ",").named("b")))
            .columns(Map.of("ms", Scalar.TEXT, "a", Scalar.NUMBER, "b", texts))
            .columns(Map.of("a", Scalar.TEXT, "c", Scalar.BOOLEAN));
    assertThat(parser.type())
        .isEqualTo(
            new ValueType.RowOf(
                Map.of("ms", Scalar.INTEGER, "a", Scalar.TEXT, "b", texts, "c", Scalar.BOOLEAN)));
  }

  @Test
  void aFunctionGetsTheVeryValueOfTheOneBeforeEvenIfItHoldsItself() {
    List<Object> loop = new ArrayList<>();
    loop.add(loop);
    Parser<Object> parser = Parsers.lines(word()).map((String text) -> loop);
    assertThat(parser.map((Object given) -> given).parse("a").get(0)).isSameAs(loop);
  }

  @Test
  void stopAtSkipsItsLineAndAllAfterIt() {
    Rule<?> stop = Rules.plain("--");
    Rule<?> number = Rules.integer();
    String text = "1\n-- end\n2\n?\n".repeat(50_000);
    for (Parser<?> parser :
        List.of(
            Parsers.lines(number, null, stop).threads(3),
            Parsers.blocks(number, Boundary.blankLines(), null, stop),
            Parsers.records(number, null, stop))) {
      assertThat(Runs.of(parser, text)).containsExactly("1");
      assertThat(parser.forEach(Input.of(text), r -> {}, r -> {}).skippedLines())
          .isEqualTo(199_999);
    }
    assertThat(Runs.of(Parsers.lines(number, null, Rules.lineEnd()), "1\n\n2"))
        .containsExactly("1");
  }
}
