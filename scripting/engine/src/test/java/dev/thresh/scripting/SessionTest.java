package dev.thresh.scripting;

import static dev.thresh.scripting.Fixtures.defaultOf;
import static dev.thresh.scripting.Fixtures.failure;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.thresh.scripting.ScriptFailure.Kind;
import java.io.File;
import java.math.BigInteger;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;

class SessionTest {

  interface Prices {
    long price(String item, int count);
  }

  static final class Shop implements Prices {
    @Override
    public long price(String item, int count) {
      return (long) item.length() * count;
    }

    public void rob() {}
  }

  record Point(int x, int y) {}

  private static final Thresh THRESH =
      Thresh.builder()
          .bind("tenant", "acme")
          .bind("settings", Map.of("sizes", List.of(1, Long.MAX_VALUE)))
          .bind("shout", (String text) -> text + "!")
          .bind("add", (Integer a, Integer b) -> a + b)
          .bind(
              "lookUp",
              () -> {
                throw new IllegalStateException("the database is down");
              })
          .expose("shop", Prices.class, new Shop())
          .arg("zone", "UTC")
          .build();

  @AfterAll
  static void close() {
    THRESH.close();
  }

  private static Object value(String expression) {
    return defaultOf(THRESH.load("import { args } from 'thresh'; export default " + expression));
  }

  @Test
  void stateLastsInASessionOnly() {
    Script script = THRESH.load("let n = 0; export const next = async (step) => (n += step);");
    try (Session first = script.open();
        Session second = script.open()) {
      assertThat(first.call("next", int.class, 2)).isEqualTo(2);
      assertThat(first.call("next", Long.class, 2)).isEqualTo(4L);
      assertThat(second.call("next", Object.class, 1)).isEqualTo(1);
      assertThat(first.exports()).containsExactly("next");
    }
  }

  @Test
  void resultsArePlainAndOutliveTheSession() {
    assertThat(
            value(
                "[1, 2 ** 40, 2n ** 62n, 2n ** 64n, 0.5, 1e20, undefined, new Date(0), new Set('a')]"))
        .isEqualTo(
            Arrays.asList(
                1,
                1L << 40,
                1L << 62,
                BigInteger.ONE.shiftLeft(64),
                0.5,
                1e20,
                null,
                Instant.EPOCH,
                List.of("a")));
    assertThat(value("Uint8Array.of(0, 255)")).isEqualTo(new byte[] {0, -1});
    assertThat(value("JSON.stringify([2n ** 64n])")).isEqualTo("[18446744073709551616]");
  }

  @Test
  void resultsTakeTheTypeAskedFor() {
    OffsetDateTime time = OffsetDateTime.parse("2025-05-17T10:05:00+02:00");
    try (Session session = THRESH.load("export const same = (x) => x;").open()) {
      assertThat(session.call("same", Point.class, new Point(1, 2))).isEqualTo(new Point(1, 2));
      assertThat(session.call("same", OffsetDateTime.class, time)).isEqualTo(time);
      assertThat(session.call("same", Instant.class, time)).isEqualTo(time.toInstant());
      assertThat((Object) session.call("same", List.class, List.of(1))).isEqualTo(List.of(1));
      assertThat((Object) session.call("same", Map.class, Map.of("a", 1)))
          .isEqualTo(Map.of("a", 1));
      assertThat(failure(() -> session.call("same", String.class, 1)))
          .hasMessage("script: the result of same() must be a string, got number 1");
      assertThat(failure(() -> session.call("smae", String.class)))
          .hasMessage("script: the script does not export \"smae\"; did you mean \"same\"?");
    }
  }

  @Test
  void scriptsSeeWhatIsBound() {
    assertThat(value("[tenant, shout('a'), add(1, 2), `${settings.sizes[1]}`, args.zone]"))
        .isEqualTo(List.of("acme", "a!", 3, "9223372036854775807", "UTC"));
    value("settings.sizes.pop()");
    assertThat(value("settings.sizes.length")).isEqualTo(2);
  }

  @Test
  void anExposedObjectShowsItsInterfaceOnly() {
    assertThat(value("[shop.price('tea', 2), Object.keys(shop)]"))
        .isEqualTo(List.of(6, List.of("price")));
    assertThat(failure(() -> value("shop.price('tea', 'two')")))
        .hasMessageContaining("shop.price(): \"count\" must be an integer, got string \"two\"");
  }

  @Test
  void otherObjectsCannotBeBound() {
    try (Thresh thresh = Thresh.builder().bind("home", new File(".")).build()) {
      assertThatThrownBy(thresh::open)
          .hasMessage("cannot bind \"home\": a script cannot be given a java.io.File");
    }
  }

  @Test
  void aHostExceptionKeepsItsCauseAndShowsTheLine() {
    ScriptFailure failure = failure(() -> THRESH.load("t.js", "\n\n  lookUp();"));
    assertThat(failure).hasMessage("t.js:3:3: HostError: lookUp(): the database is down");
    assertThat(failure.getCause())
        .isInstanceOf(IllegalStateException.class)
        .hasMessage("the database is down");
    assertThat(failure.kind()).isEqualTo(Kind.HOST);
    assertThat(value("(() => { try { lookUp() } catch (e) { return e instanceof Error } })()"))
        .isEqualTo(true);
  }

  @Test
  void aPromiseMustSettle() {
    try (Session session =
        THRESH
            .load("export const wait = () => new Promise(() => {}), fail = async () => null.x;")
            .open()) {
      assertThat(failure(() -> session.call("wait", Object.class)))
          .hasMessageEndingWith("never settled");
      assertThat(failure(() -> session.call("fail", Object.class)))
          .hasMessageStartingWith("script:1:")
          .hasMessageContaining("TypeError");
    }
  }

  @Test
  void aClosedSessionSaysSo() {
    Session session = THRESH.open();
    session.close();
    session.close();
    assertThatThrownBy(() -> session.eval("1", int.class)).hasMessage("this session is closed");
  }
}
