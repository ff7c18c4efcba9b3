package dev.thresh.scripting;

import static dev.thresh.scripting.Fixtures.IMPORTS;
import static dev.thresh.scripting.Fixtures.failure;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.thresh.grammar.ParseException;
import dev.thresh.grammar.RejectKind;
import dev.thresh.record.Feed;
import dev.thresh.record.Reject;
import dev.thresh.record.RunLimits;
import dev.thresh.record.RunStopped;
import dev.thresh.source.Input;
import java.lang.ref.WeakReference;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;

/** Scripts in a service: single messages, pushed bytes, and bounded runs. */
class HostingTest {
  private static final String NUMBERS = "export default lines({n: integer})";
  private static final String COUNTING =
      "let seen = 0;" + NUMBERS + ".map(({n}) => ({n, seen: ++seen}))";
  private static final String SPINNING =
      NUMBERS + ".filter(({n}) => { while (n === 0); return true; })";
  private static final Thresh THRESH = Thresh.builder().build();

  private final List<Object> said = new ArrayList<>();

  @AfterAll
  static void close() {
    THRESH.close();
  }

  private static Script load(String code) {
    return THRESH.load("s.js", IMPORTS + code);
  }

  private static byte[] bytes(String text) {
    return text.getBytes(UTF_8);
  }

  @Test
  void aMessageGivesAPlainRecord() {
    for (String stages : List.of("", ".map((row) => ({...row})).filter(({n}) => n > 0)")) {
      Script script = load(NUMBERS + stages).requireParser();
      assertThat(
              List.of(
                  script.parseOne("7"),
                  script.parseOne(bytes("7\n")),
                  script.parseOne(bytes("x7x"), 1, 1),
                  script.parseOne(ByteBuffer.wrap(bytes("7" + " ".repeat(5000))))))
          .allMatch(Map.of("n", 7)::equals);
      assertThat(script.parseOne("0")).isEqualTo(stages.isEmpty() ? Map.of("n", 0) : null);
      assertThatThrownBy(() -> script.parseOne("x"))
          .isInstanceOf(ParseException.class)
          .hasMessageStartingWith("1:1: expected n (an integer)");
    }
  }

  @Test
  void aCallbacksObjectIsReadAsAnyOtherValueIs() {
    String samples =
        """
        export const all = [{}, {"": 1}, {"a\\0b": 1, c: 2}, Object.create(null), [1], new Map([["k", 1]]),
          {a: "x", b: 1, c: 0.5, d: -0, e: 2 ** 40, f: 5n, g: 2n ** 70n, h: null, i: undefined, j: true,
           k: new Date(0), l: [{m: NaN}], n: /x/, o: 4 / 2, p: new String("s"), q: new Number(1), 7: "first"}];
        export default lines(integer).map((n) => all[n]);
        """;
    try (Session session = load(samples).open()) {
      session.run(List.of(Input.of("0\n1\n2\n3\n4\n5\n6")), said::add, said::add);
      assertThat(said).isEqualTo(session.get("all", List.class));
    }
  }

  @Test
  void aScriptsOwnFeedReportsItsMisuse() {
    try (Session session = THRESH.open()) {
      String code =
          """
          const said = [];
          const feed = lines(integer).feed(() => {}, {onReject: (r) => said.push(r.kind, "kind" in {...r})});
          feed.write("x");
          feed.finish();
          try { feed.write("1"); } catch (e) { said.push(e.message); }
          said
          """;
      assertThat(session.eval(code, Object.class))
          .isEqualTo(List.of("mismatch", false, "Feed.write(): this feed is finished"));
    }
  }

  @Test
  void threadsShareAsFewSessionsAsTheyCan() {
    var started = new AtomicInteger();
    Thresh counted =
        THRESH.derive().bind("started", (Supplier<?>) started::incrementAndGet).build();
    Script script = counted.load(IMPORTS + "started();" + COUNTING);
    IntStream.range(0, 50).forEach(n -> script.parseOne("1"));
    assertThat(started).hasValue(1);
    assertThat(
            IntStream.range(0, 2000)
                .parallel()
                .filter(n -> !script.parseOne("" + n).get("n").equals(n)))
        .isEmpty();
    assertThat(started.get()).isLessThanOrEqualTo(Runtime.getRuntime().availableProcessors() + 1);
    script.close();
    // A thread that still holds the script is served, by a session that is not kept.
    assertThat(List.of(script.parseOne("1"), script.parseOne("1")))
        .containsOnly(Map.of("n", 1, "seen", 1));
  }

  public interface Token {}

  @Test
  void aDroppedScriptOrFeedLetsItsSessionsGo() throws InterruptedException {
    List<WeakReference<Token>> held = new ArrayList<>();
    Supplier<Token> tokens =
        () -> {
          Token token = new Token() {};
          held.add(new WeakReference<>(token));
          return token;
        };
    Thresh lender = THRESH.derive().expose(Token.class).bind("token", tokens).build();
    String code = IMPORTS + "globalThis.kept = token();" + COUNTING;
    lender.load(code).parseOne("1");
    lender.load(code).feed(said::add, said::add).write(bytes("1"));
    Script closed = lender.load(code);
    closed.parseOne("1");
    closed.close();
    assertThat(held).hasSize(3);
    while (held.stream().anyMatch(token -> token.get() != null)) {
      System.gc();
      Thread.sleep(20);
    }
    assertThat(closed.parseOne("2")).containsEntry("n", 2);
  }

