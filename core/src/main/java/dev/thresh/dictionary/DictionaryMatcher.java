package dev.thresh.dictionary;

import dev.thresh.dictionary.automaton.AutomatonMatcher;
import dev.thresh.source.Input;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Finds all of a dictionary's symbols in one pass. Made by {@link SymbolDictionary#matcher}, it is
 * an immutable snapshot, safe to share between threads.
 *
 * <p>Unless it is {@link MatchOption#OVERLAPPING}, it takes the hit that starts first, the longest
 * of those, and goes on after it, in time linear in the input. An empty symbol is never found.
 *
 * <p>Strings and byte arrays are searched as they stand. Any other {@link Input} is streamed
 * through {@link Input#open}, and offsets count the bytes that come out. If those are not valid
 * UTF-8 and the symbols are text beyond ASCII, some may have been missed, and the search ends with
 * an {@link java.io.UncheckedIOException} after its last hit.
 */
public sealed interface DictionaryMatcher permits AutomatonMatcher {
  /** The hits in a string, one at a time. */
  HitCursor hits(String text);

  /** The hits in bytes, one at a time. The bytes must not change meanwhile. */
  HitCursor hits(byte[] bytes);

  /** The hits in an input of any size, one at a time. */
  HitCursor hits(Input input);

  /** The first hit in a string, or null. */
  default @Nullable Hit find(String text) {
    return first(hits(text));
  }

  /** The first hit in bytes, or null. */
  default @Nullable Hit find(byte[] bytes) {
    return first(hits(bytes));
  }

  /** The first hit in an input, or null. */
  default @Nullable Hit find(Input input) {
    return first(hits(input));
  }

  /** Every hit in a string. */
  default List<Hit> findAll(String text) {
    return all(hits(text));
  }

  /** Every hit in bytes. */
  default List<Hit> findAll(byte[] bytes) {
    return all(hits(bytes));
  }

  /** Every hit in an input. */
  default List<Hit> findAll(Input input) {
    return all(hits(input));
  }

  /** A string with each leftmost-longest hit replaced, even if the matcher is overlapping. */
  String replaceAll(String text, Function<? super Hit, String> replacement);

  /** Bytes with each leftmost-longest hit replaced, even if the matcher is overlapping. */
  byte[] replaceAll(byte[] bytes, Function<? super Hit, byte[]> replacement);

  /**
   * Copies an input of any size to {@code output} as UTF-8, with each leftmost-longest hit
   * replaced. The output is flushed and left open.
   */
  void replaceAll(Input input, OutputStream output, Function<? super Hit, String> replacement);

  private static @Nullable Hit first(HitCursor cursor) {
    try (cursor) {
      return cursor.next() ? cursor.hit() : null;
    }
  }

  private static List<Hit> all(HitCursor cursor) {
    List<Hit> hits = new ArrayList<>();
    try (cursor) {
      while (cursor.next()) {
        hits.add(cursor.hit());
      }
    }
    return hits;
  }
}
