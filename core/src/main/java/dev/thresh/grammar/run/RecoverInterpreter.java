package dev.thresh.grammar.run;

import dev.thresh.grammar.diagnose.Trace;
import dev.thresh.grammar.plan.Step;
import dev.thresh.grammar.tape.Tape;

/**
 * Runs {@code recover} for an {@link Interpreter}. The rule runs under a fork of the trace, whose
 * farthest failure is then that rule's own: the error to note, and the place to skip from.
 */
final class RecoverInterpreter {
  private RecoverInterpreter() {}

  static int recover(Interpreter engine, Step.Recover recover, int at) {
    Tape tape = engine.tape;
    if (!engine.trace.mayRecover()) {
      return engine.run(recover.inner(), at);
    }
    int entries = tape.size;
    Trace outer = engine.trace;
    Trace inner = outer.fork();
    watchWith(engine, inner);
    int end = engine.run(recover.inner(), at);
    watchWith(engine, outer);
    int resumed = end < 0 && inner.hasRoomForError() ? resume(engine, recover, at, inner.at) : -1;
    if (resumed < 0) {
      outer.join(inner);
      return end;
    }
    outer.recovered(inner);
    tape.size = entries;
    if (recover.keep()) {
      tape.add(Tape.CONSTANT, at, at, null);
    }
    return resumed;
  }

  private static void watchWith(Interpreter engine, Trace watcher) {
    engine.trace = watcher;
    engine.scan.faults = watcher;
  }

  /** Where to go on after a rule that started at one position failed at another; or -1. */
  private static int resume(Interpreter engine, Step.Recover recover, int start, int failure) {
    // The follow cannot see out of a lazy rule, but an open bracket's partner surely follows.
    if (engine.trace.closesBracketAt(start) || engine.probeQuietly(recover.follow(), start) >= 0) {
      return -1;
    }
    int end = engine.probeQuietly(recover.resume(), Math.max(start, failure));
    return end == start ? engine.probeQuietly(recover.resume(), engine.nextCharacter(start)) : end;
  }
}
