package dev.thresh.grammar.engine;

import dev.thresh.scan.raw.Utf8;
import java.util.HexFormat;

/**
 * The line around a position, safe to show on a terminal, with a caret beneath that position.
 *
 * @param column of the position, in characters from 1
 */
public record Excerpt(int column, String text) {
  private static final int BEFORE = 100;
  private static final int AFTER = 60;
  private static final String CUT = "...";

  /** The excerpt at a position of the text {@code [begin, limit)}, where a line starts at begin. */
  public static Excerpt of(byte[] bytes, int begin, int at, int limit) {
    return of(bytes, begin, at, limit, columnAt(bytes, begin, 1, at));
  }

  /** The same, for a position whose column is known. */
  public static Excerpt of(byte[] bytes, int begin, int at, int limit, int column) {
    int from = at;
    for (int shown = 1; shown < Math.min(column, BEFORE) && from > begin; shown++) {
      from -= Utf8.width(Utf8.decodeBefore(bytes, begin, from));
    }
    var line = new StringBuilder(column > BEFORE ? CUT : "");
    var margin = new StringBuilder(" ".repeat(line.length()));
    int next = from;
    for (int after = 0;
        after < AFTER && !isLineEnd(bytes, next, limit);
        after += next > at ? 1 : 0) {
      int codePoint = Utf8.decode(bytes, next, limit);
      String shown = shown(codePoint, bytes[next]);
      line.append(shown);
      if (next < at) {
        margin.append(
            codePoint == '\t' ? "\t" : " ".repeat(shown.codePoints().map(Excerpt::width).sum()));
      }
      next += Utf8.width(codePoint);
    }
    return new Excerpt(
        column, "  " + line + (isLineEnd(bytes, next, limit) ? "" : CUT) + "\n  " + margin + "^");
  }

  /** The column of a position, counted on from an earlier one whose column is known. */
  public static int columnAt(byte[] bytes, int known, int knownColumn, int at) {
    int characters = 0;
    int start = at;
    for (; start > known && bytes[start - 1] != '\n'; characters++) {
      start -= Utf8.width(Utf8.decodeBefore(bytes, known, start));
    }
    return characters + (start == known ? knownColumn : 1);
  }

  private static boolean isLineEnd(byte[] bytes, int at, int limit) {
    return at >= limit
        || bytes[at] == '\n'
        || (bytes[at] == '\r' && (at + 1 == limit || bytes[at + 1] == '\n'));
  }

  /** Text as it may be shown on one line: a character that could steer a terminal is escaped. */
  public static String shown(String text) {
    var safe = new StringBuilder();
    text.codePoints().forEach(codePoint -> safe.append(shown(codePoint, (byte) codePoint)));
    return safe.toString();
  }

  private static String shown(int codePoint, byte firstByte) {
    if (codePoint == Utf8.INVALID
        || (codePoint < 0x80 && codePoint != '\t' && Character.isISOControl(codePoint))) {
      return "\\x" + HexFormat.of().toHexDigits(firstByte);
    }
    boolean steers =
        (codePoint >= 0x80 && codePoint <= 0x9F)
            || (codePoint >= 0x2028 && codePoint <= 0x202E)
            || (codePoint >= 0x2066 && codePoint <= 0x2069)
            || codePoint == 0xFEFF;
    return steers
        ? "\\u" + HexFormat.of().toHexDigits((char) codePoint)
        : Character.toString(codePoint);
  }

  /** The terminal cells that a printable character takes. */
  public static int width(int c) {
    int type = Character.getType(c);
    if (type == Character.NON_SPACING_MARK
        || type == Character.ENCLOSING_MARK
        || type == Character.FORMAT) {
      return 0;
    }
    boolean wide =
        (c >= 0x1100 && c <= 0x115F)
            || (c >= 0x2E80 && c <= 0xA4CF)
            || (c >= 0xAC00 && c <= 0xD7A3)
            || (c >= 0xF900 && c <= 0xFAFF)
            || (c >= 0xFE30 && c <= 0xFE6F)
            || (c >= 0xFF00 && c <= 0xFF60)
            || (c >= 0xFFE0 && c <= 0xFFE6)
            || (c >= 0x1F300 && c <= 0x1FAFF)
            || (c >= 0x20000 && c <= 0x3FFFD);
    return wide ? 2 : 1;
  }
}
