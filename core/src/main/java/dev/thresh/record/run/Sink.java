package dev.thresh.record.run;

import dev.thresh.grammar.tape.Tape;
import dev.thresh.record.Reject;
import org.jspecify.annotations.Nullable;

/** Is told what a reading finds, in input order. The arguments are valid during the call only. */
public interface Sink {
  /** A record whose value is an entry of the tape. */
  void matched(Tape tape, int entry, Place place);

  /** A record whose value is made. */
  void value(@Nullable Object value, Place place);

  /** A record that is already a line of JSON. Only if the job asked for JSON. */
  void json(byte[] bytes, int from, int to, Place place);

  /** Text that is no record, from the reject's first line to this one. */
  void rejected(Reject reject, long lastLine);

  /** Lines that are blank, or passed over by a rule. */
  void skipped(long firstLine, long lastLine);
}
