package dev.thresh.source;

import dev.thresh.scan.raw.Interrupts;
import java.util.Set;

/** One search for a closing byte. Depth and an open code span carry from line to line. */
final class ClosureSearch {
  /** The line ended with the pair still open. */
  static final int STILL_OPEN = -1;

  /** Another opener came, and pairs may not nest. */
  static final int FAILED = -2;

  private final byte[] source;
  private final int opener;
  private final int closer;
  private final boolean codeSpans;
  private final boolean nesting;
  private int depth = 1;
  private int openBackticks;

  ClosureSearch(byte[] source, int opener, int closer, Set<ClosureOption> options) {
    if ((opener | closer) >>> 8 != 0) {
      throw new IllegalArgumentException(
          "opener and closer must be bytes, from 0 to 255, got " + opener + " and " + closer);
    }
    this.source = source;
    this.opener = opener;
    this.closer = closer;
    this.codeSpans = options.contains(ClosureOption.CODE_SPAN);
    this.nesting = options.contains(ClosureOption.NESTING);
  }

  /** How far into the line the closer is, padding included, or one of the constants above. */
  int scan(Segment line) {
    Interrupts.check();
    for (int at = 0; at < line.length(); at++) {
      int value = byteAt(line, at);
      if (codeSpans && value == '`') {
        at += passBackticks(line, at) - 1;
        continue;
      }
      if (openBackticks > 0) {
        continue;
      }
      if (value == '\\' && isPunctuation(byteAt(line, at + 1))) {
        at++;
      } else if (value == closer) {
        if (--depth == 0) {
          return at;
        }
      } else if (value == opener) {
        if (!nesting) {
          return FAILED;
        }
        depth++;
      }
    }
    return STILL_OPEN;
  }

  private int passBackticks(Segment line, int at) {
    int run = 1;
    while (byteAt(line, at + run) == '`') {
      run++;
    }
    if (openBackticks == 0) {
      openBackticks = run;
    } else if (openBackticks == run) {
      openBackticks = 0;
    }
    return run;
  }

  private int byteAt(Segment line, int at) {
    if (at < line.padding()) {
      return ' ';
    }
    return at < line.length() ? source[line.start() + at - line.padding()] & 0xFF : -1;
  }

  private static boolean isPunctuation(int value) {
    return value > ' ' && value < 127 && !Character.isLetterOrDigit(value);
  }
}
