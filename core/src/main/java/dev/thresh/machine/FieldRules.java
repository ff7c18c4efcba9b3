package dev.thresh.machine;

import static java.util.Objects.requireNonNull;

import dev.thresh.grammar.Limits;
import dev.thresh.grammar.Rule;
import dev.thresh.grammar.engine.Ending;
import dev.thresh.grammar.engine.Mismatch;
import dev.thresh.grammar.engine.Program;
import dev.thresh.grammar.engine.RuleHandle;
import dev.thresh.grammar.engine.Runner;
import dev.thresh.grammar.engine.Step;
import dev.thresh.grammar.tape.ValueReader;
import dev.thresh.grammar.terminal.Anchor;
import dev.thresh.grammar.terminal.Scan;
import dev.thresh.grammar.terminal.Terminal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Runs the rules that type a machine's fields, for one reading. */
final class FieldRules {
  private static final String END_OF_FIELD = "the end of the field";
  private static final int SPARE_BYTES = 1024;

  private final @Nullable Program[] programs;
  private final @Nullable Runner[] runners;
  private final @Nullable Runner[] namedRunners;
  private final @Nullable Terminal[] terminals;
  private final Scan scan;
  private final ValueReader values;

  FieldRules(@Nullable Program[] programs, Limits limits) {
    this.programs = programs;
    runners = new Runner[programs.length];
    namedRunners = new Runner[programs.length];
    scan = new Scan(limits);
    values = new ValueReader(scan.tape);
    terminals = new Terminal[programs.length];
    for (int i = 0; i < programs.length; i++) {
      Program program = programs[i];
      if (program != null) {
        terminals[i] = onlyTerminal(program);
        runners[i] = terminals[i] == null ? new Runner(program, scan) : null;
      }
    }
  }

  /** Whether making some field's value runs the user's code. */
  boolean haveCallback() {
    for (Program program : programs) {
      if (program != null && program.hasCallback()) {
        return true;
      }
    }
    return false;
  }

  /** Takes note that the feed's contents have changed. */
  void load(Feed feed) {
    Runner.load(scan, feed.bytes);
  }

  /** Whether the edge's rule matches all of {@code [from, to)}. May throw as a runner does. */
  boolean match(Edge edge, Feed feed, int from, int to) {
    scan.setLine(feed.start, feed.line);
    scan.tape.clear();
    Terminal terminal = terminals[edge.index];
    if (terminal == null) {
      return requireNonNull(runners[edge.index]).match(from, from, to) >= 0;
    }
    // Most fields are one terminal and a few bytes, which a runner would take longer to set up for.
    scan.begin = from;
    scan.start = from;
    scan.limit = to;
    scan.allow(to, scan.limits.stepsPerByte(), SPARE_BYTES, Long.MAX_VALUE);
    if (terminal.match(scan, from) != to) {
      return false;
    }
    terminal.write(scan, from, to);
    return true;
  }

  private static @Nullable Terminal onlyTerminal(Program program) {
    List<Step> parts = program.root().parts();
    return program.root() instanceof Step.All
            && parts.size() == 2
            && parts.get(0) instanceof Step.Read read
            && read.keep()
        ? read.terminal()
        : null;
  }

  /** The value of the last match. */
  @Nullable Object value() {
    return values.read(0);
  }

  /** Why the edge's rule does not match, worded as for a capture with the field's name. */
  Mismatch mismatch(Edge edge, @Nullable String key, int from, int to) {
    Runner runner = namedRunners[edge.index];
    if (runner == null) {
      Rule<?> named = requireNonNull(edge.rule).named(captureName(edge));
      runner = new Runner(Program.ofValue(RuleHandle.nodeOf(named), Ending.INPUT), scan);
      namedRunners[edge.index] = runner;
    }
    runner.match(from, from, to);
    Mismatch mismatch = runner.mismatch();
    List<String> expected = mismatch.expected().stream().map(FieldRules::reworded).toList();
    String owner =
        edge.storesField && edge.fieldName == null && key != null
            ? ", for the key " + Assembly.shown(key)
            : "";
    return new Mismatch(mismatch.at(), reworded(mismatch.reason()) + owner, expected);
  }

  private static String captureName(Edge edge) {
    if (edge.fieldName == null) {
      return edge.storesField ? "value" : "key";
    }
    // A capture may not have a name that looks like an integer, but a field may.
    return edge.fieldName.chars().allMatch(Character::isDigit)
        ? "field " + edge.fieldName
        : edge.fieldName;
  }

  private static String reworded(String words) {
    return words.replace(Anchor.END_OF_INPUT.description(), END_OF_FIELD);
  }
}
