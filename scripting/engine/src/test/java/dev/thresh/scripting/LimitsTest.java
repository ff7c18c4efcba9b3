package dev.thresh.scripting;

import static dev.thresh.scripting.Fixtures.failure;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.thresh.scripting.ScriptFailure.Kind;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LimitsTest {
  private static Thresh.Builder limited() {
    return Thresh.builder().timeLimit(Duration.ofMillis(500));
  }

  @BeforeAll
  static void warmUp() {
    Fixtures.warmUp();
  }

  @Test
  void theTimeLimitCoversLoading() {
    try (Thresh thresh = limited().build()) {
      ScriptFailure failure = failure(() -> thresh.load("loop.js", "\nfor (;;) {}"));
      assertThat(failure.getMessage()).matches("loop.js:2:\\d+: ran past the time limit of 500 ms");
      assertThat(failure.kind()).isEqualTo(Kind.TIME_LIMIT);
      assertThat(Fixtures.defaultOf(thresh.load("export default 1"))).isEqualTo(1);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "for (;;) try { for (;;); } catch {} finally { for (;;); }",
        "/^(a+)+\\1b/.test('a'.repeat(80))",
        "(async () => { for (;;) await 0 })()",
        "({ get a() { for (;;); } })",
        "throw { get message() { for (;;); }, toString() { for (;;); } }",
        "Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0)",
        "for (;;) try { nap() } catch {}"
      })
  void nothingOutlastsTheTimeLimit(String code) {
    Runnable nap = () -> LockSupport.parkNanos(Long.MAX_VALUE);
    try (Thresh thresh = limited().bind("nap", nap).build();
        Session session = thresh.open()) {
      session.eval("var kept = 7", Void.class);
      failure(() -> session.eval(code, Object.class));
      assertThat(Thread.currentThread().isInterrupted()).isFalse();
      assertThat(session.eval("kept", int.class)).isEqualTo(7);
    }
  }

  @Test
  void cancellingKeepsTheState() {
    AtomicReference<Session> running = new AtomicReference<>();
    Runnable cancelFromAfar = () -> CompletableFuture.runAsync(running.get()::cancel).join();
    try (Thresh thresh = Thresh.builder().bind("started", cancelFromAfar).build();
        Session session = thresh.open()) {
      running.set(session);
      assertThat(failure(() -> session.eval("let n = 3; started(); for (;;);", Void.class)).kind())
          .isEqualTo(Kind.CANCELLED);
      session.cancel();
      assertThat(session.eval("n", int.class)).isEqualTo(3);
    }
  }

  @Test
  void interruptingTheThreadStopsTheScriptAndLeavesTheFlag() {
    Runnable interrupt = () -> Thread.currentThread().interrupt();
    try (Thresh thresh = Thresh.builder().bind("interrupt", interrupt).build()) {
      assertThat(failure(() -> thresh.load("interrupt(); for (;;);")))
          .hasMessageEndingWith("interrupted");
      assertThat(Thread.interrupted()).isTrue();
    }
  }

  @Test
  void closingCancelsWhatRuns() {
    CompletableFuture<Void> started = new CompletableFuture<>();
    Thresh thresh = Thresh.builder().bind("started", () -> started.complete(null)).build();
    CompletableFuture<ScriptFailure> outcome =
        CompletableFuture.supplyAsync(() -> failure(() -> thresh.load("started(); for (;;);")));
    started.join();
    thresh.close();
    assertThat(outcome.join().kind()).isEqualTo(Kind.CANCELLED);
    assertThatThrownBy(thresh::open).hasMessage("this Thresh is closed");
  }

  @Test
  void aStackOverflowIsAnError() {
    try (Thresh thresh = Thresh.builder().build();
        Session session = thresh.open()) {
      assertThat(failure(() -> session.eval("function f() { f() } f()", Void.class)))
          .hasMessageContaining("RangeError: Maximum call stack size exceeded");
      assertThat(session.eval("typeof f", String.class)).isEqualTo("function");
    }
  }

  @Test
  void consoleOutputIsCappedForEachCall() {
    List<String> lines = new ArrayList<>();
    try (Thresh thresh =
            Thresh.builder()
                .consoleLimit(8)
                .console((level, text) -> lines.add(level + " " + text))
                .build();
        Session session = thresh.open()) {
      session.eval("for (let i = 0; i < 99; i++) console.log('abc')", Void.class);
      session.eval("console.error([1n])", Void.class);
    }
    assertThat(lines)
        .containsExactly(
            "INFO abc",
            "INFO abc",
            "WARNING console output passed the limit of 8 characters; the rest is dropped",
            "ERROR [1n]");
  }
}
