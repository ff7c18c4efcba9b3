package dev.thresh.scripting;

import static dev.thresh.scripting.Fixtures.failure;
import static org.assertj.core.api.Assertions.assertThat;

import dev.thresh.grammar.Limits;
import dev.thresh.scripting.ScriptFailure.Kind;
import dev.thresh.source.Input;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class RecordTimeLimitTest {
  private static final int LIMIT_MILLIS = 600;
  private static final String LINES = "1\n".repeat(40);
  private static final Thresh THRESH =
      Thresh.builder()
          .timeLimit(Duration.ofMillis(LIMIT_MILLIS))
          .limits(Limits.defaults().withStepsPerByte(1 << 30))
          .bind("work", (Runnable) () -> nap(LIMIT_MILLIS / 30))
          .build();

  private final List<Object> results = new ArrayList<>();

  @BeforeAll
  static void warmUp() {
    Fixtures.warmUp();
  }

  @AfterAll
  static void close() {
    THRESH.close();
  }

  private static void nap(int millis) {
    LockSupport.parkNanos(millis * 1_000_000L);
  }

  private static Script load(String exported) {
    return THRESH.load(Fixtures.IMPORTS + "export default " + exported);
  }

  private void parse(String exported, Input input) {
    load(exported).parseValues(input, results::add, results::add);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "lines(integer).filter(() => work())",
        "({inputs}) => { for (const n of lines(integer).read(inputs[0])) work() }"
      })
  void eachRecordHasItsOwnTime(String exported) {
    parse(exported, Input.of(LINES));
    assertThat(results).isEmpty();
  }

  @Test
  void soItHasWhenWrittenAsJson() {
    try (Session session = load("lines(integer.map(() => work()))").open()) {
      OutputStream out = OutputStream.nullOutputStream();
      assertThat(
              session
                  .writeJsonLines(session.parser(), Input.of(LINES), out, results::add)
                  .records())
          .isEqualTo(40);
    }
  }

  @Test
  void waitingForInputOrTheHostDoesNotCount() {
    InputStream slow =
        new ByteArrayInputStream(new byte[] {'1'}) {
          @Override
          public synchronized int read(byte[] bytes, int from, int length) {
            nap(pos == 0 ? LIMIT_MILLIS + 200 : 0);
            return super.read(bytes, from, length);
          }
        };
    load("lines(integer)")
        .parseValues(
            Input.of(slow),
            record -> {
              nap(LIMIT_MILLIS + 200);
              results.add(record);
            },
            results::add);
    assertThat(results).containsExactly(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "lines(integer).map(() => { for (;;); })",
        "lines(integer.where(() => { for (;;) lines(word).filter(() => false).parse('a') }))",
        "({inputs}) => { for (;;) lines(integer).parse(inputs[0]) }",
        "({emit}) => { for (;;) emit(1) }"
      })
  void aScriptCannotEarnTimeForEver(String exported) {
    Script script = load(exported);
    assertThat(failure(() -> script.parseValues(Input.of(LINES), record -> {}, results::add)))
        .hasMessageEndingWith("ran past the time limit of 600 ms");
    assertThat(results).isEmpty();
  }

  @Test
  void matchingInJavaIsStoppedToo() {
    // Each of a million places reads on to the end before it fails.
    String quadratic = "lines(every(seq(many(choice('a', 'b')), 'c')))";
    ScriptFailure failure = failure(() -> parse(quadratic, Input.of("a".repeat(1_000_000) + "!")));
    assertThat(failure.kind()).isEqualTo(Kind.TIME_LIMIT);
    assertThat(Thread.currentThread().isInterrupted()).isFalse();
  }
}
