package dev.thresh.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class TestCommandTest extends Shell {
  private String script;

  @BeforeEach
  void writeSample() throws IOException {
    script = file("p.js", PAIRS);
    file("p.txt", "a=1\nb=2\n");
  }

  @Test
  void comparesValuesNotSpelling() throws IOException {
    file(
        "p.expected.jsonl",
        "{\"count\": 1.0, \"name\": \"\\u0061\"}\r\n\r\n{\"name\":\"b\",\"count\":2}");
    assertThat(thresh("test", script)).isEqualTo(clean("ok   p.js (2 records)\n1 passed\n"));
  }

  @Test
  void showsTheFieldThatDiffers() throws IOException {
    file("p.expected.jsonl", "{\"name\":\"a\",\"count\":1}\n{\"name\":\"b\",\"count\":\"2\"}\n");
    String out =
        """
        FAIL p.js (2 records)
          p.expected.jsonl:2: record 2 differs
            - count: "2"
            + count: 2
        1 failed
        """;
    assertThat(thresh("test", script)).isEqualTo(new Result(1, out, ""));
  }

  @Test
  void linesUpRecordsAroundMissingAndExtraOnes() throws IOException {
    file("p.expected.jsonl", "{\"name\":\"b\",\"count\":2}\n7\n");
    assertThat(thresh("test", script).out())
        .contains(
            ":1: record 1 is not expected\n    + {\"name\":\"a\"",
            ":2: this record is missing\n    - 7")
        .doesNotContain("differs");
  }

  @Test
  void aRejectFailsUntilItIsExpected() throws IOException {
    assertFails(thresh("test", script), "p.expected.jsonl: no such file; --update");
    assertThat(thresh("test", "--update", script).out()).endsWith("1 updated\n");
    assertThat(names()).doesNotContain("p.rejects.jsonl");
    file("p.txt", "a=1\n?\nb=2\n");
    assertThat(thresh("test", script).out()).contains("FAIL", "p.txt:2:1: expected");
    thresh("test", "--update", script);
    assertThat(read("p.rejects.jsonl")).contains("\"text\":\"?\"");
    assertThat(thresh("test", script).status()).isZero();
  }

  @Test
  void goesOnAfterABrokenScriptAndNeverPassesNothing() throws IOException {
    thresh("test", "--update", script);
    file("a.js", "(");
    file("a.txt", "");
    Result result = thresh("test", folder.toString());
    assertFails(result, "a.js:1:");
    assertThat(result.out()).endsWith("1 passed, 1 broken\n");
    assertFails(thresh("test", file("alone.js", PAIRS)), "nothing to test");
  }
}