  @Test
  void whatIsNoParserIsRefusedAtLoad() {
    assertThat(failure(load("export default () => {}")::requireParser))
        .hasMessage(
            "s.js: the default export must be a parser, such as lines(rule), got a function");
    assertThat(failure(load("export default word")::requireParser))
        .hasMessageContaining("write lines(rule)");
    assertThat(failure(() -> load("").feed(said::add, said::add)))
        .hasMessageContaining("no default export");
  }

  @Test
  void eachFeedHasItsOwnStateUnlessASessionIsShared() {
    Script script = load(COUNTING);
    try (Session shared = script.open()) {
      for (int i = 0; i < 4; i++) {
        try (Feed feed =
            i < 2
                ? script.feed(said::add, said::add)
                : shared.feed(RunLimits.none(), said::add, said::add)) {
          feed.write(bytes("1"));
          feed.write(bytes("2"));
          assertThat(feed.finish().records()).isEqualTo(1);
        }
      }
    }
    assertThat(said)
        .map(row -> ((Map<?, ?>) row).get("seen").toString())
        .containsExactly("1", "1", "1", "2");
  }

  @Test
  void theTimeLimitEndsAFeedAndSparesThePool() {
    Fixtures.warmUp();
    Script script =
        THRESH.derive().timeLimit(Duration.ofMillis(700)).build().load(IMPORTS + SPINNING);
    assertThat(failure(() -> script.parseOne("0")).kind()).isEqualTo(ScriptFailure.Kind.TIME_LIMIT);
    assertThat(script.parseOne("1")).containsEntry("n", 1);
    try (Feed feed = script.feed(said::add, said::add)) {
      assertThat(failure(() -> feed.write(bytes("1\n0\n2\n"))).kind())
          .isEqualTo(ScriptFailure.Kind.TIME_LIMIT);
      assertThrows(IllegalStateException.class, feed::finish);
    }
    assertThat(said).containsExactly(Map.of("n", 1));
  }

  @Test
  void aRejectSaysWhoseFaultItIs() {
    var outage = new IllegalStateException("no database");
    Runnable lookUp =
        () -> {
          throw outage;
        };
    Script script =
        THRESH
            .derive()
            .bind("lookUp", lookUp)
            .build()
            .load(
                "s.js",
                IMPORTS
                    + NUMBERS
                    + "\n.map(({n}) => [lookUp, () => n.a.b, () => ({f: lookUp})][n]())");
    List<Reject> rejects = new ArrayList<>();
    script.parse(Input.of("0\n1\n2\nx"), said::add, rejects::add);
    assertThat(rejects)
        .extracting(Reject::kind)
        .containsExactly(
            RejectKind.HOST, RejectKind.SCRIPT, RejectKind.SCRIPT, RejectKind.MISMATCH);
    assertThat(rejects.get(0).cause()).isSameAs(outage);
    assertThat(rejects.get(1).cause())
        .isInstanceOf(ScriptFailure.class)
        .hasMessageStartingWith("s.js:2:");
    ParseException thrown = assertThrows(ParseException.class, () -> script.parseOne("0"));
    assertThat(thrown.kind()).isEqualTo(RejectKind.HOST);
    assertThat(thrown.getCause()).isSameAs(outage);
  }

  @Test
  void aRunEndsAtItsLimitsWithItsSummary() {
    String function =
        """
        export default ({inputs, emit, onReject}) => {
          for (const row of lines({n: integer}).read(inputs[0], {onReject})) { while (row.n === 0); emit(row); }
        }
        """;
    RunLimits strict = RunLimits.none().withMaxRejects(0);
    RunLimits hasty = RunLimits.none().withDeadline(Duration.ofMillis(200));
    for (String code : List.of(SPINNING, function)) {
      Script script = load(code);
      assertThat(script.parse(Input.of("1\n2"), strict, said::add, said::add).records())
          .isEqualTo(2);
      RunStopped rejected =
          assertThrows(
              RunStopped.class,
              () -> script.parse(Input.of("1\nx\n2"), strict, said::add, said::add));
      assertThat(List.of(rejected.summary().records(), rejected.summary().rejects()))
          .containsOnly(1L);
      said.clear();
      RunStopped late =
          assertThrows(
              RunStopped.class,
              () -> script.parse(Input.of("1\n0\n2"), hasty, said::add, said::add));
      assertThat(late.reason()).isEqualTo(RunStopped.Reason.DEADLINE);
      assertThat(late.summary().records()).isEqualTo(said.size());
      assertThat(Thread.interrupted()).isFalse();
    }
    Feed feed = load(SPINNING).feed(hasty, said::add, said::add);
    assertThrows(RunStopped.class, () -> feed.write(bytes("0\n")));
  }
}
