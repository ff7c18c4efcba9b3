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

  /** The spellings longer than the current depth, in order, and the state each has reached. */
  private final int[] active;

  private final int[] reached;
  private int activeCount;

  private final int denseStates;

  /** The states that get a dense row, shallowest first. */
  private final int[] denseOrder;

  private int denseCount = 1;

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
    denseStates = (int) Math.max(1, Math.min(denseCells / classCount, sorted.prefixCount));
    denseOrder = new int[denseStates];
    terms = new int[2 * (sorted.distinctCount + 1)];
    keyStarts = new int[sorted.distinctCount + 2];
    keys = new String[activeCount];
    resize(sorted.prefixCount + sorted.prefixCount / 64 + 2L * classCount);
  }

  /** Builds one whose dense table has about {@code denseCells} entries at most. */
  static Automaton build(Spellings spellings, Nesting nesting, int denseCells) {
    return new AutomatonBuilder(spellings, nesting, denseCells).build();
  }

  private Automaton build() {
    for (int depth = 0; activeCount > 0; depth++) {
      int count = activeCount;
      activeCount = 0;
      for (int from = 0, to = 0; from < count; from = to) {
        while (to < count && reached[to] == reached[from]) {
          to++;
        }
        addChildren(reached[from], from, to, depth);
      }
      Interrupts.check();
    }
    return new Automaton(states, denseTable(), classCount, terms, keyStarts, keys);
  }

  /** Moves the spellings in {@code [from, to)}, all at one state, a unit on. */
  private void addChildren(int parent, int from, int to, int depth) {
    int count = 0;
    for (int i = from; i < to; i++) {
      int unitClass = spellings.classAt(active[i], depth);
      if (count == 0 || childClasses[count - 1] != unitClass) {
        childClasses[count++] = unitClass;
      }
    }
    int base = slots.take(childClasses, count);
    // A search may look at any class from this base.
    if (base + classCount > states.length / FIELDS) {
      resize((long) base + base / 8 + classCount);
    }
    states[parent * FIELDS + BASE] = base;
    for (int i = 0; i < count; i++) {
      addState(parent, base + childClasses[i], childClasses[i]);
    }
    for (int i = from; i < to; i++) {
      int spelling = active[i];
      int state = base + spellings.classAt(spelling, depth);
      if (spellings.length(spelling) == depth + 1) {
        addTerm(state, spelling, depth + 1);
      } else {
        active[activeCount] = spelling;
        reached[activeCount++] = state;
      }
    }
  }

  private void addState(int parent, int state, int unitClass) {
    int fallback = parent == ROOT ? ROOT : next(states[parent * FIELDS + FALLBACK], unitClass);
    states[state * FIELDS + PARENT] = parent;
    states[state * FIELDS + FALLBACK] = fallback;
    states[state * FIELDS + TERM] = states[fallback * FIELDS + TERM];
    if (state < denseStates) {
      denseOrder[denseCount++] = state;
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

  private int next(int from, int unitClass) {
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

  private int[] denseTable() {
    int[] dense = new int[denseStates * classCount];
    for (int i = 0; i < denseCount; i++) {
      int state = denseOrder[i];
      int fallback = states[state * FIELDS + FALLBACK];
      int base = states[state * FIELDS + BASE];
      for (int unitClass = 1; unitClass < classCount; unitClass++) {
        int target;
        if (states[(base + unitClass) * FIELDS + PARENT] == state) {
          target = base + unitClass;
        } else if (fallback < denseStates) {
          target = dense[fallback * classCount + unitClass];
        } else {
          target = next(fallback, unitClass);
        }
        dense[state * classCount + unitClass] = target;
      }
    }
    return dense;
  }

  private void resize(long slotCount) {
    int known = states.length;
    long size = slotCount * FIELDS;
    states = Arrays.copyOf(states, (int) Math.min(size, SymbolTable.grown(size)));
    for (int at = known; at < states.length; at += FIELDS) {
      states[at + PARENT] = NO_STATE;
    }
  }
}
