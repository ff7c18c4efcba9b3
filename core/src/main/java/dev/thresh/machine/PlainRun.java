package dev.thresh.machine;

import dev.thresh.grammar.Limits;
import dev.thresh.grammar.ParseException;
import dev.thresh.grammar.engine.Mismatch;
import dev.thresh.scan.raw.Interrupts;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** One run of a machine for its callbacks and its result. Actions play no part in it. */
final class PlainRun {
  private static final int SHOWN_AFTER = 256;

  private final Feed feed;
  private final Cursor cursor;
  private final Limits limits;
  private final int longestValue;
  private final @Nullable Tracer tracer;

  PlainRun(Feed feed, Cursor cursor, Limits limits, @Nullable Tracer tracer) {
    this.feed = feed;
    this.cursor = cursor;
    this.limits = limits;
    this.tracer = tracer;
    // What is in memory already needs no bound.
    longestValue = feed.ended ? Integer.MAX_VALUE : limits.recordSize();
  }

  TransitionParser.Result run() throws IOException {
    while (true) {
      Edge edge = cursor.seek(feed.bytes, feed.filled, feed.isLast());
      if (cursor.position - cursor.valueStart > longestValue) {
        throw failure(Faults.oversized(cursor.valueStart, limits));
      } else if (edge != null) {
        take(edge);
      } else if (feed.failure != null) {
        throw feed.failure;
      } else if (feed.ended) {
        return new TransitionParser.Result(
            feed.fragment(cursor.valueStart, feed.filled), cursor.state.name);
      } else {
        feed.moveStart(cursor.valueStart);
        cursor.shift(feed.refill());
      }
    }
  }

  private void take(Edge edge) {
    Interrupts.check();
    if (edge.callback != null) {
      edge.callback.accept(feed.fragment(cursor.valueStart, cursor.valueEnd(edge)), edge.from.name);
    }
    Cursor.Fault fault = tracer == null ? cursor.take(edge) : tracer.take(edge, cursor, feed);
    if (fault != null) {
      throw failure(Faults.of(fault, edge, cursor.position, limits));
    }
  }

  private ParseException failure(Mismatch mismatch) {
    feed.moveStart(mismatch.at());
    return feed.rejectStart(SHOWN_AFTER, mismatch).toException();
  }
}
