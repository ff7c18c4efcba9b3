package dev.thresh.dictionary.automaton;

import static dev.thresh.dictionary.automaton.SymbolTable.NONE;

import dev.thresh.scan.raw.Interrupts;
import java.util.Arrays;
import java.util.function.IntConsumer;

/** A table's symbols as sequences of classes, in key order. Empty symbols are left out. */
final class Spellings {
  final Alphabet alphabet;

  private final SymbolTable table;
  private final Units units;
  private final int[] cluster = new int[Units.CLUSTER_ROOM];

  /** Bytes for each class in {@link #packed}. */
  private final int width;

  private final byte[] packed;
  private final int[] starts;
  private final String[] keys;
  private int[] uses = new int[128];
  private long total;
  private int written;

  Spellings(SymbolTable table, Units units) {
    this.table = table;
    this.units = units;
    int count = 0;
    IntConsumer counter = this::countUse;
    for (int key = 0; key < table.keyCount(); key++) {
      Interrupts.check();
      for (int symbol = table.first(key); symbol != NONE; symbol = table.next(symbol)) {
        count += forEachUnit(symbol, counter) ? 1 : 0;
      }
    }
    alphabet = new Alphabet(uses, units);
    width = alphabet.size() <= 1 << 8 ? 1 : alphabet.size() <= 1 << 16 ? 2 : 3;
    packed = new byte[(int) Math.min(total * width, SymbolTable.grown(total * width))];
    starts = new int[count + 1];
    keys = new String[count];
    IntConsumer writer = this::write;
    for (int key = 0, spelling = 0; key < table.keyCount(); key++) {
      for (int symbol = table.first(key); symbol != NONE; symbol = table.next(symbol)) {
        if (forEachUnit(symbol, writer)) {
          keys[spelling] = table.key(key);
          starts[++spelling] = written;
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

  /** False if the symbol is empty. */
  private boolean forEachUnit(int symbol, IntConsumer action) {
    byte[] bytes = table.bytes();
    int limit = table.end(symbol);
    for (int at = table.start(symbol); at < limit; ) {
      if (bytes[at] >= 0 && !units.normalize()) {
        action.accept(units.fold(bytes[at++]));
        continue;
      }
      int end = units.clusterEnd(bytes, at, limit);
      int count = units.write(bytes, at, end, cluster, 0);
      for (int i = 0; i < count; i++) {
        action.accept(cluster[i]);
      }
      at = end;
    }
    return limit > table.start(symbol);
  }

  private void countUse(int unit) {
    if (unit >= uses.length) {
      uses = Arrays.copyOf(uses, Integer.highestOneBit(unit) * 2);
    }
    uses[unit]++;
    total++;
  }

  private void write(int unit) {
    int value = alphabet.classOf(unit);
    for (int i = 0; i < width; i++) {
      packed[written * width + i] = (byte) (value >>> (8 * i));
    }
    written++;
  }
}
