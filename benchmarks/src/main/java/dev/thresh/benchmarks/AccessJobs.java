package dev.thresh.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.krakens.grok.api.Grok;
import io.krakens.grok.api.GrokCompiler;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Value;
import org.graalvm.polyglot.proxy.ProxyExecutable;
import org.jspecify.annotations.Nullable;

/** An Apache access log, from bytes to the eleven values of each line. */
final class AccessJobs {
  private static final Pattern LINE =
      Pattern.compile(
          "([^ ]+) ([^ ]+) ([^ ]+) \\[([^]]{26})] \"([^ ]+) ([^ ]+) ([^\"]*)\" (\\d+) ([^ ]+) \"([^\"]*)\" \"([^\"]*)\"");
  private static final String MONTHS = "JanFebMarAprMayJunJulAugSepOctNovDec";

  private AccessJobs() {}

  static Job rows(byte[] log) {
    return new Job(log.length)
        .with("Thresh", () -> Samples.reading("access-log.js", log))
        .with("java-grok", () -> grok(log))
        .with("java.util.regex", () -> values -> regex(log, values))
        .with("Thresh's machine", () -> Samples.reading("access-log-machine.js", log));
  }

  static Job filter(byte[] log) {
    return new Job(log.length)
        .with("Thresh", () -> Samples.reading("failed-requests.js", log))
        .with("GraalJS RegExp", () -> regExp(log));
  }

  private static BufferedReader linesOf(byte[] log) {
    return new BufferedReader(new InputStreamReader(new ByteArrayInputStream(log), UTF_8), 1 << 16);
  }

  private static void regex(byte[] log, Consumer<@Nullable Object> values) throws IOException {
    Matcher matcher = LINE.matcher("");
    BufferedReader lines = linesOf(log);
    for (String line = lines.readLine(); line != null; line = lines.readLine()) {
      if (matcher.reset(line).matches()) {
        values.accept(matcher.group(1));
        values.accept(matcher.group(2));
        values.accept(matcher.group(3));
        values.accept(time(line, matcher.start(4)));
        values.accept(matcher.group(5));
        values.accept(matcher.group(6));
        values.accept(matcher.group(7));
        values.accept(Integer.parseInt(line, matcher.start(8), matcher.end(8), 10));
        values.accept(
            line.charAt(matcher.start(9)) == '-'
                ? null
                : Long.valueOf(Long.parseLong(line, matcher.start(9), matcher.end(9), 10)));
        values.accept(matcher.group(10));
        values.accept(matcher.group(11));
      }
    }
  }

  /** By position, which is several times as fast as a DateTimeFormatter. */
  private static OffsetDateTime time(String text, int at) {
    int month = MONTHS.indexOf(text.substring(at + 3, at + 6)) / 3 + 1;
    int offset =
        (two(text, at + 22) * 60 + two(text, at + 24)) * (text.charAt(at + 21) == '-' ? -60 : 60);
    return OffsetDateTime.of(
        two(text, at + 7) * 100 + two(text, at + 9),
        month,
        two(text, at),
        two(text, at + 12),
        two(text, at + 15),
        two(text, at + 18),
        0,
        ZoneOffset.ofTotalSeconds(offset));
  }

  private static int two(String text, int at) {
    return (text.charAt(at) - '0') * 10 + text.charAt(at + 1) - '0';
  }

  private static Contender grok(byte[] log) {
    GrokCompiler compiler = GrokCompiler.newInstance();
    compiler.registerDefaultPatterns();
    Grok grok = compiler.compile("%{COMBINEDAPACHELOG}", true);
    return values -> {
      BufferedReader lines = linesOf(log);
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        Map<String, Object> fields = grok.match(line).capture();
        if (!fields.isEmpty()) {
          List.of("clientip", "ident", "auth").forEach(name -> values.accept(fields.get(name)));
          values.accept(time(String.valueOf(fields.get("timestamp")), 0));
          values.accept(fields.get("verb"));
          values.accept(fields.get("request"));
          values.accept("HTTP/" + fields.get("httpversion"));
          values.accept(Integer.valueOf(String.valueOf(fields.get("response"))));
          values.accept(fields.get("bytes") instanceof String size ? Long.valueOf(size) : null);
          values.accept(fields.get("referrer"));
          values.accept(fields.get("agent"));
        }
      }
    };
  }

  private static Contender regExp(byte[] log) throws IOException {
    Context context =
        Context.newBuilder("js").option("engine.WarnInterpreterOnly", "false").build();
    Value job;
    try (InputStream script =
        requireNonNull(AccessJobs.class.getResourceAsStream("filter-by-regexp.js"))) {
      job = context.eval("js", new String(script.readAllBytes(), UTF_8));
    }
    List<String> names =
        List.of(
            "client",
            "ident",
            "user",
            "time",
            "method",
            "path",
            "protocol",
            "status",
            "size",
            "referrer",
            "agent");
    return values -> {
      ProxyExecutable emit =
          hit -> {
            names.forEach(name -> values.accept(hit[0].getMember(name).as(Object.class)));
            return true;
          };
      job.executeVoid(new String(log, UTF_8), emit);
    };
  }
}
