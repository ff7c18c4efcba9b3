package dev.thresh.cli.draft;

import static dev.thresh.cli.draft.Shares.ALL;
import static dev.thresh.cli.draft.Shares.HALF;
import static dev.thresh.cli.draft.Shares.MOST;

import dev.thresh.cli.draft.Part.Column;
import dev.thresh.cli.draft.Part.Kind;
import dev.thresh.cli.draft.Part.Text;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Drafts a parser for rows whose cells are parted by a mark, as in CSV. */
final class DelimitedTables {
  /** The rarer in text first: a table parted by semicolons may have a comma in each row too. */
  private static final List<String> DELIMITERS = List.of("\t", ";", "|", ",", ":");

  private static final int MOST_CELLS = 200;
  private static final int FEWEST_CELLS_BETWEEN_COLONS = 4;
  private static final String QUOTED_RULE = "quoted({ escapes: \"doubled\" })";
  private static final String QUOTED = " *+\"(?:[^\"]++|\"\")*+\" *+";
  private static final Pattern QUOTED_CELL = Pattern.compile(QUOTED);

  /** A comma in a sentence, before the milliseconds of a time, or after a log's header. */
  private static final Pattern OTHER_COMMA =
      Pattern.compile(
          "[^\"]*?(?:[,;] |:\\d\\d,\\d{3}[^,\\d])|[^,;]{0,60}:\\d\\d[^\\s,;]* +[^,;]{7}");

  private static final Pattern THOUSANDS = Pattern.compile("-?\\d{0,3}(?:\\.\\d{3})?");
  private static final Pattern OTHER_COLON =
      Pattern.compile(".*?(?:: |\\b\\d\\d:\\d\\d:\\d\\d\\b)");

  private final String delimiter;
  private final Pattern cell;
  private final List<String> lines;
  private final boolean hasRulers;

  /** Whether each row has a bar at both ends too. */
  private final boolean boxed;

  private DelimitedTables(String delimiter, List<String> all) {
    this.delimiter = delimiter;
    cell = Pattern.compile("%1$s(?=[%2$s]|$)|[^%2$s]*".formatted(QUOTED, delimiter));
    List<String> parted = all.stream().filter(Grid.RULER.asMatchPredicate().negate()).toList();
    hasRulers = Shares.any(all, Grid.RULER);
    boxed =
        delimiter.equals("|")
            && Shares.atLeast(MOST, parted, line -> line.startsWith("|") && line.endsWith("|"));
    lines = joined(parted);
  }

  /** The code of a parser for these lines, or null if they are no such table. */
  static @Nullable String parser(List<String> lines, ScriptText script) {
    for (String delimiter : DELIMITERS) {
      if (Shares.atLeast(HALF, lines, line -> line.contains(delimiter))) {
        String parser = new DelimitedTables(delimiter, lines).parserOf(script);
        if (parser != null) {
          return parser;
        }
      }
    }
    return null;
  }

  /** Joins the lines of a row in which a quoted cell has line breaks. */
  private List<String> joined(List<String> parted) {
    List<String> rows = new ArrayList<>();
    for (int first = 0, last; first < parted.size(); first = last + 1) {
      String line = parted.get(first);
      last = first;
      if (hasOddQuotes(line)) {
        do {
          last++;
        } while (last < parted.size() - 1 && !hasOddQuotes(parted.get(last)));
        String row = String.join("\n", parted.subList(first, Math.min(last + 1, parted.size())));
        if (cells(row).stream().allMatch(text -> isQuoted(text) || !text.contains("\n"))) {
          line = row;
        } else {
          last = first;
        }
      }
      rows.add(line);
    }
    return rows;
  }

  private static boolean hasOddQuotes(String line) {
    return line.contains("\"") && line.chars().filter(c -> c == '"').count() % 2 == 1;
  }

