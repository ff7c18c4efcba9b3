package dev.thresh.dictionary.automaton;

import java.util.Arrays;

/** Finds room in the double array: a base at which each of a state's children has a free slot. */
final class Slots {
  /** A bit for each slot in use; the root has slot 0. */
  private long[] used = {1};

  /**
   * Where the last search ended, by the logarithm of the number of children. Never going back
   * leaves a few holes, which only children fill, and keeps building linear.
   */
  private final int[] resumeAt = new int[32];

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
    resumeAt[size] = base + lowest;
    int lastWord = (base + classes[count - 1]) >>> 6;
    if (lastWord >= used.length) {
      used = Arrays.copyOf(used, lastWord * 2);
    }
    for (int i = 0; i < count; i++) {
      used[(base + classes[i]) >>> 6] |= 1L << (base + classes[i]);
    }
    return base;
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
