package dev.thresh.machine;

import dev.thresh.scan.raw.Words;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Takes transitions for one run, and tells a listener of each. */
final class Tracer {
  private final Consumer<? super Step> listener;

  // The last place whose line was worked out, so that a long record is counted through only once.
  private long countedTo = -1;
  private long line;

  Tracer(Consumer<? super Step> listener) {
    this.listener = listener;
  }

  Cursor.@Nullable Fault take(Edge edge, Cursor cursor, Feed feed) {
    Fragment value = feed.fragment(cursor.valueStart, cursor.valueEnd(edge));
    long tokenStart = feed.offsetOf(cursor.position);
    if (countedTo < feed.offsetOf(feed.start) || countedTo > tokenStart) {
      countedTo = feed.offsetOf(feed.start);
      line = feed.line;
    }
    line += Words.count(feed.bytes, (int) (countedTo - feed.offsetOf(0)), cursor.position, '\n');
    countedTo = tokenStart;
    Cursor.Fault fault = cursor.take(edge);
    if (fault == null) {
      listener.accept(
          new Step(
              edge.from.name,
              edge.token,
              edge.transition,
              cursor.state.name,
              value,
              tokenStart,
              feed.offsetOf(cursor.tokenEnd),
              line,
              cursor.depth));
    }
    return fault;
  }
}
