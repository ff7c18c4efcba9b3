package dev.thresh.record.run;

import dev.thresh.grammar.engine.Runner;
import dev.thresh.grammar.terminal.Scan;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/** A framing's {@code skip} and {@code startsWith}, each tried on one line of a scan's bytes. */
final class LineTests {
  private final Scan scan;
  private final @Nullable Runner skip;
  private final @Nullable Runner startsWith;

  LineTests(RuleFraming framing, Scan scan) {
    this.scan = scan;
    skip = framing.skip == null ? null : new Runner(framing.skip, scan);
    startsWith = framing.startsWith == null ? null : new Runner(framing.startsWith, scan);
  }

  long stepsOfSkip() {
    return skip == null ? 0 : skip.mostSteps();
  }

  boolean isSkipped(int start, int end, long line) {
    return skip != null && endOfMatch(skip, start, end, line) >= 0;
  }

  boolean endsGroup(int start, int end, long line) {
    return isSkipped(start, end, line)
        || (startsWith != null && endOfMatch(startsWith, start, end, line) >= 0);
  }

  /** Where a skip that may span lines ends, or -1. */
  int endOfSkip(int start, int limit, long line) {
    scan.hitEnd = false;
    return skip == null ? -1 : endOfMatch(skip, start, limit, line);
  }

  private int endOfMatch(Runner test, int start, int limit, long line) {
    scan.setLine(start, line);
    try {
      return test.match(start, start, limit);
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException e) {
      // The line then goes to the record's rule, so it is a record or a reject and is not lost.
      return -1;
    }
  }
}
