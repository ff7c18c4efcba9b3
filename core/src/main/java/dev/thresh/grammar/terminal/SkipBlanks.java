package dev.thresh.grammar.terminal;

import dev.thresh.scan.raw.EightBytes;
import dev.thresh.source.Whitespace;

/** What {@code trim} skips. Never fails. */
public final class SkipBlanks extends Terminal {
  private static final SkipBlanks SPACES = new SkipBlanks(false, false);
  private static final SkipBlanks LINES = new SkipBlanks(true, false);
  private static final SkipBlanks SOURCE_LINES = new SkipBlanks(true, true);

  private final boolean lines;

  private final boolean source;

  private SkipBlanks(boolean lines, boolean source) {
    super(Profile.of("blanks", "blanks").emptyIf(true));
    this.source = source;
    this.lines = lines;
  }

  /**
   * The terminal for spaces or lines. In source code, a form feed is a blank and a lone CR is not.
   */
  public static SkipBlanks of(Whitespace blanks, boolean source) {
    return blanks != Whitespace.LINES ? SPACES : source ? SOURCE_LINES : LINES;
  }

  @Override
  public int match(Scan scan, int at) {
    if (at < scan.limit && scan.bytes[at] > ' ') {
      return at;
    }
    return lines ? skipLines(scan, at) : Run.skipSpaces(scan, at);
  }

  /** Whether it skips line breaks too. */
  public boolean skipsLines() {
    return lines;
  }

  private int skipLines(Scan scan, int at) {
    int end = scan.knownRunEnd(this, at);
    if (end < 0) {
      byte[] bytes = scan.bytes;
      int limit = scan.limit;
      end = at;
      while (end < limit
          && (source ? isSourceBlank(scan, end) : Characters.isBlankOrBreak(bytes[end]))) {
        // Indentation comes in long runs.
        end = EightBytes.skip(bytes, end + 1, limit, ' ');
      }
      scan.ranTo(this, at, end);
    }
    return scan.reached(end);
  }

  private static boolean isSourceBlank(Scan scan, int at) {
    return Characters.isBlank(scan.bytes[at]) || scan.bytes[at] == '\f' || scan.isAtLineEnd(at);
  }

  @Override
  public boolean isSettled(Scan scan, int at, int end) {
    return end < scan.limit;
  }

  @Override
  public boolean canStartWith(int first) {
    return lines
        ? Characters.isBlankOrBreak(first) || (source && first == '\f')
        : Characters.isBlank(first);
  }

  @Override
  public boolean canPassBefore(int next) {
    return !canStartWith(next) || (source && next == '\r');
  }
}
