package dev.thresh.grammar.run;

import dev.thresh.grammar.diagnose.Trace;
import dev.thresh.grammar.plan.Step;
import dev.thresh.grammar.terminal.Scan;

/**
 * Runs the steps that search, for an {@link Interpreter}, by trying one character after another.
 */
final class SearchInterpreter {
  private SearchInterpreter() {}

  static int find(Interpreter engine, Step.Find find, int at) {
    if (findFrom(engine, find, at, false) >= 0) {
      engine.memory.gathered(find.id());
    }
    return at;
  }

  static int findAll(Interpreter engine, Step.FindAll all, int at) {
    int from = at;
    while (from >= 0) {
      from = findFrom(engine, all, from, true);
    }
    return engine.scan.reached(engine.scan.limit);
  }

  static int seek(Interpreter engine, Step.Seek seek, int start) {
    Scan scan = engine.scan;
    int from = engine.trace.detour(seek, start, start);
    boolean atOnce =
        seek.checksEdges()
            && from == start
            && scan.followsText(from)
            && engine.probeQuietly(seek.inner(), from) >= 0;
    int end = atOnce ? from : recall(engine, seek, from);
    if (end == SearchMemory.UNKNOWN) {
      int outerSearchAt = scan.searchAt;
      int at = from;
      boolean found = engine.probeQuietly(seek.inner(), tryAt(engine, seek, at)) >= 0;
      while (!found
          && !(seek.withinLine() ? scan.isAtLineEnd(at) : scan.reached(at) == scan.limit)) {
        at = engine.nextCharacter(at);
        found = engine.probeQuietly(seek.inner(), tryAt(engine, seek, at)) >= 0;
      }
      scan.searchAt = outerSearchAt;
      end = engine.memory.remember(seek.id(), scan, from, at, found);
    }
    if (end >= 0) {
      engine.trace.decided(seek, start, end, end);
    } else if (engine.trace.notesFailures()) {
      explainSeek(engine, seek, start);
    }
    return end;
  }

  private static int recall(Interpreter engine, Step.Seek seek, int from) {
    return seek.withinLine()
        ? engine.memory.recallField(seek.id(), engine.scan, from)
        : engine.memory.recall(seek.id(), engine.scan, from);
  }

  /** Says what a seek was after, by trying that once more where it gave up. */
  private static void explainSeek(Interpreter engine, Step.Seek seek, int start) {
    Scan scan = engine.scan;
    int lineEnd = scan.lineEndFrom(start);
    scan.spend(start, lineEnd);
    if (seek.withinLine()) {
      Trace.Frame frames = engine.trace.closeField(start, lineEnd);
      engine.probe(seek.inner(), lineEnd);
      engine.trace.reopen(frames);
    } else {
      engine.trace.soughtInVain(seek.inner(), lineEnd == scan.limit ? lineEnd : start);
    }
  }

  /** Runs a search's part at its first match from a position on, and gives its end or -1. */
  private static int findFrom(
      Interpreter engine, Step.Search search, int from, boolean mustTakeText) {
    Scan scan = engine.scan;
    int end =
        search.checksEdges() && scan.followsText(from)
            ? findAt(engine, search.inner(), from, mustTakeText)
            : -1;
    int outerSearchAt = scan.searchAt;
    for (int at = from; end < 0; at = end < 0 ? engine.nextCharacter(at) : at) {
      end = findAt(engine, search.inner(), tryAt(engine, search, at), mustTakeText);
      if (end < 0 && scan.reached(at) == scan.limit) {
        break;
      }
    }
    scan.searchAt = outerSearchAt;
    return end;
  }

  private static int findAt(Interpreter engine, Step step, int at, boolean mustTakeText) {
    int entries = engine.tape.size;
    engine.trace.beginSearch();
    int end = engine.attempt(step, at);
    engine.trace.endSearch();
    if (end > at || (end == at && !mustTakeText)) {
      return end;
    }
    engine.tape.size = entries;
    return -1;
  }

  private static int tryAt(Interpreter engine, Step.Search search, int at) {
    if (search.checksEdges()) {
      engine.scan.searchAt = at;
    }
    return at;
  }
}
