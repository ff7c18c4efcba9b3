package dev.thresh.record.run;

import dev.thresh.grammar.engine.Program;
import dev.thresh.grammar.engine.Runner;
import dev.thresh.grammar.terminal.Scan;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/** A framing's {@code skip} and {@code startsWith}, each tried on one line of a scan's bytes. */
final class LineTests {
  private record Trial(Runner runner, Program program) {}

  private final Scan scan;
  private final @Nullable Trial skip;
  private final @Nullable Trial startsWith;

  LineTests(RuleFraming framing, Scan scan) {
    this.scan = scan;
    skip = trialOf(framing.skip);
    startsWith = trialOf(framing.startsWith);
  }

  private @Nullable Trial trialOf(@Nullable Program program) {
    return program == null ? null : new Trial(new Runner(program, scan), program);
  }

  long stepsOfSkip() {
    return skip == null ? 0 : skip.runner().mostSteps();
  }

  /**
   * Whether to drop the line whose text is {@code [start, end)} and which is followed at next.
   * Throws what either test throws on it.
   */
  boolean isSkipped(int start, int end, int next, long line) {
    if (skip != null && passes(skip, start, end, next, line)) {
      return true;
    }
    if (startsWith != null && startsWith.program().hasTest()) {
      passes(startsWith, start, end, next, line);
    }
    return false;
  }

  boolean endsGroup(int start, int end, int next, long line) {
    try {
      return (skip != null && passes(skip, start, end, next, line))
          || (startsWith != null && passes(startsWith, start, end, next, line));
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException rejectedWhenItsTurnComes) {
      return true;
    }
  }

  /** Where a skip that may span lines ends, or -1. */
  int endOfSkip(int start, int limit, long line) {
    scan.hitEnd = false;
    scan.setLine(start, line);
    return skip == null ? -1 : skip.runner().match(start, start, limit);
  }

  private boolean passes(Trial test, int start, int end, int next, long line) {
    scan.setLine(start, line);
    // The line comes without its break, so that $ and end match, unless the rule asks for one.
    return test.runner().match(start, start, end) >= 0
        || (test.program().spellsLineBreak()
            && next > end
            && test.runner().match(start, start, next) >= 0);
  }
}
