package dev.thresh.record.plan;

import dev.thresh.grammar.ValueType;
import dev.thresh.grammar.terminal.Traits;
import dev.thresh.record.read.Reading;
import dev.thresh.record.read.ReadingJob;
import java.io.IOException;
import java.util.List;

/**
 * A way of cutting input into records: by a rule, a machine, a table's rows and so on. Immutable.
 */
public interface Framing {
  /** Starts on an input. */
  Reading open(ReadingJob job) throws IOException;

  /** What the records look like, to Java or in a table's columns. */
  ValueType type(boolean forTable);

  /** What reading involves. */
  Traits traits();

  /** A framing that may leave out every other column; this one, if it cannot. */
  default Framing narrowedTo(List<String> columns) {
    return this;
  }
}
