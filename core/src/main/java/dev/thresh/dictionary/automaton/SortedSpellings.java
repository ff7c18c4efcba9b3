package dev.thresh.dictionary.automaton;

import dev.thresh.scan.raw.Interrupts;
import java.util.Arrays;

/**
 * Spellings in order, equal ones by their number. Sorting first tells how many states there will
 * be, so that the automaton's largest array is made once.
 */
final class SortedSpellings {
  final int[] order;

  /** The distinct prefixes, the empty one included. */
  long prefixCount = 1;

  /** The distinct spellings. */
  int distinctCount;

  private final Spellings spellings;

  /** For each place in {@link #order}, a class above its spelling. */
  private final long[] scratch;

  private final int[] classStarts;

  /** Ranges of {@link #order} still to sort: from, to, and the length of their shared prefix. */
  private int[] pending = new int[48];

  private int pendingSize;

  SortedSpellings(Spellings spellings) {
    this.spellings = spellings;
    order = new int[spellings.count()];
    scratch = new long[order.length];
    classStarts = new int[spellings.alphabet.size() + 1];
    Arrays.setAll(order, i -> i);
    push(0, order.length, 0);
    while (pendingSize > 0) {
      Interrupts.check();
      pendingSize -= 3;
      split(pending[pendingSize], pending[pendingSize + 1], pending[pendingSize + 2]);
    }
  }

  private void split(int from, int to, int depth) {
    boolean sorted = true;
    for (int i = from; i < to; i++) {
      int spelling = order[i];
      long unitClass = depth < spellings.length(spelling) ? spellings.classAt(spelling, depth) : 0;
      scratch[i] = unitClass << 32 | spelling;
      sorted &= i == from || scratch[i - 1] < scratch[i];
    }
    if (!sorted && to - from >= classStarts.length / 2) {
      sortByCounting(from, to);
    } else if (!sorted) {
      Arrays.sort(scratch, from, to);
    }
    for (int start = from, end = from; start < to; start = end) {
      long unitClass = scratch[start] >>> 32;
      for (; end < to && scratch[end] >>> 32 == unitClass; end++) {
        order[end] = (int) scratch[end];
      }
      if (unitClass == 0) {
        distinctCount++;
      } else if (end - start == 1) {
        distinctCount++;
        prefixCount += spellings.length(order[start]) - depth;
      } else {
        prefixCount++;
        push(start, end, depth + 1);
      }
    }
  }

  private void sortByCounting(int from, int to) {
    Arrays.fill(classStarts, 0);
    for (int i = from; i < to; i++) {
      classStarts[(int) (scratch[i] >>> 32) + 1]++;
    }
    classStarts[0] = from;
    for (int unitClass = 1; unitClass < classStarts.length; unitClass++) {
      classStarts[unitClass] += classStarts[unitClass - 1];
    }
    for (int i = from; i < to; i++) {
      order[classStarts[(int) (scratch[i] >>> 32)]++] = (int) scratch[i];
    }
    for (int i = from, unitClass = 0; i < to; i++) {
      while (i == classStarts[unitClass]) {
        unitClass++;
      }
      scratch[i] = (long) unitClass << 32 | order[i];
    }
  }

  private void push(int from, int to, int depth) {
    if (pendingSize == pending.length) {
      pending = Arrays.copyOf(pending, pendingSize * 2);
    }
    pending[pendingSize++] = from;
    pending[pendingSize++] = to;
    pending[pendingSize++] = depth;
  }
}
