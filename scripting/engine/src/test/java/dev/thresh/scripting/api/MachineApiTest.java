package dev.thresh.scripting.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.thresh.grammar.Limits;
import dev.thresh.scripting.Session;
import dev.thresh.scripting.Thresh;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MachineApiTest {
  private static final Path SAMPLES = Path.of(System.getProperty("thresh.root"), "samples/scripts");
  private static final Thresh THRESH =
      Thresh.builder()
          .workingDirectory(SAMPLES)
          .allowRead(SAMPLES)
          .limits(Limits.defaults().withMachineStack(8))
          .build();

  @AfterAll
  static void close() {
    THRESH.close();
  }

  @ParameterizedTest
  @ValueSource(strings = {"key-values", "nested-config", "access-log-machine"})
  void aSampleGivesItsExpectedRecords(String name) throws IOException {
    String run =
        """
        import("./NAME.js").then(({ default: sample }) => {
          let lines = "";
          const emit = (record) => (lines += JSON.stringify(record) + "\\n");
          if (typeof sample === "function") sample({ inputs: [file("NAME.txt")], emit });
          else sample.parse(file("NAME.txt")).forEach(emit);
          return lines;
        })
        """;
    assertThat(eval(run.replace("NAME", name)))
        .isEqualTo(Files.readString(SAMPLES.resolve(name + ".expected.jsonl")));
  }

  @Test
  void aLogLineCutAnywhereCostsOnlyItself() {
    String run =
        """
        import("./access-log-machine.js").then(({ default: log }) => {
          const [good, , broken] = file("access-log-machine.txt").text().split("\\n");
          const outcomes = new Set();
          for (let cut = 1; cut < broken.length; cut++) {
            let rejects = 0;
            const text = `${broken.slice(0, cut)}\\n${good}\\n`;
            const records = log.parse(text, { onReject: () => rejects++ });
            outcomes.add(`${rejects} and ${records.map((record) => record.client)}`);
          }
          return [...outcomes].join("; ");
        })
        """;
    assertThat(eval(run)).isEqualTo("1 and 192.0.2.10");
  }

  @Test
  void bytesAreReadExactlyAsTheyAre() {
    String run =
        """
        const split = machine({ s: [{ on: Uint8Array.of(0xff), to: "s" }] });
        split.parse(Uint8Array.of(0xff, 0xfe, 0x61, 0), "s").rest.join();
        """;
    assertThat(eval(run)).isEqualTo("254,97,0");
  }

  @Test
  void aCallbacksErrorReachesTheCallerOfParse() {
    String run =
        """
        const failing = machine({ s: [{ on: ",", call() { throw new RangeError("mine"); } }] });
        try { failing.parse("a,", "s"); } catch (error) { String(error); }
        """;
    assertThat(eval(run)).isEqualTo("RangeError: mine");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          machine({ a: [{ on: ",", to: "b" }], value: [{ on: ";", to: "vlaue" }] }) | did you mean "value"
          machine({ a: [{ on: ",", to: "nowhere" }] })          | declare it, if only as []
          machine({ a: [{ on: ",", feild: "x" }] })             | did you mean "field"
          machine({ a: [{ on: ",", flags: ["apend"] }] })       | append
          machine({ a: [{ on: /,+/ }] })                        | a token is a string
          machine({ a: [] }, { call() {} })                     | write call: fn
          machine(["a:b"])                                      | has 2 fields
          machine(["a:(:a:push:"]).parse("(".repeat(9), "a")    | deeper than 8 states
          """)
  void aMistakeIsNamed(String script, String words) {
    assertThatThrownBy(() -> eval(script)).hasMessageContaining(words);
  }

  private static String eval(String script) {
    try (Session session = THRESH.open()) {
      return session.eval(script, String.class);
    }
  }
}
