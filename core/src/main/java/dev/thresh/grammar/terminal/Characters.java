package dev.thresh.grammar.terminal;

import dev.thresh.scan.raw.Utf8;

/** The classes of characters that rules speak of. */
public final class Characters {
  private static final boolean[] ASCII_WORD = new boolean[128];
  private static final int WORD_TYPES =
      1 << Character.UPPERCASE_LETTER
          | 1 << Character.LOWERCASE_LETTER
          | 1 << Character.TITLECASE_LETTER
          | 1 << Character.MODIFIER_LETTER
          | 1 << Character.OTHER_LETTER
          | 1 << Character.DECIMAL_DIGIT_NUMBER
          | 1 << Character.NON_SPACING_MARK
          | 1 << Character.COMBINING_SPACING_MARK;

  static {
    for (int c = 0; c < ASCII_WORD.length; c++) {
      ASCII_WORD[c] = c == '_' || Character.isLetterOrDigit(c);
    }
  }

  private Characters() {}

  /** A letter, a mark on one, a digit or an underscore. False for {@link Utf8#INVALID}. */
  public static boolean isWord(int codePoint) {
    if (codePoint < ASCII_WORD.length) {
      return codePoint >= 0 && ASCII_WORD[codePoint];
    }
    return (WORD_TYPES >> Character.getType(codePoint) & 1) != 0;
  }

  /** Unicode's White_Space. */
  public static boolean isSpace(int codePoint) {
    if (codePoint < 0x80) {
      return codePoint == ' ' || (codePoint >= '\t' && codePoint <= '\r');
    }
    return codePoint == 0x85 || Character.isSpaceChar(codePoint);
  }

  /** A space or a tab. */
  public static boolean isBlank(int value) {
    return value == ' ' || value == '\t';
  }

  /** A space, a tab or part of a line break. */
  public static boolean isBlankOrBreak(int value) {
    return value <= ' ' && (isBlank(value) || value == '\n' || value == '\r');
  }

  static boolean isDigit(int value) {
    return value >= '0' && value <= '9';
  }

  static int skipDigits(byte[] bytes, int from, int limit) {
    int at = from;
    while (at < limit && isDigit(bytes[at])) {
      at++;
    }
    return at;
  }

  static boolean isWordAt(Scan scan, int at) {
    return at < scan.limit && isWord(Utf8.decode(scan.bytes, at, scan.limit));
  }

  static boolean startsWith(byte[] bytes, int at, int limit, byte[] prefix) {
    if (limit - at < prefix.length) {
      return false;
    }
    for (int i = 0; i < prefix.length; i++) {
      if (bytes[at + i] != prefix[i]) {
        return false;
      }
    }
    return true;
  }
}
