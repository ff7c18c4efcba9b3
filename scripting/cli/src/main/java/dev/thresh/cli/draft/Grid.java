package dev.thresh.cli.draft;

import static dev.thresh.cli.draft.Shares.ALL;

import dev.thresh.cli.draft.Part.Column;
import dev.thresh.cli.draft.Part.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The cells of a table, however they were parted.
 *
 * @param headings the first row, which may turn out to be data
 * @param rows the others, each as long as the first
 */
record Grid(List<String> headings, List<List<String>> rows) {
  /** How many lines may stand above the headings. */
  static final int MOST_TITLES = 4;

  static final Pattern RULER = Pattern.compile("(?=.*[-=]{3})[-=+|: ]+");
  private static final Pattern HEADING =
      Pattern.compile("(?=.{0,60}$)(?!.*\\d\\d:\\d\\d)(?=.*\\p{L}|\\D*$)[^=]*");

  int width() {
    return headings.size();
  }

  List<String> cells(int column) {
    return rows.stream().map(row -> row.get(column)).toList();
  }

  /** Whether the first row is words, none of which comes again below it. */
  boolean mayBeHeaded() {
    return Shares.are(ALL, headings, HEADING)
        && headings.stream().anyMatch(heading -> !Naming.fromText(heading).isEmpty())
        && IntStream.range(0, width())
            .noneMatch(i -> !headings.get(i).isEmpty() && cells(i).contains(headings.get(i)));
  }

  /** Whether a word heads a column of numbers or times, which is the surest sign of headings. */
  boolean hasWordAboveType() {
    for (int i = 0; i < width(); i++) {
      Kind below = Columns.whole(cells(i), Kind.CELL).kind();
      Kind above = Columns.whole(List.of(headings.get(i)), Kind.CELL).kind();
      if (!below.isText() && below != Kind.LEVEL && above.isText()) {
        return true;
      }
    }
    return false;
  }

  /** One column, with its type and the name from its heading. */
  Column column(int index, Kind ifText) {
    return Columns.labelled(headings.get(index), cells(index), ifText);
  }

  /**
   * The code of a parser that reads rows of these parts, and skips what is no row.
   *
   * @param above the lines down to the headings
   */
  static String parser(List<Part> parts, List<String> above, boolean hasRulers, ScriptText script) {
    String row = script.declare("row", script.row(Naming.of(parts)));
    List<String> rules = new ArrayList<>();
    for (int i = 0; i < above.size(); i++) {
      // The columns of the next report may be wider, and a template's space takes any run.
      var text = new Part.Text(above.get(i).strip().replaceAll(" +", " "));
      String indent = above.get(i).startsWith(" ") ? " " : "";
      String rule = script.template(List.of(new Part.Text(indent), text, Part.NEW_LINE));
      rules.add(script.declare(i == above.size() - 1 ? "headings" : "title", rule));
    }
    if (hasRulers) {
      rules.add(script.declare("ruler", "/[ |:+]*[-=]{3}[-=+|: ]*$/"));
    }
    String function = parts.contains(Part.NEW_LINE) ? "records" : "lines";
    return script.call(function, row, rules.isEmpty() ? "" : "skip: " + script.anyOf(rules));
  }
}
