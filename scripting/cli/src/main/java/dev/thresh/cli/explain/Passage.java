package dev.thresh.cli.explain;

import dev.thresh.grammar.engine.Explanation;
import dev.thresh.machine.Step;
import java.util.List;

/**
 * A stretch of input that was read as one thing, with what was seen inside it. Positions index its
 * own bytes, which start at the start of a line.
 *
 * @param stop where a rule's match failed, or -1
 * @param steps a machine's transitions, less the number left out
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and the bytes are its own.
record Passage(
    Kind kind,
    long firstLine,
    long lastLine,
    byte[] bytes,
    List<Explanation.Taken> captures,
    int stop,
    List<Step> steps,
    long stepsLeftOut) {
  /** What the framing made of it, before any callback or method of the parser had its say. */
  enum Kind {
    MATCHED,
    REJECTED,
    SKIPPED
  }
}
