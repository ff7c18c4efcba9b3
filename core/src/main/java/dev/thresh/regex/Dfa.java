package dev.thresh.regex;

/**
 * A deterministic automaton in one flat table: a row for each state, a column for each letter.
 *
 * <p>An entry is the next row's offset times two, plus one if a match ends just before this letter.
 * Matches are known a letter late because assertions look that far. A negative entry leaves the
 * fast loop.
 */
final class Dfa {
  /** What {@link #matchAt} gives when the input leads to a state that was not built. */
  static final long UNKNOWN = -1;

  static final int STOP = -2;
  static final int MATCH_AND_STOP = STOP | 1;
  static final int NOT_BUILT = -4;

  /** The entry for every byte above 127, whose letter is known only once it is decoded. */
  static final int DECODE = -6;

  private final Alphabet alphabet;
  private final int[] table;

  /** By the kind of the character before; only one if the pattern has no assertions. */
  private final int[] startRows;

  private final int[] columnOfByte = new int[256];
  private final int endColumn;

  Dfa(Alphabet alphabet, int[] table, int[] startRows) {
    this.alphabet = alphabet;
    this.table = table;
    this.startRows = startRows;
    this.endColumn = alphabet.size();
    for (int value = 0; value < 256; value++) {
      columnOfByte[value] = value < 0x80 ? alphabet.letterOf(value) : endColumn + 1;
    }
  }

  long matchAt(byte[] bytes, int begin, int from, int limit) {
    int[] entries = table;
    int[] columns = columnOfByte;
    int row = startRows.length == 1 ? 0 : startRows[Boundary.kindBefore(bytes, begin, from)];
    int end = -1;
    int reach = from;
    int at = from;
    while (at < limit) {
      int entry = entries[row + columns[bytes[at] & 0xFF]];
      int width = 1;
      if (entry < 0) {
        if (entry == DECODE) {
          int character = CharClass.read(bytes, at, limit);
          entry = entries[row + alphabet.letterOf(character)];
          width = CharClass.width(character);
          reach = Math.max(reach, CharClass.reach(character, at, limit));
        }
        if (entry < 0) {
          return entry == NOT_BUILT
              ? UNKNOWN
              : Regex.result(entry == STOP ? end : at, Math.max(reach, at + 1));
        }
      } else if (entry >> 1 == row) {
        // While the state stays the same, no load waits for the one before.
        while (at + 1 < limit && entries[row + columns[bytes[at + 1] & 0xFF]] == entry) {
          at++;
        }
      }
      end = (entry & 1) != 0 ? at : end;
      row = entry >> 1;
      at += width;
    }
    int entry = entries[row + endColumn];
    return entry == NOT_BUILT ? UNKNOWN : Regex.result(entry == STOP ? end : limit, limit);
  }
}
