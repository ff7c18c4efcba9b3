package dev.thresh.dictionary.automaton;

import static dev.thresh.dictionary.automaton.Automaton.BASE;
import static dev.thresh.dictionary.automaton.Automaton.FALLBACK;
import static dev.thresh.dictionary.automaton.Automaton.FIELDS;
import static dev.thresh.dictionary.automaton.Automaton.PARENT;
import static dev.thresh.dictionary.automaton.Automaton.TERM;

/**
 * Does what {@link Automaton#run} does, in several stretches of the input by turns. One run through
 * a large automaton mostly waits for memory, and guesses wrongly whether each probe will succeed.
 * Here a turn makes one probe for every lane, without a branch, so the waits overlap.
 */
final class Lanes {
  private static final int LANES = 16;
  private static final int SHORTEST_STRETCH = 8;

  private final Automaton automaton;
  private final int[] classes;
  private final int[] longest;

  /** Each lane's next unit, the end of its stretch, and its state. */
  private final int[] at = new int[LANES];

  private final int[] limit = new int[LANES];
  private final int[] current = new int[LANES];

  private final int[] slots = new int[LANES];
  private final int[] parents = new int[LANES];

  /** The units read twice to start lanes, which is kept in proportion to the input. */
  private int repeated;

  Lanes(Automaton automaton, int[] classes, int[] longest) {
    this.automaton = automaton;
    this.classes = classes;
    this.longest = longest;
  }

  /** Whether there are enough units to repay finding the state that each lane starts in. */
  static boolean suit(Automaton automaton, int count) {
    return count / LANES >= Math.max(SHORTEST_STRETCH, automaton.longestLength() / 2);
  }

  /** Notes the term after each of the first {@code count} classes in {@code longest}. */
  void run(int count) {
    for (int lane = 0; lane < LANES; lane++) {
      assign(
          lane, lane * (count / LANES), lane == LANES - 1 ? count : (lane + 1) * (count / LANES));
    }
    while (true) {
      int least = 0;
      int most = 0;
      for (int lane = 1; lane < LANES; lane++) {
        least = rest(lane) < rest(least) ? lane : least;
        most = rest(lane) > rest(most) ? lane : most;
      }
      if (rest(least) > 0) {
        takeTurns(rest(least));
      } else if (rest(most) >= 2 * SHORTEST_STRETCH && repeated < count) {
        int middle = at[most] + rest(most) / 2;
        assign(least, middle, limit[most]);
        limit[most] = middle;
      } else {
        break;
      }
    }
    for (int lane = 0; lane < LANES; lane++) {
      automaton.run(classes, at[lane], limit[lane], current[lane], longest);
    }
  }

  private int rest(int lane) {
    return limit[lane] - at[lane];
  }

  /** A state depends only on the units since the last gap, and on no more than a term's length. */
  private void assign(int lane, int from, int to) {
    int start = from;
    while (start > Math.max(0, from - automaton.longestLength()) && classes[start - 1] != 0) {
      start--;
    }
    int state = Automaton.ROOT;
    for (int i = start; i < from; i++) {
      state = automaton.next(state, classes[i]);
    }
    repeated += from - start;
    at[lane] = from;
    limit[lane] = to;
    current[lane] = state;
  }

  /** Short loops let the processor see the loads of every lane at once. */
  private void takeTurns(int turns) {
    int[] states = automaton.states;
    byte[] labels = automaton.labels;
    int[] fromRoot = automaton.fromRoot;
    for (int turn = 0; turn < turns; turn++) {
      for (int lane = 0; lane < LANES; lane++) {
        int unitClass = classes[at[lane]];
        int slot = states[current[lane] * FIELDS + BASE] + unitClass;
        // With the wrong label, look at the root instead: it is nobody's child, and in the cache.
        slots[lane] = slot & ~unlessZero((labels[slot] ^ unitClass) & 0xFF);
      }
      for (int lane = 0; lane < LANES; lane++) {
        parents[lane] = states[slots[lane] * FIELDS + PARENT];
      }
      for (int lane = 0; lane < LANES; lane++) {
        int i = at[lane];
        int state = current[lane];
        int missed = unlessZero(parents[lane] ^ state);
        int fallback = states[state * FIELDS + FALLBACK] & unlessZero(classes[i]);
        // The root's step is taken at once; from any other fallback the same unit is tried again.
        int afterMiss = fallback | (fromRoot[classes[i]] & ~unlessZero(fallback));
        int next = (slots[lane] & ~missed) | (afterMiss & missed);
        current[lane] = next;
        longest[i] = states[next * FIELDS + TERM];
        at[lane] = i + 1 + (missed & unlessZero(fallback));
      }
    }
  }

  /** A mask of all ones, or of all zeros if the value is zero. */
  private static int unlessZero(int value) {
    return (value | -value) >> 31;
  }
}
