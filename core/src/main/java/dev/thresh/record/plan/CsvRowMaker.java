package dev.thresh.record.plan;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.thresh.grammar.diagnose.Mismatch;
import dev.thresh.grammar.tape.Shape;
import dev.thresh.grammar.tape.Tape;
import dev.thresh.grammar.tape.Values;
import dev.thresh.record.read.RecordText;
import java.util.List;

/** Turns each list of cells into a record under the header's names, a skip or a reject. */
final class CsvRowMaker extends RelayingSink {
  private final List<String> names;
  private final Shape shape;
  private final String header;

  /** The first byte of each name, or -1. */
  private final int[] initials;

  CsvRowMaker(CsvFraming.Layout layout) {
    names = layout.names();
    shape = new Shape(HeaderStage.distinct(names));
    header = layout.linesAbove() == 0 ? "" : ", as in the header on line " + layout.linesAbove();
    initials =
        names.stream()
            .mapToInt(name -> name.isEmpty() ? -1 : name.getBytes(UTF_8)[0] & 0xFF)
            .toArray();
  }

  private CsvRowMaker(CsvRowMaker other) {
    names = other.names;
    shape = other.shape;
    header = other.header;
    initials = other.initials;
  }

  /** The same for another thread. */
  CsvRowMaker copy() {
    return new CsvRowMaker(this);
  }

  @Override
  public void matched(Tape tape, int entry, RecordText text) {
    if (tape.size - entry - 1 == initials.length && isPlainlyData(tape, entry + 1)) {
      tape.turnIntoRow(entry, shape);
      super.matched(tape, entry, text);
    } else {
      judge(tape, entry, text);
    }
  }

  /** Whether some cell's first byte shows that the row is neither blank nor the header again. */
  private boolean isPlainlyData(Tape tape, int firstCell) {
    // The first cell may start with a byte-order mark.
    for (int column = initials.length == 1 ? 0 : 1; column < initials.length; column++) {
      int first = tape.firstByte(firstCell + column);
      // Beyond ASCII, white space starts with one of three bytes.
      if (first > ' ' && (first < 0xE1 || first > 0xE3) && first != initials[column]) {
        return true;
      }
    }
    return false;
  }

  private void judge(Tape tape, int entry, RecordText text) {
    List<String> cells = Values.cast(tape.value(entry));
    // Spreadsheets pad every row to the widest, and write an empty row as delimiters alone.
    int width = cells.size();
    while (width > 0 && cells.get(width - 1).isBlank()) {
      width--;
    }
    if (width == 0 || repeatsHeader(cells, width)) {
      skipped(text.line, text.lastLine);
    } else if (width > names.size() || cells.size() < names.size()) {
      String reason =
          "expected %d %s%s, found %d"
              .formatted(
                  names.size(),
                  names.size() == 1 ? "cell" : "cells",
                  header,
                  width > names.size() ? width : cells.size());
      rejected(text.reject(new Mismatch(text.start, reason)), text.lastLine);
    } else {
      Object row = shape.row(cells.size() == names.size() ? cells : cells.subList(0, names.size()));
      super.matched(tape, tape.add(Tape.CONSTANT, text.start, text.end, row), text);
    }
  }

  /** Files that were joined have their header again, perhaps after a byte-order mark. */
  private boolean repeatsHeader(List<String> cells, int width) {
    int last = names.size() - 1;
    return width == names.size()
        && last > 0
        && cells.get(last).equals(names.get(last))
        && cells.subList(1, last).equals(names.subList(1, last))
        && cells.get(0).replaceFirst("^\uFEFF\"(.*)\"$|^\uFEFF", "$1").equals(names.get(0));
  }
}
