package dev.thresh.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.thresh.cli.common.Streams;
import dev.thresh.scripting.tools.Formats;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;

class ReadCommandTest extends Shell {
  private static final Path SAMPLES =
      Path.of(System.getProperty("thresh.root"), "scripting/engine/src/test/resources/formats");
  private static final String SYSLOG = "Dec 31 23:59:59 web1 sshd[42]: hello\n";

  /** What one run says of each text, which is in a file of no telling name. */
  private List<String> formatsOf(List<String> texts) throws IOException {
    List<String> args = new ArrayList<>(List.of("read"));
    for (String text : texts) {
      args.add(file("input" + args.size(), text));
    }
    terminals = "2";
    environment = Map.of("TERM", "dumb");
    return thresh(args.toArray(String[]::new))
        .err()
        .lines()
        .filter(line -> line.matches("thresh: (reading input|input\\d+: no ready format).*"))
        .map(line -> line.contains("no ready") ? "none" : line.replaceAll(".* ", ""))
        .toList();
  }

  @Test
  void recognisesEachFormatFromItsSample() throws IOException {
    List<String> names = List.copyOf(Formats.summaries().keySet());
    List<String> samples = new ArrayList<>();
    for (String name : names) {
      samples.add(Files.readString(SAMPLES.resolve(name + ".txt")));
    }
    assertThat(formatsOf(samples)).isEqualTo(names);
  }

  @Test
  void takesTheMostSpecificFormatThatReadsItAll() throws IOException {
    String proxy = "Mar  3 10:00:00 lb1 haproxy[42]: Proxy web started.\n";
    assertThat(
            formatsOf(
                List.of(
                    proxy,
                    proxy + SYSLOG,
                    "2025-03-03T10:00:00+01:00 web1 app[7]: INFO up\n",
                    "2025-03-03 10:00:00,123 INFO [main] com.example.App: user root\n",
                    "2025-03-03 10:00:00,123 - app - INFO - up\n")))
        .containsExactly("haproxy", "syslog", "syslog", "javaLog", "pythonLog");
  }

  @Test
  void tellsLookalikesApartInALineOrTwo() throws IOException {
    String stored = "\"time\":\"2025-03-03T10:00:00Z\",\"stream\":\"stdout\"";
    Map<String, String> formats =
        Map.of(
            "{" + stored + ",\"log\":\"up\\n\"}",
            "docker",
            "{\"log\":\"up\\n\"," + stored + ",\"pod\":\"web\"}",
            "jsonLines",
            "INFO:     Started\nWARNING:  Invalid request",
            "pythonLog",
            "INFO:web:10.0.0.1 - - [03/Mar/2025 10:00:00] \"GET / HTTP/1.1\" 200 -",
            "pythonLog",
            "[2025-03-03 10:00:00,123] INFO [shop.views:12] up",
            "pythonLog",
            "2025-03-03 10:00:00.123 UTC [7] INFO:  vacuuming",
            "postgres",
            "2025-03-03 10:00:00 web1 sshd[42]: hello",
            "syslog",
            "10:00:00.123 [main] ERROR a.B - lost\njava.io.IOException: at 09:59:00",
            "javaLog");
    assertThat(formatsOf(List.copyOf(formats.keySet())))
        .containsExactlyElementsOf(formats.values());
  }

  @Test
  void refusesRatherThanGuesses() throws IOException {
    List<String> texts =
        List.of(
            "Some notes on the release.\nIt says that a=b somewhere, and little else.\n",
            "2025-03-03 10:00:00, Info  loaded\n2025-03-03 10:00:01, Info  done\n",
            "Hello, all\nThis is a note, no more\n",
            "1,Ada,36\n2,Grace,45\n",
            "{\n  \"a\": 1,\n  \"b\": 2\n}\n",
            "W0303 10:00:00.000123 1 a.go:1] x\n" + "03/03 10:00:01 another log\n".repeat(3));
    assertThat(formatsOf(texts)).hasSameSizeAs(texts).containsOnly("none");
    terminals = "";
    assertFails(thresh("read", file("notes", texts.get(0))), "thresh draft notes");
  }

