package dev.thresh.dictionary.automaton;

/** Gives every hit, by its end and then longest first. */
final class OverlappingSearch extends Search {
  private final Automaton automaton;
  private int endCount;

  /** The next entry of {@link #ends}. */
  private int place;

  private int endUnit;

  /** The next term to try at {@link #endUnit}, or 0. */
  private int pending;

  /** Windows overlap, and hits that end at or before this offset have been given. */
  private long givenTo;

  OverlappingSearch(Lookup lookup, Haystack haystack) {
    super(lookup, lookup.forward, haystack);
    automaton = lookup.forward;
  }

  @Override
  public boolean next() {
    while (true) {
      if (pending == 0) {
        if (place == endCount && !searchNextWindow()) {
          return false;
        }
        endUnit = ends[place];
        pending = longestEnding[place++];
        if (checksEdges && !isEdge(endUnit)) {
          pending = 0;
          continue;
        }
        end = offsets[endUnit];
      }
      term = pending;
      pending = automaton.shorter(term);
      int startUnit = endUnit - automaton.length(term);
      if (!checksEdges || isEdge(startUnit)) {
        start = offsets[startUnit];
        return true;
      }
    }
  }

  /** Moves on to a window with something new in it. */
  private boolean searchNextWindow() {
    while (advance()) {
      endCount = automaton.findEnds(classes, count, ends, longestEnding);
      place = 0;
      while (place < endCount
          && offsets[ends[place]] < Math.max(0, givenTo - haystack.dropped) + 1) {
        place++;
      }
      givenTo = Math.max(givenTo, haystack.dropped + offsets[count]);
      if (place < endCount) {
        return true;
      }
    }
    return false;
  }
}
