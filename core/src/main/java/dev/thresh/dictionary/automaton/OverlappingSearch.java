package dev.thresh.dictionary.automaton;

/** Gives every hit, by its end and then longest first. */
final class OverlappingSearch extends Search {
  private final Automaton automaton;
  private int endCount;

  /** The entry of {@link #ends} that the next hit ends at, and that hit's term. */
  private int place;

  private int pending;

  /** Windows overlap, and hits that end at or before this offset have been given. */
  private long givenTo;

  OverlappingSearch(Lookup lookup, Haystack haystack) {
    super(lookup, lookup.forward, haystack);
    automaton = lookup.forward;
  }

  @Override
  public boolean next() {
    while (place < endCount || searchNextWindow()) {
      int endUnit = ends[place];
      term = pending;
      int startUnit = endUnit - automaton.length(term);
      int shorter = automaton.shorter(term);
      // All ones after this end's last term. A branch here could not be predicted.
      int exhausted = (shorter - 1) >> 31;
      pending = shorter | (longestEnding[place + 1] & exhausted);
      place -= exhausted;
      if (!checksEdges || (isEdge(endUnit) && isEdge(startUnit))) {
        start = offsets[startUnit];
        end = offsets[endUnit];
        return true;
      }
    }
    return false;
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
        pending = longestEnding[place];
        return true;
      }
    }
    return false;
  }
}
