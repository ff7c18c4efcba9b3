package dev.thresh.dictionary.automaton;

import dev.thresh.scan.raw.Utf8;
import dev.thresh.scan.raw.Words;
import java.io.IOException;

/** The bytes being searched. This class holds them all; a subclass holds part of a stream. */
class Haystack {
  byte[] bytes;

  /** The bytes at hand are {@code [0, limit)}. */
  int limit;

  /** Clusters that start before this index are whole, and the character after them is at hand. */
  int settled;

  /** Nothing follows {@link #limit}. */
  boolean complete = true;

  /** How many bytes came before index 0. */
  long dropped;

  /** The bytes came from a string: offsets count UTF-16 units, and no hit may split a character. */
  final boolean text;

  private int unitsCountedTo;
  private int units;
  private int linesCountedTo;
  private long line = 1;

  Haystack(byte[] bytes, boolean text) {
    this.bytes = bytes;
    this.text = text;
    limit = bytes.length;
    settled = limit;
  }

  /**
   * Reads more of an incomplete haystack, for a search that has finished with all before {@code
   * position}.
   *
   * @return how far the bytes moved towards index 0
   */
  int refill(int position) throws IOException {
    return 0;
  }

  /** Called when the last hit has been given. */
  void finish() throws IOException {}

  void close() throws IOException {}

  /** The offset that callers know an index by. */
  final long offsetOf(int index) {
    if (!text) {
      return dropped + index;
    }
    units +=
        index >= unitsCountedTo
            ? Utf8.utf16Length(bytes, unitsCountedTo, index)
            : -Utf8.utf16Length(bytes, index, unitsCountedTo);
    unitsCountedTo = index;
    return units;
  }

  final long lineOf(int index) {
    line +=
        index >= linesCountedTo
            ? Words.count(bytes, linesCountedTo, index, '\n')
            : -Words.count(bytes, index, linesCountedTo, '\n');
    linesCountedTo = index;
    return line;
  }

  /** Forgets the first {@code count} bytes. */
  final void drop(int count) {
    line = lineOf(count);
    linesCountedTo = 0;
    System.arraycopy(bytes, count, bytes, 0, limit - count);
    limit -= count;
    dropped += count;
  }
}