  private @Nullable String parserOf(ScriptText script) {
    List<List<String>> all = lines.stream().map(this::cells).toList();
    List<Integer> widths = all.stream().map(List::size).toList();
    int width = widths.isEmpty() ? 0 : Shares.commonest(widths);
    List<List<String>> rows = all.stream().filter(row -> row.size() == width).toList();
    if (width < 2 || width > MOST_CELLS || rows.size() < 2) {
      return null;
    }
    // A spreadsheet pads a title with empty cells.
    int titles = 0;
    while (titles < rows.size() - 2 && width > 2 && isTitle(rows.get(titles))) {
      titles++;
    }
    int top = all.indexOf(rows.get(titles));
    if (top > Grid.MOST_TITLES || rows.size() < MOST * (lines.size() - top)) {
      return null;
    }
    var written = new Grid(rows.get(titles), rows.subList(titles + 1, rows.size()));
    boolean headed = isHeaded(bare(written));
    if (!headed && !isSurelyDelimiter(width)) {
      return null;
    } else if (!headed) {
      script.assume("No line names the columns.");
      top = all.indexOf(rows.get(0));
      written = new Grid(Collections.nCopies(width, ""), rows);
    }
    Grid grid = bare(written);
    script.example(lines.get(top));
    script.example(lines.get(top + 1));
    List<Part> parts = new ArrayList<>();
    for (int i = 0; i < width; i++) {
      parts.addAll(i > 0 || boxed ? List.of(new Text(delimiter)) : List.of());
      parts.add(fitted(grid.column(i, Kind.CELL), written.cells(i), i == width - 1));
    }
    parts.addAll(boxed ? List.of(new Text(delimiter)) : List.of());
    boolean spansLines = lines.stream().anyMatch(line -> line.contains("\n"));
    parts.addAll(spansLines ? List.of(Part.NEW_LINE) : List.of());
    if (delimiter.equals(";")
        && Part.columns(parts).stream().anyMatch(DelimitedTables::mayBeThousands)) {
      script.assume(
          "A number such as 1.234 has a decimal point. If it has thousands, read it with decimal({ group: \".\", point: \",\" }).");
    }
    return Grid.parser(parts, lines.subList(0, headed ? top + 1 : top), hasRulers, script);
  }

  private static boolean mayBeThousands(Column column) {
    return column.kind() == Kind.NUMBER
        && !column.rule().contains("decimal")
        && Shares.are(ALL, column.values(), THOUSANDS);
  }

  private static boolean isTitle(List<String> row) {
    return row.stream().skip(1).allMatch(String::isBlank);
  }

  private boolean isHeaded(Grid grid) {
    boolean brief =
        grid.headings().stream()
            .allMatch(text -> Shares.words(text) <= 3 && !text.matches(".*\\d\\d.*"));
    boolean surelyTable = hasRulers || delimiter.equals("\t") || isSurelyDelimiter(grid.width());
    return !delimiter.equals(":")
        && grid.mayBeHeaded()
        && (grid.hasWordAboveType() || (brief && surelyTable));
  }

  /** Whether the mark alone shows a table. Tabs and bars part the columns of logs as well. */
  private boolean isSurelyDelimiter(int width) {
    return switch (delimiter) {
      case ",", ";" -> !Shares.start(HALF, lines, OTHER_COMMA);
      case ":" ->
          width >= FEWEST_CELLS_BETWEEN_COLONS
              && Shares.atLeast(ALL, lines, line -> cells(line).size() == width)
              && !Shares.start(HALF, lines, OTHER_COLON);
      default -> false;
    };
  }

  /** A column that also reads the quotes and blanks which its cells have. */
  private Column fitted(Column column, List<String> cells, boolean isLast) {
    boolean padded = cells.stream().anyMatch(text -> !text.equals(text.strip()));
    boolean anyQuoted = Shares.any(cells, QUOTED_CELL);
    boolean isText = column.kind().isText();
    String rule = column.rule();
    if (isText && isLast && !boxed) {
      // A field would take the surplus of a row that has too many cells.
      rule = "/[^" + delimiter.replace("\t", "\\t") + "\\r\\n]*/";
      rule = padded ? "field.as(" + rule + ")" : rule;
    }
    boolean strayQuotes =
        cells.stream().anyMatch(text -> text.strip().startsWith("\"") && !isQuoted(text));
    if (!strayQuotes && (anyQuoted || (isText && ",;".contains(delimiter)))) {
      rule = "choice(" + QUOTED_RULE + (isText ? "" : ".as(" + rule + ")") + ", " + rule + ")";
    }
    // Blanks include tabs, which would be trimmed away with the delimiter.
    return column.readBy(padded && !delimiter.equals("\t") ? rule + ".trim(\"spaces\")" : rule);
  }

  private static boolean isQuoted(String text) {
    return text.indexOf('"') >= 0 && QUOTED_CELL.matcher(text).matches();
  }

  /** A table without the blanks and quotes around its cells. */
  private static Grid bare(Grid table) {
    return new Grid(bare(table.headings()), table.rows().stream().map(row -> bare(row)).toList());
  }

  private static List<String> bare(List<String> row) {
    return row.stream()
        .map(String::strip)
        .map(text -> isQuoted(text) ? text.substring(1, text.length() - 1) : text)
        .toList();
  }

  private List<String> cells(String line) {
    List<String> cells = new ArrayList<>();
    Matcher next = cell.matcher(line);
    for (int at = 0; at <= line.length() && next.find(at); at = next.end() + 1) {
      cells.add(next.group());
    }
    return boxed && cells.size() > 2 ? cells.subList(1, cells.size() - 1) : cells;
  }
}
