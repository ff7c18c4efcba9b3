package dev.thresh.dictionary.automaton;

import java.util.Arrays;

/**
 * Gives leftmost-longest hits in linear time. It notes the longest term that starts at each unit of
 * the window, and then hops from one to the next.
 */
final class LongestSearch extends Search {
  private final Automaton automaton;
  private int[] longestStarting = {};

  /** The first unit at which the next hit may start. */
  private int unit;

  /** Nothing starts in the window from this unit on. */
  private int unitLimit;

  LongestSearch(Lookup lookup, Haystack haystack) {
    this(lookup, lookup.backward == null ? lookup.forward : lookup.backward, haystack);
  }

  private LongestSearch(Lookup lookup, Automaton automaton, Haystack haystack) {
    super(lookup, automaton, haystack);
    this.automaton = automaton;
  }

  @Override
  public boolean next() {
    while (true) {
      for (int at = unit; at < unitLimit; at++) {
        if (longestStarting[at] != 0 && (!checksEdges || isEdge(at))) {
          term = longestStarting[at];
          unit = at + automaton.length(term);
          start = offsets[at];
          end = offsets[unit];
          position = Math.max(position, end);
          return true;
        }
      }
      unit = 0;
      unitLimit = 0;
      if (!advance()) {
        return false;
      }
      if (longestStarting.length < count) {
        longestStarting = new int[classes.length];
      }
      if (lookup.backward == null) {
        noteFromEnds();
      } else {
        noteBackwards();
      }
    }
  }

  /** Tries every term at every end, which is cheap while few terms end in one place. */
  private void noteFromEnds() {
    int endCount = automaton.findEnds(classes, count, ends, longestEnding);
    if (endCount == 0) {
      return;
    }
    unitLimit = Math.min(decided, ends[endCount - 1]);
    unit = Math.max(0, ends[0] - automaton.longestLength());
    Arrays.fill(longestStarting, 0, count, 0);
    for (int place = 0; place < endCount; place++) {
      if (!checksEdges || isEdge(ends[place])) {
        for (int found = longestEnding[place]; found != 0; found = automaton.shorter(found)) {
          longestStarting[ends[place] - automaton.length(found)] = found;
        }
      }
    }
  }

  /** Read backwards, the longest term that ends at a unit is the longest that starts there. */
  private void noteBackwards() {
    int state = Automaton.ROOT;
    for (int at = count - 1; at >= 0; at--) {
      state = automaton.next(state, classes[at]);
      int found = automaton.termAt(state);
      while (found != 0 && checksEdges && !isEdge(at + automaton.length(found))) {
        found = automaton.shorter(found);
      }
      longestStarting[at] = found;
    }
    unitLimit = decided;
  }
}
