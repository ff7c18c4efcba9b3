package dev.thresh.record.run;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One of a parser's methods, at work on one input. */
interface Stage {
  /** Adds what a record becomes to a list. Throwing rejects the record. */
  void apply(@Nullable Object record, Place place, List<@Nullable Object> results);
}
