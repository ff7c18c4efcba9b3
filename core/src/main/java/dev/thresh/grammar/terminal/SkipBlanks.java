package dev.thresh.grammar.terminal;

import dev.thresh.grammar.Blanks;

/** What {@code trim} skips. Never fails. */
public final class SkipBlanks extends Terminal {
  private static final SkipBlanks SPACES = new SkipBlanks(false);
  private static final SkipBlanks LINES = new SkipBlanks(true);

  private final boolean lines;

  private SkipBlanks(boolean lines) {
    this.lines = lines;
  }

  /** The terminal for spaces, or for lines. */
  public static SkipBlanks of(Blanks blanks) {
    return blanks == Blanks.LINES ? LINES : SPACES;
  }

  @Override
  public int match(Scan scan, int at) {
    if (at < scan.limit && scan.bytes[at] > ' ') {
      return at;
    }
    return lines ? skipLines(scan, at) : Run.skipSpaces(scan, at);
  }

  private int skipLines(Scan scan, int at) {
    int end = scan.knownRunEnd(this, at);
    if (end < 0) {
      byte[] bytes = scan.bytes;
      int limit = scan.limit;
      end = at;
      while (end < limit && Characters.isBlankOrBreak(bytes[end])) {
        end++;
      }
      scan.ranTo(this, at, end);
    }
    return scan.reached(end);
  }

  @Override
  public boolean canStartWith(int first) {
    return lines ? Characters.isBlankOrBreak(first) : Characters.isBlank(first);
  }

  @Override
  public boolean canBeEmpty() {
    return true;
  }

  @Override
  public boolean canPassBefore(int next) {
    return !canStartWith(next);
  }

  @Override
  public String description() {
    return "blanks";
  }
}
