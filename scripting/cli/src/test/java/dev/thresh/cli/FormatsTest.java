package dev.thresh.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.thresh.cli.common.Style;
import dev.thresh.cli.format.Table;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormatsTest extends Shell {
  private static final String ANY = "lines(rest.map((text) => JSON.parse(text)))";

  private Result format(String format, String code, String input) {
    stdin = input;
    return thresh("eval", code, "--format", format);
  }

  @Test
  void jsonIsOneArray() {
    assertThat(format("json", "lines(integer)", "1\n2")).isEqualTo(clean("[\n  1,\n  2\n]\n"));
    assertThat(format("json", "lines(integer)", "")).isEqualTo(clean("[]\n"));
  }

  @Test
  void anOutputNamedCsvIsCsv() throws IOException {
    stdin = "a=1";
    thresh("eval", PAIR, "-o", path("out.csv"));
    assertThat(read("out.csv")).isEqualTo("name,count\na,1\n");
  }

  @ParameterizedTest
  @CsvSource({"gz, 1f8b", "zst, 28b5", "xz, fd37", "BZ2, 425a"})
  void anOutputNamedAsPackedIsPacked(String suffix, String magic) throws IOException {
    stdin = "a=1\n?";
    String records = path("out.csv." + suffix);
    String rejects = path("rejects.jsonl." + suffix);
    assertThat(thresh("eval", PAIR, "-o", records, "--rejects", rejects).status()).isOne();
    for (String file : List.of(records, rejects)) {
      assertThat(Files.readAllBytes(Path.of(file))).startsWith(HexFormat.of().parseHex(magic));
    }
    assertThat(thresh("eval", "lines(rest)", records, rejects).out())
        .startsWith("\"name,count\"\n\"a,1\"\n\"{")
        .hasLineCount(3);
  }

  @Test
  void nullIsAnEmptyCellUnlessTheRowWouldVanish() {
    assertThat(format("csv", ANY, "[null,1]\n[null,null]\n[null]"))
        .isEqualTo(clean(",1\n,\n\"\"\n"));
    assertThat(format("tsv", ANY, "[null,1]")).isEqualTo(clean("\t1\n"));
  }

  @Test
  void halfASurrogatePairDoesNotPassForAQuestionMark() {
    String cut = "\"a\\ud83d\\ude00\\ud83d\"";
    assertThat(format("csv", ANY, cut)).isEqualTo(clean("value\na😀\uFFFD\n"));
    assertThat(format("text", ANY, cut)).isEqualTo(clean("a😀\uFFFD\n"));
  }

  @Test
  void csvHasTheRulesHeaderEvenWithoutRecords() {
    assertThat(format("csv", PAIR, "")).isEqualTo(clean("name,count\n"));
    assertThat(format("tsv", PAIR, "a=-1")).isEqualTo(clean("name\tcount\na\t-1\n"));
  }

  @Test
  void csvQuotesTextAndWritesNestedValuesAsJson() {
    assertThat(
            format(
                "csv", ANY, "{\"a\":\"x,\\\"\\n\",\"b\":[1,2],\"c\":null}\n{\"c\":true,\"a\":1}"))
        .isEqualTo(clean("a,b,c\n\"x,\"\"\n\",\"[1,2]\",\n1,,true\n"));
    assertThat(format("csv", ANY, "[1,2]\n[3]")).isEqualTo(clean("1,2\n3\n"));
    assertThat(format("csv", "lines(timestamp())", "2025-01-02T03:04:00Z"))
        .isEqualTo(clean("value\n2025-01-02T03:04:00Z\n"));
  }

  @Test
  void csvNeverDropsAField() {
    String input = "{\"a\":1}\n{\"a\":2,\"b\":3}";
    assertFails(format("csv", ANY, input), "record 2", "\"b\"", ".columns(");
    assertThat(format("csv", ANY + ".columns({a: 'integer', b: 'integer'})", input))
        .isEqualTo(clean("a,b\n1,\n2,3\n"));
  }

  @Test
  void csvDisarmsFormulasButNotNumbers() {
    String input = "=1+1\n@x\n-2+3\n+A1\n-2.5\n-";
    assertThat(format("csv", "lines({'=h': rest})", input))
        .isEqualTo(clean("'=h\n'=1+1\n'@x\n'-2+3\n'+A1\n-2.5\n-\n"));
    assertThat(thresh("eval", "lines(rest)", "--format", "csv", "--allow-formulas"))
        .isEqualTo(clean("value\n" + input + "\n"));
  }

  @Test
  void aTableAlignsWideCharactersAndEscapesControls() {
    String table =
        """
        a        n  z
        東京     1
        \\x1b\\n  20  x
        """;
    assertThat(
            format(
                "table",
                ANY,
                "{\"a\":\"東京\",\"n\":1}\n{\"a\":\"\\u001b\\n\",\"n\":20,\"z\":\"x\"}"))
        .isEqualTo(clean(table));
  }

  @Test
  void aLongTableShowsALateField() throws IOException {
    String input = file("in", "{\"a\":1}\n".repeat(1000) + "{\"b\":2}");
    assertThat(thresh("eval", ANY, input, "--format", "table").out()).endsWith("1\n\na  b\n   2\n");
  }

  @Test
  void aTableCanBeCutToAScreen() {
    assertThat(Table.render(List.of(List.of("x".repeat(30), "y")), Style.PLAIN, 12))
        .isEqualTo("1          2\nxxxxxxxx…  y\n");
  }

  @Test
  void onlyATerminalGetsColour() throws IOException {
    terminals = "1";
    assertThat(format("jsonl", PAIR, "a=1").out())
        .isEqualTo("{\033[36m\"name\"\033[0m:\033[32m\"a\"\033[0m,\033[36m\"count\"\033[0m:1}\n");
    thresh("eval", PAIR, "-o", path("out"));
    assertThat(read("out")).isEqualTo("{\"name\":\"a\",\"count\":1}\n");
  }

  @Test
  void textIsWrittenAsItIsExceptToATerminal() {
    String code = "lines(rest).map((line) => ip.replaceAll(line, '<ip>'))";
    assertThat(format("text", code, "\"a\" ::1\033")).isEqualTo(clean("\"a\" <ip>\033\n"));
    assertThat(format("text", ANY, "1\nnull\n{\"a\":1}")).isEqualTo(clean("1\n\n{\"a\":1}\n"));
    terminals = "1";
    assertThat(format("text", code, "a\033").out()).isEqualTo("a\\x1b\n");
  }
}
