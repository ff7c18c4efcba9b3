package dev.thresh.record;

import static dev.thresh.grammar.Rules.integer;
import static dev.thresh.grammar.Rules.many;
import static dev.thresh.grammar.Rules.word;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.thresh.grammar.Limits;
import dev.thresh.grammar.RejectKind;
import dev.thresh.source.Input;
import java.io.InputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What a host needs to tell bad input from its own trouble, and to bound a run. */
class ServiceTest {
  private static final Parser<Long> NUMBERS = Parsers.lines(integer());
  private final RuntimeException outage = new IllegalArgumentException("no database");

  private boolean fail(Object value) {
    throw outage;
  }

  private static Reject rejectOf(Parser<?> parser, String text) {
    List<Reject> rejects = new ArrayList<>();
    parser.parse(Input.of(text), rejects::add);
    return rejects.get(0);
  }

  @Test
  void aRejectSaysWhoseFaultItIs() {
    for (Parser<?> parser :
        List.of(
            NUMBERS.map(n -> fail(n)),
            NUMBERS.filter(n -> fail(n)),
            Parsers.lines(integer().map(this::fail)),
            Parsers.records(integer().where(this::fail)),
            Parsers.lines(integer(), integer().where(this::fail)))) {
      Reject reject = rejectOf(parser, "1");
      assertThat(reject.kind()).as("%s", parser).isEqualTo(RejectKind.HOST);
      assertThat(reject.cause()).isSameAs(outage);
      assertThat(reject.message()).isEqualTo("no database");
      assertThat(reject.toException().getCause()).isSameAs(outage);
    }
    assertThat(
            List.of(
                rejectOf(NUMBERS, "x"),
                rejectOf(Parsers.lines(many(word(), ",")).withHeader(), "a,b\n1"),
                rejectOf(NUMBERS.limits(Limits.defaults().withDigits(1)), "12"),
                rejectOf(NUMBERS.limits(Limits.defaults().withRecordSize(1)), "12")))
        .allMatch(reject -> reject.cause() == null)
        .extracting(Reject::kind)
        .containsExactly(
            RejectKind.MISMATCH, RejectKind.MISMATCH, RejectKind.LIMIT, RejectKind.LIMIT);
  }

  @Test
  void oneRejectTooManyEndsTheRun() {
    RunLimits limits = RunLimits.none().withMaxRejects(1);
    assertThat(NUMBERS.forEach(Input.of("1\nx\n2"), limits, n -> {}, reject -> {}).records())
        .isEqualTo(2);
    String text = "1\nx\n2\ny\n3\n";
    for (Runnable run :
        List.<Runnable>of(
            () -> NUMBERS.forEach(Input.of(text), limits, n -> {}, reject -> {}),
            () -> NUMBERS.feed(limits, n -> {}, reject -> {}).write(text.getBytes(UTF_8)))) {
      RunStopped stopped = assertThrows(RunStopped.class, run::run);
      assertThat(stopped).hasMessage("the run had more than 1 reject");
      assertThat(stopped.reason()).isEqualTo(RunStopped.Reason.MAX_REJECTS);
      assertThat(List.of(stopped.summary().records(), stopped.summary().rejects()))
          .containsExactly(2L, 2L);
    }
  }

  @Test
  void theDeadlineEndsARunThatNeverWould() {
    InputStream endless =
        new InputStream() {
          private boolean lineBreak;

          @Override
          public int read() {
            lineBreak = !lineBreak;
            return lineBreak ? '\n' : '1';
          }

          @Override
          public int read(byte[] into, int at, int length) {
            into[at] = (byte) read();
            return 1;
          }
        };
    long[] given = {0};
    RunLimits limits = RunLimits.none().withDeadline(Duration.ofMillis(30));
    RunStopped stopped =
        assertThrows(
            RunStopped.class,
            () -> NUMBERS.forEach(Input.of(endless), limits, n -> given[0]++, reject -> {}));
    assertThat(stopped.reason()).isEqualTo(RunStopped.Reason.DEADLINE);
    assertThat(stopped.summary().records()).isEqualTo(given[0]);
    Feed late = NUMBERS.feed(limits.withDeadline(Duration.ZERO), n -> {}, reject -> {});
    assertThrows(RunStopped.class, () -> late.write(new byte[] {'1'}));
  }
}
