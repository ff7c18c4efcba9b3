package dev.thresh.cli.format;

import dev.thresh.cli.common.Destination;
import dev.thresh.cli.common.Style;
import dev.thresh.record.Json;
import org.jspecify.annotations.Nullable;

/** One JSON value a line. */
public record JsonLinesWriter(Destination out, Style style) implements RecordWriter {
  @Override
  public void write(@Nullable Object record) {
    out.print(text(record, style) + "\n");
  }

  /** A record as one line of JSON, with its keys and strings coloured. */
  static String text(@Nullable Object record, Style style) {
    String json = Json.toText(record);
    if (style == Style.PLAIN) {
      return json;
    }
    var painted = new StringBuilder();
    int done = 0;
    for (int open = json.indexOf('"'); open >= 0; open = json.indexOf('"', done)) {
      int end = open + 1;
      while (json.charAt(end) != '"') {
        end += json.charAt(end) == '\\' ? 2 : 1;
      }
      String string = json.substring(open, ++end);
      painted.append(json, done, open);
      painted.append(json.startsWith(":", end) ? style.cyan(string) : style.green(string));
      done = end;
    }
    return painted.append(json, done, json.length()).toString();
  }
}
