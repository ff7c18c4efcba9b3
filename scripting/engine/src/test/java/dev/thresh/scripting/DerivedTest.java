package dev.thresh.scripting;

import static dev.thresh.scripting.Fixtures.IMPORTS;
import static dev.thresh.scripting.Fixtures.defaultOf;
import static dev.thresh.scripting.Fixtures.failure;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.thresh.grammar.Limits;
import dev.thresh.source.Input;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Tenants differ in their settings, and share an engine. */
class DerivedTest {
  @Test
  void eachHasItsOwnBindingsAndLimits() {
    try (Thresh thresh = Thresh.builder().bind("plan", "free").bind("site", "eu").build()) {
      Thresh small =
          thresh.derive().bind("plan", "paid").limits(Limits.defaults().withRecordSize(3)).build();
      assertThat(defaultOf(small.load("export default plan + site"))).isEqualTo("paideu");
      assertThat(defaultOf(thresh.load("export default plan + site"))).isEqualTo("freeeu");
      List<Object> said = new ArrayList<>();
      for (Thresh each : List.of(thresh, small)) {
        each.load(IMPORTS + "export default lines(word)")
            .parseValues(Input.of("long"), said::add, reject -> said.add(reject.message()));
      }
      assertThat(said)
          .containsExactly("long", "the record is longer than 3 bytes (the \"recordSize\" limit)");
      Thresh hasty = thresh.derive().timeLimit(Duration.ofMillis(50)).build();
      assertThat(failure(() -> hasty.load("for (;;);")).kind())
          .isEqualTo(ScriptFailure.Kind.TIME_LIMIT);
    }
  }

  @Test
  void aTemplateThatAnotherHasLoadedIsStillHeldToTheLimits(@TempDir Path folder)
      throws IOException {
    Files.writeString(folder.resolve("a.textfsm"), "Value A (a{50})\n\nStart\n  ^${A} -> Record\n");
    String code = "import { loadTextfsm } from 'thresh'; export default loadTextfsm('a.textfsm')";
    try (Thresh thresh = Thresh.builder().workingDirectory(folder).allowRead(folder).build()) {
      thresh.load(code).requireParser();
      Thresh small = thresh.derive().limits(Limits.defaults().withPatternSize(20)).build();
      assertThat(failure(() -> small.load(code))).hasMessageContaining("pattern size limit of 20");
    }
  }

  @Test
  void closingEndsItsOwnScriptsAndThoseDerivedFromIt() throws InterruptedException {
    Thresh thresh = Thresh.builder().build();
    var started = new CountDownLatch(1);
    Thresh tenant = thresh.derive().bind("started", (Runnable) started::countDown).build();
    Thresh other = thresh.derive().build();
    Session busy = tenant.derive().build().open();
    var stopped =
        CompletableFuture.supplyAsync(
            () -> failure(() -> busy.eval("started(); for (;;);", Object.class)));
    started.await();
    tenant.close();
    assertThat(stopped.join().kind()).isEqualTo(ScriptFailure.Kind.CANCELLED);
    assertThat(defaultOf(other.load("export default 1"))).isEqualTo(1);
    thresh.close();
    assertThatThrownBy(other::open).hasMessage("this Thresh is closed");
  }
}
