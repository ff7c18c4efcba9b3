package dev.thresh.dictionary.automaton;

import dev.thresh.scan.raw.Utf8;
import java.lang.Character.UnicodeScript;
import java.util.EnumSet;
import java.util.Set;

/** Tells where a hit may start or end without cutting a word, or an accent from its letter. */
final class WordEdges {
  /** How many marks to look back through for their letter. */
  static final int MOST_MARKS = 8;

  /** The bytes before a place that {@link #isEdge} may read. */
  static final int LOOK_BEHIND = 4 * (MOST_MARKS + 1);

  private static final Set<UnicodeScript> WRITTEN_WITHOUT_SPACES =
      EnumSet.of(
          UnicodeScript.HAN,
          UnicodeScript.HIRAGANA,
          UnicodeScript.KATAKANA,
          UnicodeScript.BOPOMOFO,
          UnicodeScript.YI,
          UnicodeScript.THAI,
          UnicodeScript.LAO,
          UnicodeScript.KHMER,
          UnicodeScript.MYANMAR,
          UnicodeScript.TIBETAN,
          UnicodeScript.TAI_LE,
          UnicodeScript.NEW_TAI_LUE,
          UnicodeScript.TAI_THAM,
          UnicodeScript.TAI_VIET,
          UnicodeScript.JAVANESE,
          UnicodeScript.BALINESE);

  /** Signs of length and voicing, which Unicode gives to neither kana script. */
  private static final String SHARED_BY_KANA = "ーｰﾞﾟ〆";

  private static final int FIRST_THAI = 0xE00;

  private WordEdges() {}

  static boolean isEdge(byte[] bytes, int begin, int at, int limit) {
    if (at == begin || at == limit || bytes[at - 1] == '\n') {
      return true;
    }
    int after = Utf8.decode(bytes, at, limit);
    if (!isWordCharacter(after)) {
      return !isMark(after);
    }
    int before = Utf8.decodeBefore(bytes, begin, at);
    int place = at - Utf8.width(before);
    for (int marks = 0; marks < MOST_MARKS && isMark(before) && place > begin; marks++) {
      before = Utf8.decodeBefore(bytes, begin, place);
      place -= Utf8.width(before);
    }
    return !isWordCharacter(before);
  }

  /** A letter, digit or underscore of a script that puts spaces between words. */
  static boolean isWordCharacter(int codePoint) {
    if (!Character.isLetterOrDigit(codePoint)) {
      return codePoint == '_';
    }
    return codePoint < FIRST_THAI
        || !(WRITTEN_WITHOUT_SPACES.contains(UnicodeScript.of(codePoint))
            || SHARED_BY_KANA.indexOf(codePoint) >= 0);
  }

  /** A combining mark. Variation selectors only choose a glyph, and do not count. */
  static boolean isMark(int codePoint) {
    if (codePoint < 0x300 || (codePoint >= 0xFE00 && codePoint <= 0xFE0F) || codePoint >= 0xE0100) {
      return false;
    }
    int type = Character.getType(codePoint);
    return type == Character.NON_SPACING_MARK
        || type == Character.COMBINING_SPACING_MARK
        || type == Character.ENCLOSING_MARK;
  }
}
