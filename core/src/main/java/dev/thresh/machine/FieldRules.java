package dev.thresh.machine;

import static java.util.Objects.requireNonNull;

import dev.thresh.grammar.Limits;
import dev.thresh.grammar.Rule;
import dev.thresh.grammar.diagnose.Mismatch;
import dev.thresh.grammar.diagnose.Wording;
import dev.thresh.grammar.plan.EndCondition;
import dev.thresh.grammar.plan.Plan;
import dev.thresh.grammar.plan.Step;
import dev.thresh.grammar.run.Program;
import dev.thresh.grammar.run.RuleHandle;
import dev.thresh.grammar.run.Runner;
import dev.thresh.grammar.tape.Tape;
import dev.thresh.grammar.terminal.Anchor;
import dev.thresh.grammar.terminal.Scan;
import dev.thresh.grammar.terminal.Terminal;
import dev.thresh.record.read.RecordText;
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
  private final boolean[] givesText;
  private final Scan scan;

  FieldRules(@Nullable Program[] programs, Limits limits) {
    this.programs = programs;
    runners = new Runner[programs.length];
    namedRunners = new Runner[programs.length];
    scan = new Scan(limits);
    scan.tape.holdRecordsOnly();
    terminals = new Terminal[programs.length];
    givesText = new boolean[programs.length];
    for (int i = 0; i < programs.length; i++) {
      Program program = programs[i];
      if (program != null) {
        terminals[i] = onlyTerminal(program.plan().root());
        runners[i] = terminals[i] == null ? new Runner(program, scan) : null;
      }
      Terminal terminal = terminals[i];
      givesText[i] = program == null || (terminal != null && terminal.givesItsText());
    }
  }

  /** The tape that the matches add to. */
  Tape tape() {
    return scan.tape;
  }

  /** Whether making the value of the edge's rule, if it has one, runs the user's code. */
  boolean callsForValue(Edge edge) {
    Program program = programs[edge.index];
    return program != null && program.plan().traits().callsForValues();
  }

  /** Takes note that the buffer's contents have changed. */
  void load(MachineBuffer buffer, int movedBy) {
    scan.tape.shift(movedBy);
    Runner.load(scan, buffer.bytes);
  }

  /** Whether the edge's rule matches all of {@code [from, to)}. May throw as a runner does. */
  boolean accepts(Edge edge, MachineBuffer buffer, int from, int to) {
    int entries = scan.tape.size;
    boolean matches = match(edge, buffer, from, to);
    scan.tape.size = entries;
    return matches;
  }

  /** The same, adding the value of a match to the tape. */
  boolean match(Edge edge, MachineBuffer buffer, int from, int to) {
    scan.setLine(buffer.at, buffer.line);

    Terminal terminal = terminals[edge.index];
    if (terminal == null) {
      return run(requireNonNull(runners[edge.index]), buffer, from, to);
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

  /** Starts a count of steps that several calls of {@link #tryColumn} share. */
  void startColumns(MachineBuffer buffer) {
    scan.setLine(buffer.at, buffer.line);
    // No more than one field may take, so that passing a limit is left to match() to find.
    long steps = scan.limits.stepsPerByte();
    scan.start = buffer.at;
    scan.allow(buffer.at, steps, SPARE_BYTES, steps * SPARE_BYTES);
  }

  /** As {@link #match} with less to set up, for a field that may have no rule. May give up. */
  boolean tryColumn(Edge edge, MachineBuffer buffer, int from, int to, int column) {
    int entry = scan.tape.size;
    Terminal terminal = terminals[edge.index];
    if (terminal != null) {
      scan.begin = from;
      scan.start = from;
      scan.limit = to;
      if (terminal.match(scan, from) != to) {
        return false;
      }
    }
    if (givesText[edge.index]) {
      scan.tape.add(Tape.inColumn(Tape.TEXT, column), from, to);
      return true;
    } else if (terminal != null) {
      terminal.write(scan, from, to);
    } else if (match(edge, buffer, from, to)) {
      startColumns(buffer);
    } else {
      return false;
    }
    scan.tape.setColumn(entry, column);
    return true;
  }

  private boolean run(Runner runner, MachineBuffer buffer, int from, int to) {
    if (runner.plan().traits().needsLineNumbers()) {
      RecordText known = buffer.text(buffer.at, buffer.at, buffer.line);
      scan.places.startAt(known.start, known.column(), known.offset(), known.input.isText());
    }
    return runner.match(from, from, to) >= 0;
  }

  private static @Nullable Terminal onlyTerminal(Step root) {
    List<Step> parts = root.parts();
    return root.kind() == Step.Kind.ALL
            && parts.size() == 2
            && parts.get(0) instanceof Step.Read read
            && read.keep()
        ? read.terminal()
        : null;
  }

  /** Why the edge's rule does not match, worded as for a capture with the field's name. */
  Mismatch mismatch(Edge edge, @Nullable String key, int from, int to) {
    Runner runner = namedRunners[edge.index];
    if (runner == null) {
      Rule<?> named = requireNonNull(edge.rule).named(captureName(edge));
      runner =
          new Runner(
              Program.of(RuleHandle.nodeOf(named), Plan.Goal.VALUE, EndCondition.INPUT), scan);
      namedRunners[edge.index] = runner;
    }
    runner.match(from, from, to);
    Mismatch mismatch = runner.mismatch();
    List<String> expected = mismatch.expected().stream().map(FieldRules::reworded).toList();
    String owner =
        edge.storesField && edge.fieldName == null && key != null
            ? ", for the key " + Wording.quoted(key)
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
    return words.replace(Anchor.END_OF_INPUT.profile.description(), END_OF_FIELD);
  }
}
