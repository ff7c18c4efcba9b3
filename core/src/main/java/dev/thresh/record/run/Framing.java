package dev.thresh.record.run;

import dev.thresh.grammar.Limits;
import dev.thresh.grammar.ValueType;
import dev.thresh.source.Input;
import java.io.IOException;
import java.util.List;

/** A way of cutting input into records. Immutable. */
public interface Framing {
  /**
   * What one run asks of a reading.
   *
   * @param json whether records go straight out as JSON, so that other threads may write it
   * @param beforeWaiting to be run before a read that may block, so that output is not held up
   */
  record Job(Input input, Limits limits, int threads, boolean json, Runnable beforeWaiting) {}

  /** Starts on an input. */
  Reading open(Job job) throws IOException;

  /** What the records look like. */
  ValueType type();

  /** A framing whose records need have only these columns, or this one. */
  default Framing narrowedTo(List<String> columns) {
    return this;
  }

  /** Whether a record's value on the tape may run the user's code. */
  default boolean hasCallback() {
    return false;
  }
}
