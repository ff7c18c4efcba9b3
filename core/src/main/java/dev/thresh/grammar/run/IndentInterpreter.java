package dev.thresh.grammar.run;

import dev.thresh.grammar.plan.Step;
import dev.thresh.grammar.terminal.LineEnd;
import dev.thresh.grammar.terminal.Scan;

/**
 * Runs {@code indented} for an {@link Interpreter}. An {@link IndentedBlock} judges the margins.
 */
final class IndentInterpreter {
  private IndentInterpreter() {}

  static int indented(Interpreter engine, Step.Indented indented, int at) {
    Scan scan = engine.scan;
    int item = engine.run(indented.gap(), at);
    IndentedBlock block = IndentedBlock.open(scan, at, item);
    if (block == null) {
      engine.trace.missed("an indented line", item);
      return -1;
    }
    int end = engine.run(indented.item(), item);
    while (end > item) {
      item = engine.run(indented.gap(), end);
      int next = block.next(scan, end, item);
      if (next != IndentedBlock.CONTINUES) {
        if (item < scan.limit && !IndentedBlock.startsLine(scan, end, item)) {
          engine.trace.missed(LineEnd.INSTANCE, item);
        }
        return next == IndentedBlock.ENDS ? end : -1;
      }
      int further = engine.attempt(indented.item(), item);
      if (further < 0 && !block.needsEveryLine()) {
        return end;
      }
      end = further;
    }
    return end;
  }
}
