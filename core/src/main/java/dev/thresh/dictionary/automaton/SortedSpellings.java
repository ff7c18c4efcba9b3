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
  private final long[] scratch;

  /** Ranges of {@link #order} still to sort: from, to, and the length of their shared prefix. */
  private int[] pending = new int[48];

  private int pendingSize;

  SortedSpellings(Spellings spellings) {
    this.spellings = spellings;
    order = new int[spellings.count()];
    scratch = new long[order.length];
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
    if (!sorted) {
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

  private void push(int from, int to, int depth) {
    if (pendingSize == pending.length) {
      pending = Arrays.copyOf(pending, pendingSize * 2);
    }
    pending[pendingSize++] = from;
    pending[pendingSize++] = to;
    pending[pendingSize++] = depth;
  }
}
