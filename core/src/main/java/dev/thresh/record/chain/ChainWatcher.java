package dev.thresh.record.chain;

import dev.thresh.grammar.diagnose.Explanation;
import dev.thresh.record.read.RecordText;
import dev.thresh.record.read.Watcher;

/** Follows one line of the input through joins and pipes. */
public interface ChainWatcher extends Watcher {
  /** The line's number; 0 while it is not known. */
  long line();

  /** Gets the explanation of an inner parser's match of the text that the line gave. */
  void piped(RecordText text, Explanation explanation);

  @Override
  default boolean wants(RecordText text) {
    return text.line <= line() && line() <= text.lastLine;
  }
}
