package dev.thresh.scan.raw;

import java.util.HexFormat;

/** Makes text safe to show on a terminal, and measures it there. */
public final class Printable {
  private Printable() {}

  /** Text as it may be shown on one line: a character that could steer a terminal is escaped. */
  public static String shown(String text) {
    var safe = new StringBuilder();
    text.codePoints().forEach(codePoint -> safe.append(shown(codePoint, (byte) codePoint)));
    return safe.toString();
  }

  /** The same for one character, or for a byte that is not UTF-8. */
  public static String shown(int codePoint, byte firstByte) {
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

  /** At most so many characters of some text, and "..." for the rest. */
  public static String shortened(String text, int most) {
    return text.codePointCount(0, text.length()) <= most
        ? text
        : text.substring(0, text.offsetByCodePoints(0, most)) + "...";
  }
}
