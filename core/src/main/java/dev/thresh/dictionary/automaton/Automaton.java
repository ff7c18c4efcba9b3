package dev.thresh.dictionary.automaton;

import java.util.AbstractList;
import java.util.List;
import java.util.Objects;

/**
 * An Aho-Corasick automaton over classes. A state is a slot of a double array: its child for a
 * class is in slot {@code base + class}, if that slot names it as parent. The first states, which
 * are the shallow and busy ones, also have full rows in a dense table.
 *
 * <p>A <em>term</em> is a distinct spelling. Terms are numbered from 1, and 0 is none.
 */
final class Automaton {
  static final int ROOT = 0;
  static final int NO_STATE = -1;

  // A state's fields lie side by side, so that a step touches one cache line.
  static final int FIELDS = 4;
  static final int PARENT = 0;
  static final int BASE = 1;

  /** The state of the longest proper suffix; always shallower, so following it ends at the root. */
  static final int FALLBACK = 2;

  /** The longest term that ends here. */
  static final int TERM = 3;

  private final int[] states;
  private final int[] dense;
  private final int classCount;
  private final int denseStates;

  /** For each term, its length and then the next shorter term that ends where it does. */
  private final int[] terms;

  private final int[] keyStarts;
  private final String[] keys;

  Automaton(
      int[] states, int[] dense, int classCount, int[] terms, int[] keyStarts, String[] keys) {
    this.states = states;
    this.dense = dense;
    this.classCount = classCount;
    this.denseStates = dense.length / classCount;
    this.terms = terms;
    this.keyStarts = keyStarts;
    this.keys = keys;
  }

  /** The state one unit deeper, or {@link #NO_STATE}. */
  int child(int state, int unitClass) {
    int slot = states[state * FIELDS + BASE] + unitClass;
    return states[slot * FIELDS + PARENT] == state ? slot : NO_STATE;
  }

  int next(int from, int unitClass) {
    int state = from;
    while (state >= denseStates) {
      int slot = states[state * FIELDS + BASE] + unitClass;
      if (states[slot * FIELDS + PARENT] == state) {
        return slot;
      }
      state = unitClass == 0 ? ROOT : states[state * FIELDS + FALLBACK];
    }
    return dense[state * classCount + unitClass];
  }

  /**
   * Runs over the first {@code count} classes, listing each place where a term ends (the index
   * after its last unit) and the longest term there.
   *
   * @return how many places there are
   */
  int findEnds(int[] classes, int count, int[] ends, int[] longest) {
    int found = 0;
    int state = ROOT;
    for (int i = 0; i < count; i++) {
      state = next(state, classes[i]);
      int term = termAt(state);
      // Written every time and kept if there is a term: a branch here could not be predicted.
      ends[found] = i + 1;
      longest[found] = term;
      found += -term >>> 31;
    }
    return found;
  }

  int termAt(int state) {
    return states[state * FIELDS + TERM];
  }

  /** In units. */
  int length(int term) {
    return terms[2 * term];
  }

  int shorter(int term) {
    return terms[2 * term + 1];
  }

  String key(int term) {
    return keys[keyStarts[term]];
  }

  List<String> keys(int term) {
    return new AbstractList<>() {
      @Override
      public String get(int index) {
        return keys[keyStarts[term] + Objects.checkIndex(index, size())];
      }

      @Override
      public int size() {
        return keyStarts[term + 1] - keyStarts[term];
      }
    };
  }

  /** The most terms that end in one place. */
  int deepestNesting() {
    int[] nesting = new int[terms.length / 2];
    int deepest = 0;
    // Terms are numbered by length, so a shorter one has been seen already.
    for (int term = 1; term < nesting.length; term++) {
      nesting[term] = nesting[shorter(term)] + 1;
      deepest = Math.max(deepest, nesting[term]);
    }
    return deepest;
  }

  /** The length of the longest term, in units. */
  int longestLength() {
    return terms[terms.length - 2];
  }
}
