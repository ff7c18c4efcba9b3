package dev.thresh.record.run;

import dev.thresh.grammar.Limits;
import dev.thresh.grammar.engine.Mismatch;
import dev.thresh.record.Reject;
import java.io.IOException;

/** A record for each line. Keeps nothing between records but the window's position. */
class LineReading extends RuleReading {
  LineReading(RuleFraming framing, Limits limits, Window window) {
    super(framing, limits, window);
  }

  @Override
  public final boolean advance(Sink sink) throws IOException {
    Window window = this.window;
    if (window.at == window.limit) {
      if (window.ended) {
        return window.finish(sink);
      }
      if (window.fill() == Window.Fill.FULL) {
        readOversized(sink);
      }
      return true;
    }
    int start = window.at;
    int next = window.nextLine(start);
    int end = window.textEnd(start, next);
    load();
    if (end - start > scan.limits.recordSize()) {
      readOversized(sink);
      return true;
    }
    boolean skipped;
    try {
      skipped = window.isBlank(start, end) || tests.isSkipped(start, end, next, window.line);
    } catch (RuntimeException e) {
      Reject reject = window.place(start, end, window.line).reject(Mismatch.of(e, start));
      window.moveToLine(next, 1);
      sink.rejected(reject, reject.firstLine());
      return true;
    }
    if (skipped) {
      sink.skipped(window.line, window.line);
      window.moveToLine(next, 1);
    } else {
      readRecord(end, next, sink);
    }
    return true;
  }

  /** Reads the record that starts with the line at the position. */
  void readRecord(int lineEnd, int next, Sink sink) {
    Place place = window.place(window.at, lineEnd, window.line);
    window.moveToLine(next, 1);
    matchWhole(place, sink);
  }

  /** Reads the record that starts with a line past the size limit. */
  void readOversized(Sink sink) {
    rejectOversizedLine(sink);
  }

  /** The last place in the window's whole lines at which a record must start, or the position. */
  int lastBoundary() {
    return window.limit;
  }
}
