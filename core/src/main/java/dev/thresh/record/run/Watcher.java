package dev.thresh.record.run;

import dev.thresh.grammar.engine.Explanation;

/** Looks inside the matches of a reading, to explain them. */
public interface Watcher {
  /** Whether the record at this place is to be explained. */
  boolean wants(Place place);

  /** What its captures took, as positions in the place's buffer. The sink hears of it next. */
  void explained(Place place, Explanation explanation);
}
