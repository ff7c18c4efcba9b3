package dev.thresh.dictionary.automaton;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * An Aho-Corasick automaton over classes. A state is a slot of a double array: its child for a
 * class is in slot {@code base + class}, if that slot names it as parent. A small automaton also
 * has a dense table, which takes a unit in one step.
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

  /** If no term is shorter than this, most words of a text can be passed over. */
  private static final int WORTH_SKIPPING = 6;

  final int[] states;

  /** The low byte of the class that leads to each slot, which spares most misses a far look. */
  final byte[] labels;

  /** The state after the root, for each class. */
  final int[] fromRoot;

  private final int classCount;

  /**
   * Empty, or a row for each state: a state for each class, as the index of its row, then a term.
   */
  private final int[] dense;

  /** For each term, its length and then the next shorter term that ends where it does. */
  private final int[] terms;

  private final int[] keyStarts;
  private final String[] keys;

  /** Each term's first key, which spares a hit one miss of the cache. */
  private final String[] firstKeys;

  Automaton(
      int[] states,
      byte[] labels,
      int[] dense,
      int classCount,
      int[] terms,
      int[] keyStarts,
      String[] keys) {
    this.states = states;
    this.labels = labels;
    this.dense = dense;
    this.classCount = classCount;
    this.terms = terms;
    this.keyStarts = keyStarts;
    this.keys = keys;
    firstKeys = new String[keyStarts.length - 1];
    Arrays.setAll(
        firstKeys, term -> keyStarts[term] < keyStarts[term + 1] ? keys[keyStarts[term]] : "");
    fromRoot = new int[classCount];
    Arrays.setAll(fromRoot, unitClass -> next(states, ROOT, unitClass));
  }

  /** The state one unit deeper, or {@link #NO_STATE}. */
  int child(int state, int unitClass) {
    int slot = states[state * FIELDS + BASE] + unitClass;
    return states[slot * FIELDS + PARENT] == state ? slot : NO_STATE;
  }

  int next(int state, int unitClass) {
    return unitClass == 0 ? ROOT : next(states, state, unitClass);
  }

  static int next(int[] states, int from, int unitClass) {
    for (int state = from; ; state = states[state * FIELDS + FALLBACK]) {
      int slot = states[state * FIELDS + BASE] + unitClass;
      if (states[slot * FIELDS + PARENT] == state) {
        return slot;
      }
      if (state == ROOT) {
        return ROOT;
      }
    }
  }

  /**
   * Runs over the first {@code count} classes, listing each place where a term ends (the index
   * after its last unit) and the longest term there.
   *
   * @return how many places there are
   */
  int findEnds(int[] classes, int count, int[] ends, int[] longest) {
    if (dense.length > 0) {
      for (int i = 0, row = ROOT; i < count; i++) {
        row = dense[row + classes[i]];
        longest[i] = dense[row + classCount];
      }
    } else if (hasOnlyLongTerms() && gapsAreCommon(classes, count)) {
      runLongStretches(classes, count, longest);
    } else if (Lanes.suit(this, count)) {
      new Lanes(this, classes, longest).run(count);
    } else {
      run(classes, 0, count, ROOT, longest);
    }
    int found = 0;
    for (int i = 0; i < count; i++) {
      int term = longest[i];
      // Written every time and kept if there is a term: a branch here could not be predicted.
      ends[found] = i + 1;
      longest[found] = term;
      // Asking the term's length brings many terms into the cache at once.
      found += -length(term) >>> 31;
    }
    return found;
  }

  private boolean gapsAreCommon(int[] classes, int count) {
    int sample = Math.min(count, 128);
    int gaps = 0;
    for (int i = 0; i < sample; i++) {
      gaps += (classes[i] - 1) >>> 31;
    }
    return gaps * shortestLength() >= sample;
  }

  /**
   * As {@link #run}, but only between gaps (units of class 0) that leave room for a term. These are
   * the gaps that {@link Stretches} cannot see before the text is decoded.
   */
  private void runLongStretches(int[] classes, int count, int[] longest) {
    Arrays.fill(longest, 0, count, 0);
    int shortest = shortestLength();
    int stretch = 0;
    for (int i = 0; i < count; i++) {
      stretch = (stretch + 1) & (-classes[i] >> 31);
      if (stretch == shortest) {
        int state = ROOT;
        for (i -= shortest - 1; i < count && classes[i] != 0; i++) {
          state = next(states, state, classes[i]);
          longest[i] = termAt(state);
        }
        stretch = 0;
      }
    }
  }

  /** Notes the term after each unit of {@code [from, to)}, starting in the state {@code first}. */
  void run(int[] classes, int from, int to, int first, int[] longest) {
    int state = first;
    for (int i = from; i < to; i++) {
      state = next(state, classes[i]);
      longest[i] = termAt(state);
    }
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
    return firstKeys[term];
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

  boolean hasOnlyLongTerms() {
    return shortestLength() >= WORTH_SKIPPING;
  }

  int shortestLength() {
    return terms.length > 2 ? length(1) : 0;
  }

  /** The length of the longest term, in units. */
  int longestLength() {
    return terms[terms.length - 2];
  }
}
