package dev.thresh.grammar.run;

import dev.thresh.grammar.plan.Plan;
import dev.thresh.grammar.plan.Step;
import dev.thresh.grammar.terminal.Scan;
import java.util.Arrays;

/** What one thread's searches remember from match to match of one program. */
public final class SearchMemory {
  /** What {@link #recall} gives when the search has to be made. */
  public static final int UNKNOWN = -2;

  // The last search of each Seek: from any place in [from, to] it has the same result.
  private static final class Search {
    long epoch = -1;
    int begin;
    int limit;
    int from;
    int to;
    boolean found;
    boolean hitEnd;
  }

  private final Search[] searches;
  private final boolean[] gathered;

  SearchMemory(Plan plan) {
    searches = new Search[plan.seeks()];
    Arrays.setAll(searches, id -> new Search());
    gathered = new boolean[plan.gatherParts().size()];
  }

  /**
   * The result of a seek from here, if an earlier one covered this place; else {@link #UNKNOWN}.
   */
  public int recall(int id, Scan scan, int at) {
    Search last = searches[id];
    if (last.epoch != scan.epoch || last.limit != scan.limit || at < last.from || at > last.to) {
      return UNKNOWN;
    }
    scan.hitEnd |= last.hitEnd;
    return last.found ? last.to : -1;
  }

  /** The same for a field, whose stop may match at the start of this record and not of the last. */
  int recallField(int id, Scan scan, int at) {
    return searches[id].begin == scan.begin ? recall(id, scan, at) : UNKNOWN;
  }

  /** Notes that a seek went from one place to another, and gives its result. */
  public int remember(int id, Scan scan, int from, int to, boolean found) {
    Search last = searches[id];
    last.epoch = scan.epoch;
    last.begin = scan.begin;
    last.limit = scan.limit;
    last.from = from;
    // A stop found at the limit, as "end" is, may not be there once more input has come.
    last.to = scan.reached(to);
    last.found = found;
    last.hitEnd = scan.hitEnd;
    return found ? to : -1;
  }

  /** Notes that a part of a gather was found. */
  public void gathered(int id) {
    if (id != Step.Find.UNCOUNTED) {
      gathered[id] = true;
    }
  }

  /** Forgets which parts were found. */
  public void forgetGathered() {
    Arrays.fill(gathered, false);
  }

  /** Whether a part of a gather has been found since then. */
  public boolean wasGathered(int id) {
    return gathered[id];
  }
}
