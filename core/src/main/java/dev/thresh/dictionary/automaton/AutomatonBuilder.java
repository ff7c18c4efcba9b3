package dev.thresh.dictionary.automaton;

import static dev.thresh.dictionary.automaton.Automaton.BASE;
import static dev.thresh.dictionary.automaton.Automaton.FALLBACK;
import static dev.thresh.dictionary.automaton.Automaton.FIELDS;
import static dev.thresh.dictionary.automaton.Automaton.NO_STATE;
import static dev.thresh.dictionary.automaton.Automaton.PARENT;
import static dev.thresh.dictionary.automaton.Automaton.ROOT;
import static dev.thresh.dictionary.automaton.Automaton.TERM;

import dev.thresh.scan.raw.Interrupts;
import java.util.Arrays;

/** Builds an automaton a depth at a time from sorted spellings, with no trie of objects between. */
final class AutomatonBuilder {
  /** Says whether the last {@code length} units of a spelling can ever be a hit inside it. */
  interface Nesting {
    Nesting ANY = (spelling, length) -> true;

    boolean allows(int spelling, int length);
  }

  private final Spellings spellings;
  private final Nesting nesting;
  private final int classCount;
  private final Slots slots = new Slots();
  private final int[] childClasses;
  private int[] states = {};
  private byte[] labels = {};

  /** The spellings longer than the current depth, in order, and the state each has reached. */
  private final int[] active;

  private final int[] reached;
  private int activeCount;

  /** For each of those, its next class doubled, plus one if that is its last. */
  private final int[] steps;

  /** Every state, shallowest first, if they are few enough for a dense table; else empty. */
  private final int[] denseOrder;

  private int stateCount = 1;

  private final int[] terms;
  private final int[] keyStarts;
  private final String[] keys;
  private int termCount;
  private int keyCount;

  private AutomatonBuilder(Spellings spellings, Nesting nesting, int denseCells) {
    this.spellings = spellings;
    this.nesting = nesting;
    classCount = spellings.alphabet.size();
    childClasses = new int[classCount];
    SortedSpellings sorted = new SortedSpellings(spellings);
    active = sorted.order;
    activeCount = active.length;
    reached = new int[activeCount];
    steps = new int[activeCount];
    boolean fits = sorted.prefixCount * (classCount + 1) <= denseCells;
    denseOrder = new int[fits ? (int) sorted.prefixCount : 0];
    terms = new int[2 * (sorted.distinctCount + 1)];
    keyStarts = new int[sorted.distinctCount + 2];
    keys = new String[activeCount];
    resize(sorted.prefixCount + sorted.prefixCount / 64 + 2L * classCount);
  }

  /** Builds one, with a dense table if that takes no more than {@code denseCells} entries. */
  static Automaton build(Spellings spellings, Nesting nesting, int denseCells) {
    return new AutomatonBuilder(spellings, nesting, denseCells).build();
  }

  private Automaton build() {
    for (int depth = 0; activeCount > 0; depth++) {
      addLevel(depth);
      Interrupts.check();
    }
    return new Automaton(states, labels, denseTable(), classCount, terms, keyStarts, keys);
  }

  private void addLevel(int depth) {
    int count = activeCount;
    activeCount = 0;
    // In a loop of their own, these scattered reads overlap.
    for (int i = 0; i < count; i++) {
      int spelling = active[i];
      steps[i] =
          spellings.classAt(spelling, depth) << 1
              | (spellings.length(spelling) == depth + 1 ? 1 : 0);
    }
    for (int from = 0, to = 0; from < count; from = to) {
      int parent = reached[from];
      do {
        to++;
      } while (to < count && reached[to] == parent);
      addChildren(parent, from, to, depth);
    }
  }

  /** Moves the spellings in {@code [from, to)}, all at one state, a unit on. */
  private void addChildren(int parent, int from, int to, int depth) {
    int base;
    if (steps[from] >> 1 == steps[to - 1] >> 1) {
      base = slots.take(steps[from] >> 1);
    } else {
      int count = 0;
      for (int i = from; i < to; i++) {
        if (i == from || steps[i] >> 1 != steps[i - 1] >> 1) {
          childClasses[count++] = steps[i] >> 1;
        }
      }
      base = slots.take(childClasses, count);
    }
    // A search may look at any class from this base.
    if (base + classCount > states.length / FIELDS) {
      resize((long) base + base / 8 + classCount);
    }
    states[parent * FIELDS + BASE] = base;
    for (int i = from; i < to; i++) {
      int unitClass = steps[i] >> 1;
      int state = base + unitClass;
      if (states[state * FIELDS + PARENT] == NO_STATE) {
        addState(parent, state, unitClass);
      }
      if ((steps[i] & 1) != 0) {
        addTerm(state, active[i], depth + 1);
      } else {
        active[activeCount] = active[i];
        reached[activeCount++] = state;
      }
    }
  }

  private void addState(int parent, int state, int unitClass) {
    int fallback =
        parent == ROOT
            ? ROOT
            : Automaton.next(states, states[parent * FIELDS + FALLBACK], unitClass);
    labels[state] = (byte) unitClass;
    states[state * FIELDS + PARENT] = parent;
    states[state * FIELDS + FALLBACK] = fallback;
    states[state * FIELDS + TERM] = states[fallback * FIELDS + TERM];
    if (denseOrder.length > 0) {
      denseOrder[stateCount++] = state;
    }
  }

  private void addTerm(int state, int spelling, int length) {
    int shorter = states[state * FIELDS + TERM];
    String key = spellings.key(spelling);
    if (terms[2 * shorter] < length) {
      while (shorter != 0 && !nesting.allows(spelling, terms[2 * shorter])) {
        shorter = terms[2 * shorter + 1];
      }
      states[state * FIELDS + TERM] = ++termCount;
      terms[2 * termCount] = length;
      terms[2 * termCount + 1] = shorter;
    } else if (keys[keyCount - 1].equals(key)) {
      return;
    }
    keys[keyCount++] = key;
    keyStarts[termCount + 1] = keyCount;
  }

  private int[] denseTable() {
    int width = classCount + 1;
    int[] dense = new int[denseOrder.length * width];
    int[] rowOf = new int[denseOrder.length == 0 ? 0 : states.length / FIELDS];
    for (int i = 0; i < denseOrder.length; i++) {
      rowOf[denseOrder[i]] = i * width;
    }
    for (int state : denseOrder) {
      int row = rowOf[state];
      System.arraycopy(dense, rowOf[states[state * FIELDS + FALLBACK]], dense, row, classCount);
      int base = states[state * FIELDS + BASE];
      for (int unitClass = 1; unitClass < classCount; unitClass++) {
        if (states[(base + unitClass) * FIELDS + PARENT] == state) {
          dense[row + unitClass] = rowOf[base + unitClass];
        }
      }
      dense[row + classCount] = states[state * FIELDS + TERM];
    }
    return dense;
  }

  private void resize(long slotCount) {
    int known = states.length;
    long size = slotCount * FIELDS;
    states = Arrays.copyOf(states, (int) Math.min(size, SymbolTable.grown(size)));
    labels = Arrays.copyOf(labels, states.length / FIELDS);
    for (int at = known; at < states.length; at += FIELDS) {
      states[at + PARENT] = NO_STATE;
    }
  }
}
