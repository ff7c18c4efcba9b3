package dev.thresh.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.thresh.grammar.Rule;
import dev.thresh.grammar.engine.Ending;
import dev.thresh.grammar.engine.RuleHandle;
import dev.thresh.grammar.terminal.Anchor;
import dev.thresh.grammar.tree.Facts;
import dev.thresh.grammar.tree.Node;
import dev.thresh.record.Json;
import dev.thresh.record.Parser;
import dev.thresh.record.run.ParserHandle;
import dev.thresh.record.run.RuleFraming;
import dev.thresh.scripting.Thresh;
import dev.thresh.scripting.runtime.ScriptSession;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.function.Predicate;
import org.graalvm.polyglot.Value;

/**
 * Tells which scripts can read a file in pieces. A piece knows neither the records before it nor
 * how many lines they took, so a script that could see either gets whole files.
 */
final class Splitting {
  private Splitting() {}

  /** Whether the parser itself allows it, its callbacks aside. */
  static boolean isSafe(Parser<?> parser) {
    var handle = (ParserHandle<?>) parser;
    return handle.framing() instanceof RuleFraming framing
        && (framing.ending() == Ending.LINE || framing.ending() == Ending.BLOCK)
        && !handle.remembersRecords()
        && !hasLineNumber(framing.rule());
  }

  /** Tells whether a line begins a record, for a parser that is safe to split. */
  static Predicate<byte[]> recordStarts(Parser<?> parser) {
    var handle = (ParserHandle<?>) parser;
    return ((RuleFraming) handle.framing()).recordStarts(handle.limits());
  }

  /**
   * Loads the script once more, watching for a {@code map} or {@code filter} that takes {@code
   * {file, line}}, and for a {@code where} on {@code lineNumber}, as a {@code skip} may have.
   */
  static boolean callbacksSeeLines(Thresh thresh, Path script) {
    try (var session = (ScriptSession) thresh.open()) {
      return session.guarded(
          () -> {
            Value seen = session.evaluate("watch.js", watcher());
            session.withConsole(
                (level, text) -> {},
                () ->
                    session.evaluateModule("watched", "import " + Json.toText(script.toString())));
            Value tested = seen.getMember("tested");
            for (long i = 0; i < tested.getArraySize(); i++) {
              if (session.realm().unwrap(tested.getArrayElement(i)) instanceof Rule<?> rule
                  && hasLineNumber(RuleHandle.nodeOf(rule))) {
                return true;
              }
            }
            return seen.getMember("takesOrigin").asBoolean();
          });
    }
  }

  private static String watcher() {
    try (InputStream in = requireNonNull(Splitting.class.getResourceAsStream("watch.js"))) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static boolean hasLineNumber(Node rule) {
    return new Facts(true)
        .reachable(rule).stream()
            .anyMatch(
                node -> node instanceof Node.Token token && token.terminal() == Anchor.LINE_NUMBER);
  }
}
