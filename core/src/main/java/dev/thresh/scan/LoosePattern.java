package dev.thresh.scan;

import dev.thresh.scan.raw.Interrupts;
import java.util.List;

/** A pattern of at least one byte, compared under {@link MatchFlag}s. */
final class LoosePattern {
  private final byte[] pattern;
  private final boolean compact;
  private final boolean ignoreCase;
  private final boolean fullWord;

  LoosePattern(byte[] pattern, MatchFlag[] flags) {
    List<MatchFlag> given = List.of(flags);
    this.pattern = pattern;
    this.compact = given.contains(MatchFlag.COMPACT_WHITESPACE);
    this.ignoreCase = given.contains(MatchFlag.IGNORE_CASE);
    this.fullWord = given.contains(MatchFlag.FULL_WORD);
  }

  /** The length of the match at {@code from}, or -1. */
  int matchAt(byte[] text, int from, int to) {
    int at = from;
    for (int i = 0; i < pattern.length; i++) {
      if (at == to || !accepts(i, text[at++] & 0xFF)) {
        return -1;
      }
      while (takesRun(i) && at < to && Bytes.isWhitespace(text[at])) {
        at++;
      }
    }
    return mayEndAt(text, at, to) ? at - from : -1;
  }

  /**
   * Where the first match starts, or -1. Knuth, Morris and Pratt's search cannot express that "A"
   * matches "a" but not the reverse, so this is shift-and, which tries all starts at once: bit i of
   * the state says that pattern byte i took the last text byte.
   */
  int find(byte[] text, int from, int to) {
    int words = (pattern.length + 63) / 64;
    long[] repeating = new long[words];
    for (int i = 0; i < pattern.length; i++) {
      repeating[i / 64] |= takesRun(i) ? 1L << i : 0;
    }
    long[][] accepting = new long[256][];
    long[] state = new long[words];
    int live = 0;
    for (int at = from; at < to; at++) {
      int value = text[at] & 0xFF;
      if (accepting[value] == null) {
        accepting[value] = positionsAccepting(value, words);
      }
      live = step(state, Math.min(live + 1, words), repeating, accepting[value]);
      boolean complete = (state[words - 1] & (1L << (pattern.length - 1))) != 0;
      if (complete && mayEndAt(text, at + 1, to)) {
        return earliestStart(text, from, at + 1);
      }
      if (at % 4096 == 4095) {
        Interrupts.check();
      }
    }
    return -1;
  }

  /** Moves the first words of the state on by a byte, and gives how many are still in use. */
  private static int step(long[] state, int words, long[] repeating, long[] accepting) {
    int live = 0;
    long carry = 1;
    for (int i = 0; i < words; i++) {
      long before = state[i];
      state[i] = ((before << 1) | carry | (before & repeating[i])) & accepting[i];
      carry = before >>> 63;
      live = state[i] == 0 ? live : i + 1;
    }
    return live;
  }

  private long[] positionsAccepting(int value, int words) {
    long[] positions = new long[words];
    for (int i = 0; i < pattern.length; i++) {
      positions[i / 64] |= accepts(i, value) ? 1L << i : 0;
    }
    return positions;
  }

  /** Walks back over a match, giving each run of white space all that it can take. */
  private int earliestStart(byte[] text, int from, int end) {
    int at = end;
    int i = pattern.length - 1;
    while (i >= 0) {
      if (takesRun(i)) {
        at = Bytes.skipWhitespaceBack(text, from, at);
        i = Bytes.skipWhitespaceBack(pattern, 0, i) - 1;
      } else {
        at--;
        i--;
      }
    }
    return at;
  }

  private boolean accepts(int index, int value) {
    int wanted = pattern[index] & 0xFF;
    return value == wanted
        || (ignoreCase && wanted >= 'A' && wanted <= 'Z' && value == wanted + ('a' - 'A'))
        || (compact && Bytes.isWhitespace(wanted) && Bytes.isWhitespace(value));
  }

  private boolean takesRun(int index) {
    return compact
        && index + 1 < pattern.length
        && Bytes.isWhitespace(pattern[index])
        && !Bytes.isWhitespace(pattern[index + 1]);
  }

  private boolean mayEndAt(byte[] text, int at, int to) {
    return !fullWord || at == to || Bytes.isWhitespace(text[at]);
  }
}