  @Test
  void aMissingYearComesFromTheFilesLastChange() throws IOException {
    String log = file("messages", SYSLOG);
    Files.setLastModifiedTime(Path.of(log), FileTime.from(Instant.parse("2019-12-31T12:00:00Z")));
    assertThat(thresh("read", log).out()).contains("\"2019-12-31T23:59:59\"");
    assertThat(thresh("read", log, "--arg", "before=2010-06-01", "--arg", "zone=+02:00").out())
        .contains("\"2009-12-31T23:59:59+02:00\"");
    assertFails(thresh("read", log, "--arg", "zones=UTC"), "--arg", "did you mean \"zone\"");
  }

  @Test
  void aPackedPipeLosesNothingToRecognition() throws IOException {
    var packed = new ByteArrayOutputStream();
    var expected = new StringBuilder();
    for (int n = 0; n < 20_000; n++) {
      expected.append("{\"n\":").append(n).append("}\n");
    }
    try (var gzip = new GZIPOutputStream(packed)) {
      gzip.write(expected.toString().getBytes(UTF_16));
    }
    var out = new ByteArrayOutputStream();
    InputStream in = new ByteArrayInputStream(packed.toByteArray());
    assertThat(Main.run(new Streams(in, out, out, "", Map.of()), "read")).isZero();
    assertThat(out.toString(UTF_8)).isEqualTo(expected.toString());
  }

  @Test
  void goesOnAfterAFileThatItCannotRead() throws IOException {
    Result result = thresh("read", path("gone"), file("empty", "\n"), file("a", "a=1 b=2\n"));
    assertThat(result)
        .isEqualTo(new Result(2, "{\"a\":\"1\",\"b\":\"2\"}\n", "thresh: gone: no such file\n"));
  }

  @Test
  void aTableWithoutAHeaderNeedsNames() throws IOException {
    String table = file("people.csv", "1;Ada\n");
    assertFails(thresh("read", table), "--arg names=");
    assertThat(thresh("read", table, "--arg", "names=id,name"))
        .isEqualTo(clean("{\"id\":\"1\",\"name\":\"Ada\"}\n"));
  }

  @Test
  void aStatedFormatIsNotQuestioned() {
    stdin = "hello\n";
    assertThat(thresh("read", "--as", "jsonLines").status()).isEqualTo(1);
    assertFails(thresh("read", "--as", "sislog"), "did you mean \"syslog\"");
  }

  @Test
  void followedFilesMustShareAFormat() throws IOException {
    assertFails(thresh("read", "-f", file("a", SYSLOG), file("b", "{}\n")), "syslog and jsonLines");
    assertFails(thresh("read", "-f", file("c", "")), "--as");
  }

  @Test
  void formatsListsThemAndPrintsAScriptThatRuns() throws IOException {
    assertThat(thresh("formats").out()).contains("\nsyslog       Syslog by RFC");
    stdin = SYSLOG;
    assertThat(thresh("run", file("mine.js", thresh("formats", "syslog").out())).out())
        .contains("\"pid\":42");
    assertFails(thresh("formats", "nope"), "there are accessLog, ");
  }

  @Test
  void grokPatternsNeedNoScript() throws IOException {
    stdin = "job 7\nnone\n";
    String patterns = file("patterns", "JOB job %{INT:id:int}");
    assertThat(thresh("read", "--grok", "%{JOB}", "--grok", "^n", "--patterns", patterns))
        .isEqualTo(clean("{\"id\":7}\n{\"id\":null}\n"));
    assertFails(thresh("read", "--grok", "%{JOB}"), "no pattern is named JOB");
    assertFails(
        thresh("read", "--grok", "a", "--patterns", path("absent")), "absent: no such file");
    assertFails(thresh("read", "--grok", "a", "--as", "csv"), "not both");
    assertFails(thresh("read", "--grok", "a", "--arg", "zone=UTC"), "--grok has none");
  }
}
