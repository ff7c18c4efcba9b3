package dev.thresh.cli.explain;

import static org.assertj.core.api.Assertions.assertThat;

import dev.thresh.cli.repl.Invocation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExplainTest {
  private static final String PAIRS =
      "lines(template`${{ name: word }}=${{ size: integer }}`, { skip: '#' })";
  private static final String MACHINE =
      "machine({ key: [{ on: '=', to: 'value', key: true }], value: [{ on: lineEnd, to: 'key',"
          + " field: true, as: integer, emit: true }] }).records('key')";

  @TempDir Path folder;

  private Invocation explain(String parser, String input, int line) throws IOException {
    Path script = Invocation.script(folder, "export default " + parser);
    return line == 0
        ? Invocation.of(input, "explain", script)
        : Invocation.of(input, "explain", script, "-", "--line", line);
  }

  @Test
  void underlinesEachCaptureOfAGoodLineAfterABadOne() throws IOException {
    assertThat(explain(PAIRS, "oops\r\n漢字=120\r\n", 2))
        .isEqualTo(
            new Invocation(
                0,
                """
                <stdin>:2: matched

                2 | 漢字=120
                  | ---- name
                  |      --- size

                {"name":"漢字","size":120}
                """,
                ""));
  }

  @Test
  void saysThatASkippedLineMayBeAHeader() throws IOException {
    assertThat(explain("headed(seq('#', many(word)), { n: integer })", "#n\n1\n", 1).out())
        .contains("<stdin>:1: skipped", "a header");
  }

  @Test
  void followsALineThroughAPipe() throws IOException {
    String parser =
        "lines(template`${{ pod: word }}|${{ text: rest }}`).pipe('text', blocks(template`E\\n"
            + "${{ n: integer }}`, { startsWith: 'E' }), { by: 'pod' })";
    String input = "a|E\nb|E\nb|x\na|7\n";
    Invocation good = explain(parser, input, 4);
    assertThat(good.out())
        .containsSubsequence("4 | a|7", "piped on", "2 | 7", "{\"pod\":\"a\",\"n\":7}");
    assertThat(explain(parser, input, 0).out())
        .containsSubsequence("2 | b|E", "piped on", "rejected", "<stdin>:3:1: expected n");
  }

  @Test
  void followsALineThroughAPipeWithATemplateAtEitherEnd() throws IOException {
    String template = "textfsm('Value A (.)\\nValue B (.)\\n\\nStart\\n ^a$A\\n ^b$B -> Record')";
    String into = "lines({ text: rest }).pipe('text', " + template + ")";
    assertThat(explain(into, "a1\nb2\n", 1).out())
        .containsSubsequence("leads to a TextFSM template", "may keep values");
    String outOf = template + ".pipe('B', lines({ n: integer }))";
    assertThat(explain(outOf, "a1\nb2\n", 1).out())
        .containsSubsequence("1: matched", "state Start:", "lines 1-2 make a record");
    assertThat(explain(outOf, "a1\nb2\n", 2).out())
        .containsSubsequence("^b$B -> Record", "piped on", "{\"A\":\"1\",\"n\":2}");
  }

  @Test
  void withoutALineShowsTheFirstReject() throws IOException {
    assertThat(explain(PAIRS, "a=1\nab=x\nc\n", 0))
        .isEqualTo(
            new Invocation(
                1,
                """
                <stdin>:2: rejected

                2 | ab=x
                  | -- name
                  |    ^ matching stopped here

                <stdin>:2:4: expected size (an integer), found "x"
                """,
                ""));
    assertThat(explain(PAIRS, "a=1\n", 0).out()).startsWith("<stdin>: no rejects in 1 line");
  }

  @Test
  void saysWhyALineGivesNoRecord() throws IOException {
    assertThat(explain(PAIRS, "a=1\n# note\n", 2).out()).startsWith("<stdin>:2: skipped");
    Invocation filtered = explain(PAIRS + ".filter((row) => row.size > 1)", "a=1\nb=2\n", 1);
    assertThat(filtered.out()).contains("- size", "filtered out").doesNotContain("\"b\"");
    assertThat(filtered.status()).isZero();
    assertThat(explain(PAIRS, "a=1\n", 3))
        .isEqualTo(new Invocation(2, "", "thresh: <stdin> has 1 line, so there is no line 3\n"));
  }

  @Test
  void theRecordIsWhatRunWouldGive() throws IOException {
    String counting =
        PAIRS + ".map((row) => ({ total: (globalThis.sum = (globalThis.sum ?? 0) + row.size) }))";
    assertThat(explain(counting, "a=1\nb=2\n!\n", 2).out()).endsWith("{\"total\":3}\n");
    Invocation thrown = explain(PAIRS + ".map(() => { throw new Error('no'); })", "a=1\n", 1);
    assertThat(thrown.status()).isEqualTo(1);
    assertThat(thrown.out()).contains("- name", "script.js:2:", "Error: no");
  }

  @Test
  void findsTheBlockThatHoldsALine() throws IOException {
    String blocks =
        "blocks(template`[${{ title: word }}]\\n${{ size: integer }}`, { startsWith: '[' })";
    Invocation run = explain(blocks, "[a]\n1\n[b]\nx\n[c]\n3\n", 3);
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out())
        .startsWith("<stdin>:3-4: rejected")
        .contains("3 | [b]\n  |  - title\n4 | x\n  | ^");
    assertThat(explain(blocks, "[a]\n1\n[b]\nx\n[c]\n3\n", 6).out())
        .startsWith("<stdin>:5-6: matched");
  }

  @Test
  void showsTheLaterLineOnWhichARecordFailed() throws IOException {
    Invocation run =
        explain(
            "records(template`${{ name: word }}:\\n${{ size: integer }}\\n`)", "a:\n1\nb:\n?\n", 0);
    assertThat(run.out()).contains("3 | b:\n  | - name\n4 | ?\n  | ^");
  }

  @Test
  void aLongDocumentIsShownOnlyNearTheLineAndTheStop() throws IOException {
    String text = "1\n".repeat(5000) + "x\n";
    Invocation run = explain("document(many({ n: integer }, { separator: lineEnd }))", text, 100);
    assertThat(run.out()).contains(" 100 | 1", "\n...\n", "5001 | x").doesNotContain("2500 |");
  }

  @Test
  void aLongLineIsFolded() throws IOException {
    Invocation run = explain(PAIRS, "a".repeat(1000) + "=x\n", 1);
    assertThat(run.out().lines()).allMatch(line -> line.length() <= 400);
    assertThat(run.out()).contains("--- name ---", "matching stopped here");
  }

  @Test
  void listsAMachinesTransitions() throws IOException {
    assertThat(explain(MACHINE + ".map((row) => row.b)", "a=1\nb=2\nc=x\n", 2).out())
        .endsWith(
            """
            2 | b=2

            line  state  text  on       to     does
               2  key    "b"   "="      value  key
               2  value  "2"   lineEnd  key    field, emit

            2
            """);
    Invocation bad = explain(MACHINE, "a=1\nb=2\nc=x\n", 0);
    assertThat(bad.status()).isEqualTo(1);
    assertThat(bad.out()).contains("\"c\"", "<stdin>:3:3: expected").doesNotContain("\"b\"");
  }

  @Test
  void inputCannotSteerTheTerminal() throws IOException {
    Invocation run = explain("lines({ all: rest })", "a\033[2J\u009b\n", 1);
    assertThat(run.out()).contains("a\\x1b[2J").doesNotContain("\033", "\u009b");
  }

  @Test
  void invalidBytesAreAReject() throws IOException {
    Path file = Files.write(folder.resolve("in.txt"), new byte[] {'a', (byte) 0xFF, '\n'});
    Invocation run =
        Invocation.of(
            "", "explain", Invocation.script(folder, "export default " + PAIRS), file, "--line", 1);
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).contains("0xFF is not valid UTF-8");
  }
}
