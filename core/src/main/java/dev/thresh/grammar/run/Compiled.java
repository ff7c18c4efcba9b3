package dev.thresh.grammar.run;

import dev.thresh.grammar.plan.Step;
import dev.thresh.grammar.terminal.Characters;
import dev.thresh.grammar.terminal.Scan;
import dev.thresh.grammar.terminal.Terminal;
import dev.thresh.scan.raw.EightBytes;

/** A compiled program at work on one thread. Its subclasses are generated. */
public abstract class Compiled {
  /** Deeper recursion is left to the interpreter, which can move to a larger stack. */
  private static final int MOST_CALLS = 200;

  private static final int NEAR = 256;
  private static final long SPACES = 0x2020202020202020L;

  final SearchMemory memory;
  private int callsLeft;

  Compiled(SearchMemory memory) {
    this.memory = memory;
  }

  /** The end of the match at the scan's start, or -1. */
  public final int match(Scan scan) {
    callsLeft = Math.min(MOST_CALLS, scan.limits.nesting());
    return run(scan, scan.start);
  }

  abstract int run(Scan scan, int at);

  final void enter(Scan scan, int at) {
    scan.spend(at - 1, at);
    if (--callsLeft < 0) {
      throw new TooDeep();
    }
  }

  final void leave() {
    callsLeft++;
  }

  /** The byte at a position, or {@link Terminal#END}. */
  static int next(byte[] bytes, int at, int limit) {
    return at < limit ? bytes[at] & 0xFF : Terminal.END;
  }

  /**
   * The first of two bytes, or a control character; or -1 if none is near. A longer search is left
   * to its terminal, which may remember it.
   */
  static int findNear(byte[] bytes, int from, int limit, int first, int second) {
    int end = Math.min(from + Math.min(limit - from, NEAR), bytes.length - Long.BYTES);
    for (int at = from; end - at > 0; at += Long.BYTES) {
      long marks = EightBytes.eitherOrControl(EightBytes.read(bytes, at), first, second);
      if (marks != 0) {
        int found = at + EightBytes.firstMarked(marks);
        return found < limit ? found : -1;
      }
    }
    return -1;
  }

  /** The end of the spaces here, if it is near and text follows; else -1. */
  static int skipNearSpaces(byte[] bytes, int from, int limit) {
    int end = from + Math.min(limit - from - 2 * Long.BYTES, NEAR);
    for (int at = from; at <= end; at += 2 * Long.BYTES) {
      long low = EightBytes.read(bytes, at) ^ SPACES;
      long high = EightBytes.read(bytes, at + 8) ^ SPACES;
      if ((low | high) != 0) {
        int found = at + EightBytes.firstMarked(low, high);
        return bytes[found] > ' ' ? found : -1;
      }
    }
    return -1;
  }

  /** The first byte from here on that the table has, or the limit. */
  static int find(byte[] bytes, int from, int limit, boolean[] table) {
    int at = from;
    while (at < limit && !table[bytes[at] & 0xFF]) {
      at++;
    }
    return at;
  }

  /** Where a field that only the line's end stops comes to. */
  static int lastField(Scan scan, int at) {
    int end = scan.lineEndFrom(at);
    scan.spend(at, end);
    while (end > at && Characters.isBlank(scan.bytes[end - 1])) {
      end--;
    }
    return end;
  }

  static boolean holds(Step.Test test, Scan scan, int entry, int start, int end) {
    scan.spend(start, end);
    return test.holds(scan, entry, start);
  }
}
