package dev.thresh.dictionary.automaton;

import static dev.thresh.dictionary.automaton.SymbolTable.NONE;

import dev.thresh.scan.raw.Interrupts;
import java.util.Arrays;

/** A table's symbols as sequences of classes, in key order. Empty symbols are left out. */
final class Spellings {
  final Alphabet alphabet;

  private final SymbolTable table;
  private final Units units;

  /** The units of the symbol at hand. */
  private int[] decoded = {};

  /** Bytes for each class in {@link #packed}. */
  private final int width;

  private final byte[] packed;
  private final int[] starts;
  private final String[] keys;
  private int[] uses = new int[128];

  Spellings(SymbolTable table, Units units) {
    this.table = table;
    this.units = units;
    int count = 0;
    long total = 0;
    for (int key = 0; key < table.keyCount(); key++) {
      Interrupts.check();
      for (int symbol = table.first(key); symbol != NONE; symbol = table.next(symbol)) {
        int length = decode(symbol);
        for (int i = 0; i < length; i++) {
          countUse(decoded[i]);
        }
        total += length;
        count += length > 0 ? 1 : 0;
      }
    }
    alphabet = new Alphabet(uses, units);
    width = alphabet.size() <= 1 << 8 ? 1 : alphabet.size() <= 1 << 16 ? 2 : 3;
    packed = new byte[(int) Math.min(total * width, SymbolTable.grown(total * width))];
    starts = new int[count + 1];
    keys = new String[count];
    for (int key = 0, spelling = 0; key < table.keyCount(); key++) {
      for (int symbol = table.first(key); symbol != NONE; symbol = table.next(symbol)) {
        int length = decode(symbol);
        if (length > 0) {
          write(starts[spelling], length);
          keys[spelling] = table.key(key);
          starts[spelling + 1] = starts[spelling] + length;
          spelling++;
        }
      }
    }
  }

  int count() {
    return keys.length;
  }

  String key(int spelling) {
    return keys[spelling];
  }

  int length(int spelling) {
    return starts[spelling + 1] - starts[spelling];
  }

  int classAt(int spelling, int index) {
    if (width == 1) {
      return packed[starts[spelling] + index] & 0xFF;
    }
    int at = (starts[spelling] + index) * width;
    int value = packed[at] & 0xFF;
    for (int i = 1; i < width; i++) {
      value |= (packed[at + i] & 0xFF) << (8 * i);
    }
    return value;
  }

  int unitAt(int spelling, int index) {
    return alphabet.unitOf(classAt(spelling, index));
  }

  /** Turns every spelling round. */
  void reverse() {
    for (int spelling = 0; spelling < count(); spelling++) {
      for (int low = starts[spelling], high = starts[spelling + 1] - 1; low < high; low++, high--) {
        for (int i = 0; i < width; i++) {
          byte held = packed[low * width + i];
          packed[low * width + i] = packed[high * width + i];
          packed[high * width + i] = held;
        }
      }
    }
  }

  /** Fills {@link #decoded}, and gives the number of units. */
  private int decode(int symbol) {
    byte[] bytes = table.bytes();
    int at = table.start(symbol);
    int limit = table.end(symbol);
    if (units.room(limit - at) > decoded.length) {
      decoded = new int[SymbolTable.grown(units.room(limit - at))];
    }
    int count = 0;
    while (at < limit) {
      if (bytes[at] >= 0 && !units.normalize()) {
        decoded[count++] = units.fold(bytes[at++]);
      } else {
        int end = units.clusterEnd(bytes, at, limit);
        count = units.write(bytes, at, end, decoded, count);
        at = end;
      }
    }
    return count;
  }

  private void countUse(int unit) {
    if (unit >= uses.length) {
      uses = Arrays.copyOf(uses, Integer.highestOneBit(unit) * 2);
    }
    uses[unit]++;
  }

  private void write(int start, int length) {
    for (int part = 0; part < width; part++) {
      for (int i = 0; i < length; i++) {
        packed[(start + i) * width + part] = (byte) (alphabet.classOf(decoded[i]) >>> (8 * part));
      }
    }
  }
}
