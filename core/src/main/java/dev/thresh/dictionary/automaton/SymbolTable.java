package dev.thresh.dictionary.automaton;

import java.util.Arrays;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Keys and their symbols in a few flat arrays, since objects for each of millions of entries would
 * take three times the room. Keys and symbols are numbered from 0 in the order they came.
 */
public final class SymbolTable {
  /** No key, or no more symbols. */
  public static final int NONE = -1;

  private static final int LARGEST_ARRAY = Integer.MAX_VALUE - 16;

  /** Unknown to whoever wrote the keys, so that they cannot be chosen to collide. */
  private final long seed = ThreadLocalRandom.current().nextLong() | 1;

  private String[] keys = new String[4];
  private int[] firstSymbols = new int[4];
  private int[] lastSymbols = new int[4];
  private int keyCount;

  /** Open addressing, at most half full: 0, or a key's hash above its number plus one. */
  private long[] index = new long[8];

  private byte[] bytes = new byte[32];
  private int[] starts = new int[5];
  private int[] nextSymbols = new int[4];
  private int symbolCount;

  /** The bytes of cleared symbols, counting one more for each. */
  private long cleared;

  public int keyCount() {
    return keyCount;
  }

  public String key(int key) {
    return keys[key];
  }

  /** A key's number, or {@link #NONE}. */
  public int find(String key) {
    return (int) index[slotOf(key, hash(key))] - 1;
  }

  /** A key's number, adding the key if it is new. */
  public int intern(String key) {
    int hash = hash(key);
    int slot = slotOf(key, hash);
    if (index[slot] != 0) {
      return (int) index[slot] - 1;
    }
    if (keyCount == keys.length) {
      keys = Arrays.copyOf(keys, grown(keyCount));
      firstSymbols = Arrays.copyOf(firstSymbols, keys.length);
      lastSymbols = Arrays.copyOf(lastSymbols, keys.length);
    }
    keys[keyCount] = key;
    firstSymbols[keyCount] = NONE;
    index[slot] = (long) hash << 32 | ++keyCount;
    if (keyCount * 2 > index.length) {
      growIndex();
    }
    return keyCount - 1;
  }

  /** Gives a key one more symbol, copied from {@code [from, to)}. */
  public void add(int key, byte[] source, int from, int to) {
    int start = starts[symbolCount];
    if (to - from > bytes.length - start) {
      bytes = Arrays.copyOf(bytes, grown((long) start + to - from));
    }
    if (symbolCount == nextSymbols.length) {
      nextSymbols = Arrays.copyOf(nextSymbols, grown(symbolCount));
      starts = Arrays.copyOf(starts, nextSymbols.length + 1);
    }
    System.arraycopy(source, from, bytes, start, to - from);
    nextSymbols[symbolCount] = NONE;
    if (firstSymbols[key] == NONE) {
      firstSymbols[key] = symbolCount;
    } else {
      nextSymbols[lastSymbols[key]] = symbolCount;
    }
    lastSymbols[key] = symbolCount;
    starts[++symbolCount] = start + to - from;
  }

  /** Adds all of another table, first clearing the keys that both have if {@code replace}. */
  public void addAll(SymbolTable other, boolean replace) {
    for (int from = 0; from < other.keyCount; from++) {
      int key = intern(other.keys[from]);
      if (replace) {
        clear(key);
      }
      for (int symbol = other.first(from); symbol != NONE; symbol = other.next(symbol)) {
        add(key, other.bytes, other.start(symbol), other.end(symbol));
      }
    }
  }

  /** Leaves a key without symbols. */
  public void clear(int key) {
    for (int symbol = first(key); symbol != NONE; symbol = next(symbol)) {
      cleared += end(symbol) - start(symbol) + 1;
    }
    firstSymbols[key] = NONE;
  }

  /** Whether cleared symbols take so much room that a copy would pay. */
  public boolean isWasteful() {
    return cleared * 2 > (long) starts[symbolCount] + symbolCount + keyCount;
  }

  /** A key's first symbol, or {@link #NONE}. */
  public int first(int key) {
    return firstSymbols[key];
  }

  /** The same key's next symbol, or {@link #NONE}. */
  public int next(int symbol) {
    return nextSymbols[symbol];
  }

  /** The array that holds every symbol; not to be changed. */
  public byte[] bytes() {
    return bytes;
  }

  public int start(int symbol) {
    return starts[symbol];
  }

  public int end(int symbol) {
    return starts[symbol + 1];
  }

  private int hash(String key) {
    long hash = seed;
    for (int i = 0; i < key.length(); i++) {
      hash = (hash ^ key.charAt(i)) * 0x9E3779B97F4A7C15L;
      hash ^= hash >>> 32;
    }
    return (int) ((hash * seed) >>> 32);
  }

  private int slotOf(String key, int hash) {
    for (int slot = hash & (index.length - 1); ; slot = (slot + 1) & (index.length - 1)) {
      long entry = index[slot];
      if (entry == 0 || ((int) (entry >>> 32) == hash && keys[(int) entry - 1].equals(key))) {
        return slot;
      }
    }
  }

  private void growIndex() {
    long[] old = index;
    index = new long[old.length * 2];
    for (long entry : old) {
      if (entry != 0) {
        int slot = (int) (entry >>> 32) & (index.length - 1);
        while (index[slot] != 0) {
          slot = (slot + 1) & (index.length - 1);
        }
        index[slot] = entry;
      }
    }
  }

  /** A size with room to spare beyond what is needed. */
  static int grown(long needed) {
    if (needed >= LARGEST_ARRAY) {
      throw new IllegalArgumentException("the dictionary is too large to hold");
    }
    return (int) Math.min(LARGEST_ARRAY, needed + needed / 2 + 1);
  }
}
