package dev.thresh.cli.format;

import dev.thresh.cli.common.Destination;
import dev.thresh.cli.common.Style;
import dev.thresh.grammar.ValueType;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A table in bounded memory: rows are measured a page at a time, and columns only ever widen. */
public final class TableWriter implements RecordWriter {
  private static final int PAGE = 1000;
  private static final long LONGEST_WAIT_NANOS = 1_000_000_000;

  private final Destination out;
  private final Table table;
  private final List<@Nullable Object> page = new ArrayList<>();
  private long waitingSince;

  public TableWriter(Destination out, ValueType type, Style style) {
    this.out = out;
    table = new Table(Cells.columns(type), style, Integer.MAX_VALUE);
  }

  @Override
  public synchronized void write(@Nullable Object record) {
    if (page.isEmpty()) {
      waitingSince = System.nanoTime();
    }
    page.add(record);
    if (page.size() == PAGE) {
      finish();
    }
  }

  @Override
  public synchronized void tick() {
    if (!page.isEmpty() && System.nanoTime() - waitingSince > LONGEST_WAIT_NANOS) {
      finish();
    }
  }

  @Override
  public synchronized void finish() {
    String lines = table.lines(page);
    page.clear();
    out.print(lines);
  }
}
