package dev.thresh.cli.draft;

import static dev.thresh.cli.draft.Shares.ALL;
import static dev.thresh.cli.draft.Shares.MOST;

import dev.thresh.cli.draft.Part.Code;
import dev.thresh.cli.draft.Part.Column;
import dev.thresh.cli.draft.Part.Kind;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Drafts a parser for columns under a line of headings, as commands print them. The columns are
 * found by their gutters: the places at which every line is blank.
 *
 * <pre>
 * Port |Name          |Status
 * Gi0/1|uplink to core|connected
 * Gi0/2|              |disabled
 * </pre>
 *
 * <p>Widths change from one report to the next, so the script counts characters only if it must.
 */
final class AlignedTables {
  private static final int MOST_CELLS = 60;
  private static final Pattern BLANKS = Pattern.compile("[ \t]+");
  private static final Pattern GAP = Pattern.compile(" {2,}");
  private static final Pattern CAPITALISED = Pattern.compile("\\P{Ll}.*");
  private static final Pattern CAPITALS = Pattern.compile("\\P{Ll}*");

  /** It rejects a value that has outgrown its cell, which would otherwise be cut in two. */
  private static final String CELL =
      "(width, rule) =>\n"
          + "  seq(pattern(RegExp(\".{0,\" + width + \"}\")).as(rule.trim(\"spaces\")), ahead(/ |$/))";

  /** The headings, then the rows. */
  private final List<String> lines;

  /** Where each column starts. */
  private final List<Integer> cuts = new ArrayList<>(List.of(0));

  private AlignedTables(List<String> lines) {
    this.lines = lines;
    findCuts();
  }

  /** The code of a parser for these lines, or null if they are no such table. */
  static @Nullable String parser(List<String> all, ScriptText script) {
    var isRuler = Grid.RULER.asMatchPredicate();
    List<String> lines = all.stream().filter(isRuler.negate()).toList();
    // The headings stand above a ruler, or else come first or under a title.
    for (int i = 1; i < Math.min(all.size(), Grid.MOST_TITLES + 2); i++) {
      if (isRuler.test(all.get(i)) && !isRuler.test(all.get(i - 1))) {
        String parser = parser(lines, lines.indexOf(all.get(i - 1)), true, script);
        if (parser != null) {
          return parser;
        }
      }
    }
    boolean hasRulers = lines.size() < all.size();
    String parser = parser(lines, 0, hasRulers, script);
    return parser != null ? parser : parser(lines, 1, hasRulers, script);
  }

  private static @Nullable String parser(
      List<String> lines, int top, boolean hasRulers, ScriptText script) {
    if (lines.size() < top + 2 || StampFormats.STAMP.matcher(lines.get(top)).find()) {
      return null;
    }
    String headings = lines.get(top);
    List<String> table = new ArrayList<>(List.of(headings));
    lines.stream().skip(top).filter(line -> !line.equals(headings)).forEach(table::add);
    List<Part> parts =
        table.size() < 2 ? List.of() : new AlignedTables(table).parts(hasRulers, script);
    if (parts.isEmpty()) {
      return null;
    }
    table.subList(0, 2).forEach(script::example);
    return Grid.parser(parts, lines.subList(0, top + 1), hasRulers, script);
  }

  private void findCuts() {
    BitSet inRows = ink(lines.subList(1, lines.size()));
    BitSet inHeadings = ink(lines.subList(0, 1));
    BitSet inAny = ink(lines);
    int end = inAny.nextClearBit(Math.max(0, inAny.nextSetBit(0)));
    for (int start = inAny.nextSetBit(end); start >= 0; start = inAny.nextSetBit(end)) {
      int gutter = end;
      end = inAny.nextClearBit(start);
      // Text under no heading is more of the cell before it, and "on" is more of "Mounted".
      boolean moreHeading = inRows.get(start, end).isEmpty() && inHeadings.get(start - 2);
      if (!inHeadings.get(start, end).isEmpty() && !moreHeading) {
        // The gutter is room to grow: to the left for what is set flush right.
        int at = start;
        boolean flushLeft =
            lines.stream().noneMatch(line -> startsLate(line, at, inAny.nextClearBit(at)));
        cuts.add(flushLeft ? start - 1 : gutter);
      }
    }
  }

