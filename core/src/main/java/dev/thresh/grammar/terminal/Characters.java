package dev.thresh.grammar.terminal;

import dev.thresh.dictionary.automaton.WordEdges;
import dev.thresh.scan.raw.EightBytes;
import dev.thresh.scan.raw.Utf8;
import java.lang.Character.UnicodeScript;
import java.util.EnumSet;
import java.util.Set;

/** The classes of characters that rules speak of. */
public final class Characters {
  /** The typographer's minus sign. */
  public static final int MINUS = 0x2212;

  private static final boolean[] ASCII_WORD = new boolean[128];
  private static final int MOST_JOINERS = 8;

  private static final int FIRST_THAI = 0x0E00;
  private static final Set<UnicodeScript> UNSPACED =
      EnumSet.of(
          UnicodeScript.HAN,
          UnicodeScript.HIRAGANA,
          UnicodeScript.KATAKANA,
          UnicodeScript.HANGUL,
          UnicodeScript.THAI,
          UnicodeScript.LAO,
          UnicodeScript.KHMER,
          UnicodeScript.MYANMAR,
          // Such as the mark for a long vowel in Japanese.
          UnicodeScript.COMMON);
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

  public static boolean isDigit(int value) {
    return value >= '0' && value <= '9';
  }

  public static int skipDigits(byte[] bytes, int from, int limit) {
    int at = from;
    for (; at < limit && at <= bytes.length - 8; at += 8) {
      long marks = EightBytes.nonDigits(EightBytes.read(bytes, at));
      if (marks != 0 || limit - at <= 8) {
        return Math.min(limit, at + EightBytes.firstMarked(marks));
      }
    }
    while (at < limit && isDigit(bytes[at])) {
      at++;
    }
    return at;
  }

  /** A letter of ASCII. */
  static boolean isLetter(int value) {
    return (value | 0x20) >= 'a' && (value | 0x20) <= 'z';
  }

  /** Whether it belongs to a script whose words touch their neighbours, such as Chinese. */
  public static boolean isUnspaced(int codePoint) {
    return codePoint >= FIRST_THAI && UNSPACED.contains(UnicodeScript.of(codePoint));
  }

  /** The character here; {@link Utf8#INVALID} if there is none. */
  public static int codePointAt(Scan scan, int at) {
    return at >= scan.begin && at < scan.limit
        ? Utf8.decode(scan.bytes, at, scan.limit)
        : Utf8.INVALID;
  }

  /** The character that ends here; {@link Utf8#INVALID} if there is none. */
  public static int codePointBefore(Scan scan, int at) {
    return at > scan.begin ? Utf8.decodeBefore(scan.bytes, scan.begin, at) : Utf8.INVALID;
  }

  public static boolean isWordAt(Scan scan, int at) {
    return isWord(codePointAt(scan, at));
  }

  /** Whether a word that has come this far goes on, perhaps after a soft hyphen or a joiner. */
  static boolean continuesWordAt(Scan scan, int at) {
    int next = scan.byteAt(at);
    return next < 0x80 ? isWord(next) : isWordAt(scan, joinersAfter(scan, at));
  }

  static int joinersAfter(Scan scan, int at) {
    int end = at;
    for (int i = 0; i < MOST_JOINERS && WordEdges.isInvisible(codePointAt(scan, end)); i++) {
      end += Utf8.width(codePointAt(scan, end));
    }
    return end;
  }

  static int joinersBefore(Scan scan, int at) {
    int start = at;
    for (int i = 0; i < MOST_JOINERS && WordEdges.isInvisible(codePointBefore(scan, start)); i++) {
      start -= Utf8.width(codePointBefore(scan, start));
    }
    return start;
  }

  public static boolean startsWith(byte[] bytes, int at, int limit, byte[] prefix) {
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
