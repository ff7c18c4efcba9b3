package dev.thresh.dictionary;

import java.util.List;

/**
 * A symbol found in an input. Offsets start at 0, and count UTF-16 units in a string and bytes in
 * anything else.
 *
 * @param keys every key that has the symbol, in the dictionary's order
 * @param text the symbol as the input spells it
 * @param start where it starts
 * @param end where it ends, exclusive
 */
public record Hit(List<String> keys, String text, long start, long end) {
  /** The first of the keys. */
  public String key() {
    return keys.get(0);
  }
}
