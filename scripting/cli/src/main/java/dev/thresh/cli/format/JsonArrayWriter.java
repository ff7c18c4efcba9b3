package dev.thresh.cli.format;

import dev.thresh.cli.common.Destination;
import dev.thresh.cli.common.Style;
import org.jspecify.annotations.Nullable;

/** One JSON array, with a record a line. */
public final class JsonArrayWriter implements RecordWriter {
  private final Destination out;
  private final Style style;

  /** Held until it is known whether a comma ends its line. */
  private @Nullable String last;

  public JsonArrayWriter(Destination out, Style style) {
    this.out = out;
    this.style = style;
  }

  @Override
  public void write(@Nullable Object record) {
    String text = JsonLinesWriter.text(record, style);
    out.print(last == null ? "[\n" : "  " + last + ",\n");
    last = text;
  }

  @Override
  public void finish() {
    out.print(last == null ? "[]\n" : "  " + last + "\n]\n");
  }
}
