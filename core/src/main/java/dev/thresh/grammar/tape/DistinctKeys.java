package dev.thresh.grammar.tape;

import dev.thresh.scan.raw.EightBytes;
import java.util.Arrays;

/**
 * Proves by their hashes that an object's keys all differ, so that it can be written as it was
 * read. When in doubt it says no, and the object is made as a value. For one thread.
 */
final class DistinctKeys {
  private static final int MOST_PROBES = 32;
  private static final int MOST_MEMBERS = 1 << 16;

  private long[] slots = {};

  /** Whether the keys of a {@link Tape#MEMBERS} group are known to differ. */
  boolean areIn(Tape tape, int group) {
    int end = tape.end(group);
    int members = 0;
    for (int key = group + 1; key < end; key = tape.next(key + 1)) {
      // An escape is another spelling of a character.
      if (tape.kind(key) != Tape.TEXT || ++members > MOST_MEMBERS) {
        return false;
      }
    }
    int size = 4 * Integer.highestOneBit(members);
    slots = slots.length < size ? new long[size] : slots;
    Arrays.fill(slots, 0, size, 0);
    for (int key = group + 1; key < end; key = tape.next(key + 1)) {
      if (!add(hash(tape.source(key), tape.start(key), tape.end(key)), size - 1)) {
        return false;
      }
    }
    return true;
  }

  private boolean add(long hash, int mask) {
    for (int probe = 0; probe < MOST_PROBES; probe++) {
      int slot = ((int) (hash >>> 40) + probe) & mask;
      if (slots[slot] == 0) {
        slots[slot] = hash;
        return true;
      } else if (slots[slot] == hash) {
        return false;
      }
    }
    return false;
  }

  /** Never 0, which marks a free slot. */
  private static long hash(byte[] bytes, int start, int end) {
    long hash = 0;
    for (int at = start; at < end; at += 8) {
      long word = EightBytes.readPadded(bytes, at) & (-1L >>> (8 * Math.max(0, at + 8 - end)));
      hash = (Long.rotateLeft(hash, 29) + word) * 0x9E3779B97F4A7C15L;
    }
    return hash | 1;
  }
}