  private static boolean startsLate(String line, int start, int end) {
    String cell = slice(line, start, end);
    return cell.startsWith(" ") && !cell.isBlank();
  }

  /** The places at which some line is not blank. */
  private static BitSet ink(List<String> lines) {
    var ink = new BitSet();
    for (String line : lines) {
      IntStream.range(0, line.length()).filter(at -> line.charAt(at) != ' ').forEach(ink::set);
    }
    return ink;
  }

  /** The parts of a row; none if the first line has no headings. */
  private List<Part> parts(boolean hasRulers, ScriptText script) {
    Grid cut = grid(this::cellsAtCuts);
    // Rows that overflow close a gutter, and then only the count of words tells the columns.
    int words = Shares.words(lines.get(0));
    Grid grid = hasWordForEachHeading(cut) ? grid(line -> split(line, BLANKS, words)) : cut;
    int last = grid.width() - 1;
    if (last < 1 || last > MOST_CELLS || !grid.mayBeHeaded() || !isHeaded(grid, hasRulers)) {
      return List.of();
    }
    boolean byBlanks = grid.rows().equals(grid(line -> split(line, BLANKS, last + 1)).rows());
    boolean byGaps = grid.rows().equals(grid(line -> split(line, GAP, last + 1)).rows());
    List<Part> parts = new ArrayList<>();
    if (!byBlanks && !byGaps) {
      script.assume("The columns keep the widths that they have in the sample.");
      String cell = script.declare("cell", script.code(CELL));
      for (int i = 0; i <= last; i++) {
        Column column = grid.column(i, Kind.CELL);
        String rule = script.rule(column, Part.SPACE);
        parts.add(
            column.readBy(
                i == last
                    ? rule + ".trim(\"spaces\")"
                    : "%s(%s, %s)".formatted(cell, cuts.get(i + 1) - cuts.get(i), rule)));
      }
      return parts;
    }
    if (lines.stream().anyMatch(line -> line.startsWith(" "))) {
      parts.add(Part.PADDING);
    }
    for (int i = 0; i <= last; i++) {
      parts.addAll(
          i == 0 ? List.of() : List.of(byBlanks ? Part.SPACE : new Code("/ {2,}/", "gap")));
      parts.add(grid.column(i, byBlanks && i < last ? Kind.WORD : Kind.CELL));
    }
    return parts;
  }

  private boolean isHeaded(Grid grid, boolean hasRulers) {
    boolean aligned = cuts.size() > 1 && GAP.matcher(lines.get(0)).find();
    boolean noProse =
        Shares.atLeast(ALL, grid.cells(grid.width() - 1), text -> Shares.words(text) <= 1);
    return grid.hasWordAboveType()
        ? noProse || hasRulers || Shares.are(MOST, grid.headings(), CAPITALISED)
        : aligned
            && (hasRulers
                || Shares.are(ALL, grid.headings(), CAPITALS)
                || (grid.width() > 2 && Shares.are(ALL, grid.headings(), CAPITALISED)));
  }

  /** Whether each cell has as many words as its heading. The last may have more. */
  private static boolean hasWordForEachHeading(Grid grid) {
    for (int i = 0; i < grid.width(); i++) {
      int words = Shares.words(grid.headings().get(i));
      int most = i == grid.width() - 1 ? Integer.MAX_VALUE : words;
      if (grid.cells(i).stream().map(Shares::words).anyMatch(n -> n < words || n > most)) {
        return false;
      }
    }
    return true;
  }

  private Grid grid(Function<String, List<String>> cells) {
    return new Grid(cells.apply(lines.get(0)), lines.stream().skip(1).map(cells).toList());
  }

  private static List<String> split(String line, Pattern gap, int most) {
    return List.of(gap.split(line.strip(), most));
  }

  private List<String> cellsAtCuts(String line) {
    List<String> cells = new ArrayList<>();
    for (int i = 0; i < cuts.size(); i++) {
      int end = i + 1 < cuts.size() ? cuts.get(i + 1) : line.length();
      cells.add(slice(line, cuts.get(i), end).strip());
    }
    return cells;
  }

  private static String slice(String line, int start, int end) {
    return line.substring(Math.min(start, line.length()), Math.min(end, line.length()));
  }
}
