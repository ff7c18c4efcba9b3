package dev.thresh.grammar;

import static dev.thresh.grammar.Rules.field;
import static dev.thresh.grammar.Rules.integer;
import static dev.thresh.grammar.Rules.plain;
import static dev.thresh.grammar.Rules.seq;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.thresh.grammar.ValueType.RowOf;
import dev.thresh.grammar.ValueType.Scalar;
import dev.thresh.record.Json;
import dev.thresh.record.Parsers;
import dev.thresh.source.Input;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GrokTest {
  private static final Grok GROK = Grok.standard();

  private static String parse(Rule<?> rule, String text) {
    return Json.toText(rule.parse(text)).replace('"', '\'');
  }

  @Test
  void recordsRefusesAPatternThatWouldTakeAllTheInput() {
    Rule<Row> number = GROK.rule("%{INT:n:int}");
    assertThatThrownBy(() -> Parsers.records(seq(plain(">"), Rules.lazy(() -> number))))
        .isInstanceOf(GrammarException.class)
        .hasMessageContainingAll("records(): grok(", "use lines or blocks");
    assertThat(Parsers.records(seq(field().as(number), plain(";"))).parse("a 1;b 2;"))
        .hasToString("[{n=1}, {n=2}]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " | ",
      quoteCharacter = '`',
      textBlock =
          """
          %{IP:a} %{WORD:b} | from 192.0.2.1 GET it | {'a':'192.0.2.1','b':'GET'}
          %{INT} | 7 | {}
          %{NUMBER:i:int} %{NUMBER:f:float} | -1.5 .5 | {'i':-1,'f':0.5}
          %{NOTSPACE:i:long} %{NOTSPACE:j:int} | 1_000ms - | {'i':1000,'j':0}
          %{INT:big:int} | 123456789012345678901 | {'big':123456789012345678901}
          %{WORD:a:boolean} %{WORD:b:boolean} | TRUE maybe | {'a':true,'b':null}
          <%{DATA:empty:int}>(%{INT:absent})? | <> | {'empty':null,'absent':null}
          %{INT:[a][b]} %{INT:[a][c][d]} %{INT:[e]} | 1 2 3 | {'a':{'b':'1','c':{'d':'2'}},'e':'3'}
          %{INT:a.b} %{INT:@t} %{INT:größe} | 1 2 3 | {'a.b':'1','@t':'2','größe':'3'}
          %{INT:n:int},%{INT:n:int}(,%{INT:n:int})? | 1,2 | {'n':[1,2]}
          %{INT:n}(,%{INT:n})? | 1 | {'n':'1'}
          (?<[a][b]>\\d+) (?<n:int>\\d+) | 1 2 | {'a':{'b':'1'},'n':2}
          (?<q>['!])%{DATA:text}\\k<q> | !it's! | {'q':'!','text':'it's'}
          %{HEX:a=[a-f]{2}}-%{HEX:b} | ab-cd | {'a':'ab','b':'cd'}
          %{INT:n and a remark} | 5 | {'n':'5'}
          100%{ %{WORD:w} | 100%{ x | {'w':'x'}
          """)
  void givesWhatLogstashWould(String pattern, String text, String expected) {
    assertThat(parse(GROK.rule(pattern), text)).isEqualTo(expected);
  }

  @Test
  void theFirstPatternThatMatchesAnywhereWins() {
    Rule<Row> rule = GROK.rule("id=%{INT:[job][id]:int}", "%{WORD:name}");
    assertThat(parse(rule, "a id=7")).isEqualTo("{'job':{'id':7},'name':null}");
    assertThat(parse(rule, "a")).isEqualTo("{'job':{'id':null},'name':'a'}");
  }

  @Test
  void aReferenceThatDefinitionsRepeatIsConvertedOnlyOnce() {
    Rule<Row> rule = GROK.withDefinition("N", "%{INT:n:int}").rule("a%{N}|b%{N}");
    assertThat(parse(rule, "a1") + parse(rule, "b2")).isEqualTo("{'n':1}{'n':'2'}");
  }

  @Test
  void theRestOfTheRecordIsItsWholeText() {
    Rule<?> rule = seq(integer().named("n"), plain(" "), GROK.rule("^%{GREEDYDATA:all}$"));
    assertThat(parse(rule, "1 a\nb")).isEqualTo("{'n':1,'all':'a\\nb'}");
    assertThatThrownBy(() -> seq(GROK.rule("a"), plain(";"))).hasMessageContaining("swallow");
    assertThatThrownBy(() -> seq(field(), GROK.rule("a"))).hasMessageContaining("only be empty");
  }

  @Test
  void gatherTakesWhateverPatternsMatch() {
    Rule<Row> all =
        Rules.gather(GROK.rule("^%{INT:n}"), GROK.rule("%{IP:ip}"), GROK.rule("=%{WORD:w}"));
    assertThat(parse(all, "a=b 192.0.2.1")).isEqualTo("{'n':null,'ip':'192.0.2.1','w':'b'}");
  }

  @Test
  void searchesTryAGrokOnceWhateverWrapsIt() {
    Rule<Row> first = GROK.rule("^%{INT:n}");
    Rule<Row> wrapped = Rules.gather(Rules.choice(first.label("a number"), GROK.rule("^b")));
    assertThat(parse(wrapped, "a 1")).isEqualTo("{'n':null}");
    assertThat(parse(wrapped, "1 a")).isEqualTo("{'n':'1'}");
    assertThat(parse(Rules.gather(Rules.not(first).value(7).named("v")), "1a"))
        .isEqualTo("{'v':7}");
    assertThat(first.findAll("a 1")).isEmpty();
    assertThat(first.findAll("1 a")).containsExactly(first.parse("1"));
    assertThat(first.replaceAll("a 1", match -> "#")).isEqualTo("a 1");
    assertThat(first.replaceAll("1 a", match -> "#")).isEqualTo("#");
    assertThat(parse(Rules.gather(seq(plain(" "), first)), "a 1")).isEqualTo("{'n':'1'}");
  }

  @Test
  void theSummaryNamesAGrokThatNoRecordHad() {
    var parser = Parsers.lines(Rules.gather(GROK.rule("%{INT:n}"), GROK.rule("%{IP:ip}")));
    assertThat(parser.forEach(Input.of("a 1"), row -> {}, reject -> {}).partsNeverFound())
        .containsExactly("grok(\"%{IP:ip}\")");
  }

  @Test
  void typesAreKnownInAdvance() {
    Rule<Row> rule =
        GROK.rule("(%{INT:one:int}|x%{INT:one:int}) %{INT:two} %{INT:two} %{INT:[a][b]:float}");
    var nested = new RowOf(Map.of("b", Scalar.NUMBER));
    assertThat(rule.type())
        .isEqualTo(new RowOf(Map.of("one", Scalar.INTEGER, "two", Scalar.ANY, "a", nested)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " | ",
      quoteCharacter = '`',
      textBlock =
          """
          %{IP:client} %{INT:status} | 192.0.2.1 OK | 1:11: expected status (INT), found "OK"
          %{IP:client} %{INT:status} | 300.1.2.3 7 | 1:1: expected client (IP), found "300.1.2.3"
          %{INT:n} ms | 12 s | 1:3: expected " ms" after n, found a space
          %{INT:n} %{MONTH} | 12 Foo | 1:4: expected MONTH, found "Foo"
          ^%{INT:n}$ | 12x | 1:3: expected end of line after n, found "x"
          a=(?<a>\\d+) | a=b | 1:3: expected a (/\\d+/), found "b"
          %{COMMONAPACHELOG} | ::1 - - [1/Foo/2000] | 1:10: expected timestamp (HTTPDATE)
          """)
  void aFailureNamesTheFarthestField(String pattern, String text, String message) {
    assertThatThrownBy(() -> GROK.rule(pattern).parse(text))
        .isInstanceOf(ParseException.class)
        .hasMessageContaining(message);
  }

  @Test
  void ofSeveralPatternsTheOnesThatGotFarthestAreNamed() {
    assertThatThrownBy(() -> GROK.rule("x%{INT:x}", "a %{INT:n}", "a %{IP:ip}").parse("a ?"))
        .hasMessageContaining("1:3: expected n (INT) or ip (IP), found \"?\"");
  }

  @Test
  void laterDefinitionsWin(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("a"), "\uFEFFONE a\r\nTWO a\r\n  # INT x\r\nINT\r\n");
    Files.writeString(folder.resolve("b"), "TWO\tb \nTHREE b");
    Files.writeString(folder.resolve(".b.swp"), "ONE hidden");
    Files.createDirectory(folder.resolve("c"));
    Grok grok = GROK.withPatterns(folder).withDefinition("THREE", "c");
    assertThat(parse(grok.rule("%{ONE:x}%{TWO:y}%{THREE:z}%{INT:n}"), "ab c1"))
        .isEqualTo("{'x':'a','y':'b ','z':'c','n':'1'}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " | ",
      quoteCharacter = '`',
      textBlock =
          """
          %{TYPO} | app:1: in TYPO, no pattern is named NUMBR; did you mean "NUMBER"?
          %{NOTHING_LIKE_IT} | no pattern is named NOTHING_LIKE_IT; define it
          %{USES_OPEN} | app:3: in OPEN, "(b" is never closed
          %{PING} | app:5: in PING, it includes itself: PING > PONG > PING
          %{BARE} | app:7: in BARE, the name has no pattern after it
          %{INT:n:flaot} | no type is named flaot; did you mean "float"?
          %{INT:a} %{INT:[a][b]} | the field a is a value, so it cannot also hold [a][b]
          %{INT:n} *? (?<x | is never closed
          (?:a{1000}){1000} | exceeds the pattern size limit
          """)
  void aMistakeNamesItsPlace(String pattern, String message) throws IOException {
    String file =
        "TYPO %{NUMBR}\n\nOPEN a(b\nUSES_OPEN %{OPEN}\nPING %{PONG}\nPONG x%{PING}\nBARE\n";
    Grok grok = GROK.withPatterns(Input.of(file).named("app"));
    assertThatThrownBy(() -> grok.rule(pattern))
        .isInstanceOf(GrammarException.class)
        .hasMessageContaining(message);
  }

  @Test
  void definitionsThatDoubleAreRefusedBeforeTheyAreWrittenOut() {
    Grok doubling = GROK.withDefinition("D0", "");
    for (int i = 1; i <= 100; i++) {
      doubling = doubling.withDefinition("D" + i, ("%{D" + (i - 1) + "}").repeat(2));
    }
    Grok grok = doubling;
    assertThatThrownBy(() -> grok.rule("%{D100}")).hasMessageContaining("pattern size limit");
  }
}
