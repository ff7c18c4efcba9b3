package dev.thresh.dictionary.automaton;

import java.util.Arrays;

/**
 * Numbers the units that symbols use from 1, so that tables need no column for the others, which
 * all have class 0. Common units get low classes, which packs a state's transitions closely.
 */
final class Alphabet {
  private static final int PAGE = 256;
  private static final int[] UNUSED_PAGE = new int[PAGE];

  /** The class of each ASCII byte, case folding included. */
  final int[] ascii = new int[128];

  private final int[][] pages;
  private final int[] unitOfClass;

  /** From the number of times each unit is used. */
  Alphabet(int[] uses, Units units) {
    long[] ranked = new long[(int) Arrays.stream(uses).filter(count -> count > 0).count()];
    for (int unit = 0, rank = 0; unit < uses.length; unit++) {
      if (uses[unit] > 0) {
        ranked[rank++] = (long) -uses[unit] << 32 | unit;
      }
    }
    Arrays.sort(ranked);
    pages = new int[uses.length / PAGE + 1][];
    Arrays.fill(pages, UNUSED_PAGE);
    unitOfClass = new int[ranked.length + 1];
    for (int rank = 0; rank < ranked.length; rank++) {
      int unit = (int) ranked[rank];
      if (pages[unit / PAGE] == UNUSED_PAGE) {
        pages[unit / PAGE] = new int[PAGE];
      }
      pages[unit / PAGE][unit % PAGE] = rank + 1;
      unitOfClass[rank + 1] = unit;
    }
    Arrays.setAll(ascii, value -> classOf(units.fold(value)));
  }

  /** The number of classes, 0 included. */
  int size() {
    return unitOfClass.length;
  }

  int classOf(int unit) {
    int page = unit >>> 8;
    return page < pages.length ? pages[page][unit & (PAGE - 1)] : 0;
  }

  int unitOf(int unitClass) {
    return unitOfClass[unitClass];
  }

  boolean isAscii() {
    return Arrays.stream(unitOfClass).allMatch(unit -> unit < 0x80);
  }
}
