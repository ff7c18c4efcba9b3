package dev.thresh.text;

import dev.thresh.text.TokenException.Kind;
import java.util.Arrays;
import java.util.List;

/** Searches a text that is already split into tokens. Indexes count from 0. Thread-safe. */
public final class Tokens {
  private Tokens() {}

  /**
   * A run of tokens.
   *
   * @param start the index of the first
   * @param end the index after the last
   */
  public record Range(int start, int end) {}

  /** The first token equal to the target, or -1. An empty target is never found. */
  public static int firstIndex(List<String> tokens, String target) {
    return target.isEmpty() ? -1 : tokens.indexOf(target);
  }

  /** As {@link #firstIndex(List, String)}, for bytes. */
  public static int firstIndex(byte[][] tokens, byte[] target) {
    return target.length == 0 ? -1 : views(tokens).indexOf(Utf8View.of(target));
  }

  /**
   * The tokens between the first opener and the closer that matches it. Pairs nest, unless opener
   * and closer are equal.
   *
   * @throws TokenException if the closer is empty or comes first, or if either is missing
   */
  public static Range findContentIndexes(String opener, String closer, List<String> tokens) {
    return content(
        Utf8View.of(opener), Utf8View.of(closer), tokens.stream().map(Utf8View::of).toList());
  }

  /** As {@link #findContentIndexes(String, String, List)}, for bytes. */
  public static Range findContentIndexes(byte[] opener, byte[] closer, byte[][] tokens) {
    return content(Utf8View.of(opener), Utf8View.of(closer), views(tokens));
  }

  private static Range content(Utf8View opener, Utf8View closer, List<Utf8View> tokens) {
    if (closer.length() == 0) {
      throw new TokenException(Kind.EMPTY_CLOSER, opener, closer);
    }
    int opened = tokens.indexOf(opener);
    if (tokens.subList(0, opened < 0 ? tokens.size() : opened).contains(closer)) {
      throw new TokenException(Kind.NEVER_OPENED, opener, closer);
    }
    if (opened < 0) {
      throw new TokenException(Kind.OPENER_NOT_FOUND, opener, closer);
    }
    int depth = 1;
    for (int at = opened + 1; at < tokens.size(); at++) {
      if (tokens.get(at).equals(closer)) {
        if (--depth == 0) {
          return new Range(opened + 1, at);
        }
      } else if (tokens.get(at).equals(opener)) {
        depth++;
      }
    }
    throw new TokenException(Kind.CLOSER_NOT_FOUND, opener, closer, opened + 1);
  }

  private static List<Utf8View> views(byte[][] tokens) {
    return Arrays.stream(tokens).map(Utf8View::of).toList();
  }
}
