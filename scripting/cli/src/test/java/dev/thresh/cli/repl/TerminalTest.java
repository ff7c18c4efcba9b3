package dev.thresh.cli.repl;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.pty4j.PtyProcess;
import com.pty4j.PtyProcessBuilder;
import dev.thresh.cli.Main;
import dev.thresh.text.Escapes;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Types at a real process through a pseudo-terminal. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "its console redraws the screen in its own way")
class TerminalTest {
  private static final String LEFT = "\033OD";
  private static final String UP = "\033OA";
  private static final String CTRL_A = "\001";
  private static final String CTRL_C = "\003";
  private static final String CTRL_D = "\004";
  private static final String BACKSPACE = "\177";

  /** The editor asks for bracketed paste each time it is ready for keys. */
  private static final String READY = "\033[?2004h";

  @TempDir Path home;

  @Test
  void editsCompletesAndRecovers() throws Exception {
    Files.writeString(home.resolve("sizes.txt"), "a 1\nb x\n");
    try (Child repl = new Child(home, Map.of())) {
      repl.enter("0 * 39" + BACKSPACE + LEFT + "1" + CTRL_A + "10").expect("1300");
      repl.enter("const kept = [").expect("| ");
      repl.send("  6 * 7]\r");
      repl.enter("integer.pars\t('8' + '9')").expect("\033[33m89\033[0m");
      repl.enter("nope(").send(")\r").expect("nope is not defined");

      repl.enter("console.log('spin' + 'ning'); while (true) {}")
          .expect("spinning")
          .send(CTRL_C)
          .expect("Interrupted");
      repl.expect(READY).send("kept = dropped").expect("dropped").send(CTRL_C);
      repl.enter("kep\t[0] + 500").expect("542");

      repl.enter("\033[200~const a = 11;\rconst b = a\r  * 101;\rb\033[201~").expect("1111");
      repl.enter(".sam\tsiz\t").expect("2 lines");
      repl.enter("template`${{ name: word }} ${{ size: integer }}`")
          .expect("\033[36mword")
          .expect("1 of 2 lines matched");
      repl.enter("7 * 111").expect("777");
      assertThat(repl.leave()).isZero();
    }
    try (Child repl = new Child(home, Map.of("NO_COLOR", "1"))) {
      repl.enter(UP).expect("777");
      repl.enter("word.parse(`ab` + 1)").expect("ab1");
      assertThat(repl.leave()).isZero();
      assertThat(repl.screen.toString()).doesNotContainPattern("\033\\[[\\d;]*3\\dm");
    }
    assertThat(home.resolve("state/thresh/history")).content().contains("7 * 111");
  }

  private static final class Child implements AutoCloseable {
    private final PtyProcess process;
    private final BlockingQueue<String> output = new LinkedBlockingQueue<>();
    private final StringBuilder screen = new StringBuilder();
    private int seen;

    Child(Path home, Map<String, String> extra) throws IOException {
      Map<String, String> environment = new HashMap<>(extra);
      environment.putAll(
          Map.of(
              "TERM",
              "xterm",
              "HOME",
              home.toString(),
              "XDG_STATE_HOME",
              home.resolve("state").toString(),
              "PATH",
              System.getenv("PATH")));
      String[] command = {
        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
        "-XX:TieredStopAtLevel=1",
        "--enable-native-access=ALL-UNNAMED",
        "-cp",
        System.getProperty("java.class.path"),
        Main.class.getName()
      };
      process =
          new PtyProcessBuilder(command)
              .setEnvironment(environment)
              .setDirectory(home.toString())
              .setInitialColumns(100)
              .setInitialRows(40)
              .start();
      Thread reader = new Thread(this::read);
      reader.setDaemon(true);
      reader.start();
    }

    private void read() {
      try (Reader in = new InputStreamReader(process.getInputStream(), UTF_8)) {
        char[] buffer = new char[4096];
        for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
          output.add(new String(buffer, 0, count));
        }
      } catch (IOException closed) {
        output.add(closed.toString());
      }
    }

    Child send(String keys) throws IOException {
      process.getOutputStream().write(keys.getBytes(UTF_8));
      process.getOutputStream().flush();
      return this;
    }

    /** Types at the next prompt, and presses Enter. */
    Child enter(String keys) throws Exception {
      return expect(READY).send(keys + "\r");
    }

    /** Waits for text that comes after all that was expected before. */
    Child expect(String text) throws InterruptedException {
      while (screen.indexOf(text, seen) < 0) {
        String more = output.poll(60, TimeUnit.SECONDS);
        assertThat(more)
            .as("%s after: %s", Escapes.quote(text), Escapes.quote(screen.toString()))
            .isNotNull();
        screen.append(more);
      }
      seen = screen.indexOf(text, seen) + text.length();
      return this;
    }

    int leave() throws Exception {
      expect(READY).send(CTRL_D);
      assertThat(process.waitFor(60, TimeUnit.SECONDS)).isTrue();
      return process.exitValue();
    }

    @Override
    public void close() {
      if (process.isAlive()) {
        process.destroyForcibly();
      }
    }
  }
}
