package dev.thresh.cli.draft;

import static dev.thresh.cli.draft.Shares.ALL;
import static dev.thresh.cli.draft.Shares.NEARLY_ALL;

import dev.thresh.cli.draft.Part.Column;
import dev.thresh.cli.draft.Part.Kind;
import dev.thresh.cli.draft.Part.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Drafts a parser for records that give each value a line and a label: {@code Size: 12}. */
final class Reports {
  private static final int MOST_FIXED_LINES = 40;
  private static final String PAIR =
      "[A-Za-z][\\w()./-]*+(?: [A-Za-z][\\w()./-]*+){0,3}[ \t]*+(?::(?=\\s|$)|=)";
  private static final Pattern PAIR_LABEL = Pattern.compile(PAIR);
  private static final Pattern LABEL = Pattern.compile("[ \t]*+(?:" + PAIR + "|[A-Za-z]++(?= ))");

  private Reports() {}

  /** The code of a parser for these lines, blank ones too; or null if they are no such report. */
  static @Nullable String parser(List<String> all, ScriptText script) {
    List<String> lines = all.stream().filter(line -> !line.isBlank()).toList();
    String first = labelOf(lines.get(0));
    if (first.isEmpty() || Levels.ANY.matcher(first.replace(":", "")).matches()) {
      return null;
    }
    List<List<String>> records = new ArrayList<>();
    for (String line : all.subList(all.indexOf(lines.get(0)), all.size())) {
      if (labelOf(line).equals(first)) {
        records.add(new ArrayList<>());
      }
      records.get(records.size() - 1).add(line);
    }
    List<String> labels = sharedLabels(records);
    List<String> more =
        records.stream()
            .flatMap(record -> record.stream().skip(labels.size()))
            .filter(line -> !line.isBlank())
            .toList();
    boolean fixed =
        records.size() > 1
            && labels.size() > 1
            && Shares.any(labels.stream().map(String::strip).toList(), PAIR_LABEL);
    if (fixed && !Shares.start(Shares.SOME, more, PAIR_LABEL)) {
      return fixedLines(records, labels, !more.isEmpty(), script);
    }
    return PAIR_LABEL.matcher(first).matches() ? anyPairs(all, records.size(), script) : null;
  }

  private static String labelOf(String line) {
    return Unread.startOf(LABEL, line);
  }

  /** The labels with which every record starts. */
  private static List<String> sharedLabels(List<List<String>> records) {
    List<String> labels = new ArrayList<>();
    for (String line : records.get(0)) {
      String label = labelOf(line);
      int at = labels.size();
      if (label.isEmpty()
          || at == MOST_FIXED_LINES
          || !Shares.atLeast(
              ALL,
              records,
              record -> record.size() > at && labelOf(record.get(at)).equals(label))) {
        break;
      }
      labels.add(label);
    }
    return labels;
  }

  /** Where all records have the same lines, each value has a type. */
  private static String fixedLines(
      List<List<String>> records, List<String> labels, boolean hasMore, ScriptText script) {
    List<Part> parts = new ArrayList<>();
    for (String label : labels) {
      int at = parts.size() / 3;
      var values = new Unread(records.stream().map(record -> record.get(at)).toList());
      values.take(text -> label.length());
      boolean spaced = !values.takeBlanks().isEmpty();
      parts.add(new Text(label.replaceAll("[ \t]+", " ") + (spaced ? " " : "")));
      parts.add(
          Columns.labelled(label, values.texts().stream().map(String::strip).toList(), Kind.CELL));
      parts.add(Part.NEW_LINE);
    }
    if (hasMore) {
      parts.add(new Column("message", Kind.MESSAGE, "rest.trimLeft()", List.of()));
    }
    String entry = script.declare("entry", script.row(Naming.of(parts)));
    return script.call("blocks", entry, "startsWith: " + script.template(parts.subList(0, 1)));
  }

  /** Otherwise a record has the names that its lines have, and the values are text. */
  private static @Nullable String anyPairs(List<String> all, int starts, ScriptText script) {
    List<String> flush =
        all.stream()
            .filter(line -> !line.isBlank() && !Character.isWhitespace(line.charAt(0)))
            .toList();
    // One line that is no pair would cost its whole record.
    if (flush.size() < 2 * starts
        || !Shares.start(starts == 1 ? ALL : NEARLY_ALL, flush, PAIR_LABEL)) {
      return null;
    }
    List<String> labels = flush.stream().map(Reports::labelOf).toList();
    String mark = Shares.atLeast(Shares.HALF, labels, label -> label.endsWith("=")) ? "=" : ":";
    boolean paragraphs = String.join("\n", all).strip().contains("\n\n") && starts > 1;
    // A log whose lines start with the names of their writers has each name many times.
    if (!paragraphs && labels.stream().distinct().count() * starts < NEARLY_ALL * labels.size()) {
      return null;
    }
    script.assume("Of a name that a record has twice, the last value is kept.");
    String text = "pattern(/.*(\\r?\\n[ \\t].*)*/)";
    text = mark.equals("=") ? "choice(seq(quoted(), ahead(lineEnd)), " + text + ")" : text;
    String value = script.declare("value", script.code(text + ".trimLeft(\"spaces\")"));
    String pair = "seq(field.trimRight(\"spaces\"), \"" + mark + "\", " + value + ")";
    pair = script.declare("pair", script.code(pair));
    String pairs = "many(" + pair + ".trimLeft(), { separator: lineEnd }).toObject()";
    String entry = script.declare("entry", script.code(pairs));
    if (starts == 1) {
      return script.code("document(" + entry + ".trim())");
    }
    String boundary =
        paragraphs ? "separatedBy: lineEnd" : "startsWith: " + ScriptText.string(labels.get(0));
    return script.call("blocks", entry, script.code(boundary));
  }
}
