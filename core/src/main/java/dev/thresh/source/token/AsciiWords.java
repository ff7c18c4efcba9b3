package dev.thresh.source.token;

import dev.thresh.text.Escapes;

/** Words that end where {@code A-Za-z0-9_} does. */
public final class AsciiWords {
  private AsciiWords() {}

  /** The word itself, unless it is empty or not ASCII. */
  public static String check(String word) {
    if (word.isEmpty() || word.chars().anyMatch(character -> character > 127)) {
      throw new IllegalArgumentException(
          "a word must be one or more ASCII characters, got " + Escapes.quote(word));
    }
    return word;
  }

  /** Whether the byte at {@code at}, if that is below {@code limit}, would be part of a word. */
  public static boolean continuesAt(byte[] bytes, int at, int limit) {
    return at < limit
        && bytes[at] > 0
        && (bytes[at] == '_' || Character.isLetterOrDigit(bytes[at]));
  }
}
