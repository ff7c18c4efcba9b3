package dev.thresh.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.thresh.scan.raw.Utf8;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Writes lists as English does. Every list first drops its blank words and trims the others. Lists
 * of UTF-8 words, and quoted lists, go through {@link #words(byte[][], boolean)} or {@link
 * #quoted}: {@code orList(quoted(names))}. Thread-safe.
 */
public final class WordLists {
  private WordLists() {}

  /** {@code a}; {@code a and b}; {@code a, b, and c}. */
  public static String andList(List<String> words) {
    return list(words, " and ", ", and ");
  }

  /** {@code a}; {@code a or b}; {@code a, b, or c}. */
  public static String orList(List<String> words) {
    return list(words, " or ", ", or ");
  }

  /** {@code a}; {@code a nor b}; {@code a, b, nor c}. */
  public static String norList(List<String> words) {
    return list(words, " nor ", ", nor ");
  }

  /** {@code a}; {@code a or b}; {@code a, b or c}. */
  public static String eitherOrList(List<String> words) {
    return list(words, " or ", " or ");
  }

  /** The words that are not blank, trimmed and then {@linkplain Escapes#quote(String) quoted}. */
  public static List<String> quoted(List<String> words) {
    return trimEmpty(words).stream().map(Escapes::quote).toList();
  }

  /**
   * The UTF-8 words that are not blank, trimmed, as text. An invalid byte becomes an escape if the
   * words are quoted, and U+FFFD if not.
   */
  public static List<String> words(byte[][] utf8, boolean quote) {
    return Arrays.stream(trimEmpty(utf8))
        .map(word -> quote ? Escapes.quote(word) : new String(word, UTF_8))
        .toList();
  }

  /** Strips Unicode white space from both ends of each word, and drops those left empty. */
  public static List<String> trimEmpty(List<String> words) {
    return words.stream().map(WordLists::trim).filter(word -> !word.isEmpty()).toList();
  }

  /** As {@link #trimEmpty(List)}, for UTF-8. The words are copies, invalid bytes included. */
  public static byte[][] trimEmpty(byte[][] utf8) {
    return Arrays.stream(utf8)
        .map(WordLists::trim)
        .filter(word -> word.length > 0)
        .toArray(byte[][]::new);
  }

  /** The {@code toString} of each value, with the separator between them. Nothing is trimmed. */
  public static String join(List<?> values, String separator) {
    return values.stream().map(String::valueOf).collect(Collectors.joining(separator));
  }

  private static String list(List<String> given, String betweenTwo, String beforeLast) {
    List<String> words = trimEmpty(given);
    int last = words.size() - 1;
    return last < 2
        ? String.join(betweenTwo, words)
        : String.join(", ", words.subList(0, last)) + beforeLast + words.get(last);
  }

  private static String trim(String word) {
    int start = 0;
    int end = word.length();
    while (start < end && isWhiteSpace(word.charAt(start))) {
      start++;
    }
    while (start < end && isWhiteSpace(word.charAt(end - 1))) {
      end--;
    }
    return word.substring(start, end);
  }

  private static byte[] trim(byte[] word) {
    int start = 0;
    int end = word.length;
    while (start < end && isWhiteSpace(Utf8.decode(word, start, end))) {
      start += Utf8.width(Utf8.decode(word, start, end));
    }
    while (start < end && isWhiteSpace(Utf8.decodeBefore(word, start, end))) {
      end -= Utf8.width(Utf8.decodeBefore(word, start, end));
    }
    return Arrays.copyOfRange(word, start, end);
  }

  /** Unicode's White_Space property, which is not what {@link Character#isWhitespace} tests. */
  private static boolean isWhiteSpace(int codePoint) {
    return (codePoint >= '\t' && codePoint <= '\r')
        || codePoint == 0x85
        || Character.isSpaceChar(codePoint);
  }
}
