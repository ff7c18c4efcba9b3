package dev.thresh.dictionary.automaton;

import java.util.Arrays;

/** Finds room in the double array: a base at which each of a state's children has a free slot. */
final class Slots {
  /** A bit for each slot in use; the root has slot 0. */
  private long[] used = {1};

  /**
   * Where the last search ended, by the logarithm of the number of children. Not starting over
   * leaves a few holes, which only children fill, and keeps building linear.
   */
  private final int[] resumeAt = new int[32];

  /** Where the search for an only child's slot goes on. */
  private int nextHole;

  /** Takes the slot {@code base + unitClass} for an only child, and gives the base. */
  int take(int unitClass) {
    int slot = Math.max(nextHole, unitClass);
    long free;
    while ((free = ~word(slot >>> 6) >>> slot) == 0) {
      slot = (slot | 63) + 1;
    }
    nextHole = slot + Long.numberOfTrailingZeros(free);
    occupy(nextHole);
    return nextHole - unitClass;
  }

  /** Takes the slot {@code base + class} for each of the ascending classes, and gives the base. */
  int take(int[] classes, int count) {
    int size = 31 - Integer.numberOfLeadingZeros(count);
    int lowest = classes[0];
    int base = Math.max(0, resumeAt[size] - lowest);
    long blocked;
    // Tries 64 bases at once.
    while ((blocked = blockedBases(base, classes, count)) == -1L) {
      base += Long.SIZE;
    }
    base += Long.numberOfTrailingZeros(~blocked);
    // Children that lie far apart fit by luck, so the next such state tries the last stretch again.
    resumeAt[size] = Math.max(resumeAt[size], base + lowest - 4 * (classes[count - 1] - lowest));
    for (int i = 0; i < count; i++) {
      occupy(base + classes[i]);
    }
    return base;
  }

  private void occupy(int slot) {
    if (slot >>> 6 >= used.length) {
      used = Arrays.copyOf(used, slot >>> 5);
    }
    used[slot >>> 6] |= 1L << slot;
  }

  private long blockedBases(int base, int[] classes, int count) {
    long blocked = 0;
    for (int i = 0; i < count && blocked != -1L; i++) {
      int slot = base + classes[i];
      blocked |= word(slot >>> 6) >>> slot | (word((slot >>> 6) + 1) << 1) << ~slot;
    }
    return blocked;
  }

  private long word(int index) {
    return index < used.length ? used[index] : 0;
  }
}
