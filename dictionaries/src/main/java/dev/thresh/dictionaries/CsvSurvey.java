package dev.thresh.dictionaries;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import dev.thresh.dictionaries.CsvRows.Row;
import dev.thresh.record.plan.CsvFraming;
import dev.thresh.record.plan.CsvFraming.Layout;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the layout of a table whose columns are not known beforehand.
 *
 * @param headerLine 0 if it is not stated
 * @param names empty if the header gives them
 */
record CsvSurvey(@Nullable Character delimiter, int headerLine, List<String> names)
    implements CsvFraming.Surveyor {
  /**
   * How well a delimiter fits.
   *
   * @param even how many rows it cuts into the same number of cells
   * @param start the line at which the table would begin
   */
  private record Fit(char delimiter, List<Row> rows, long even, int cells, long start) {
    // With values such as 1,5 a comma cuts every row but the header, so its table starts later.
    // A tab is seldom part of a value, so it wins a tie.
    static final Comparator<Fit> BEST_FIRST =
        Comparator.comparingLong(Fit::start)
            .thenComparing(fit -> -fit.even)
            .thenComparing(fit -> fit.even == 0 || fit.delimiter != '\t')
            .thenComparing(fit -> -fit.cells);
  }

  @Override
  public int linesNeeded() {
    return (int) Math.min(Integer.MAX_VALUE, (long) headerLine + CsvSample.ROWS);
  }

  @Override
  public Layout survey(String start) throws IOException {
    // The library would count a lone CR as a line.
    CsvSample sample =
        CsvSample.of(start.replaceAll("\r(?!\n)", " "), "", delimiter).from(headerLine);
    Fit fit = bestFit(sample);
    if (headerLine == 0 && !names.isEmpty()) {
      return new Layout(
          fit.delimiter, isPadded(sample, fit.delimiter, false), names, sample.firstLine() - 1);
    }
    Row header =
        fit.rows.isEmpty()
            ? null
            : headerLine > 0 ? fit.rows.get(0) : new CsvTitles(fit.rows).header();
    // What is above the header is passed over, so it must not be a header that could not be read.
    long expected = header == null ? Long.MAX_VALUE : header.line();
    long broken = sample.firstBrokenLine(fit.delimiter);
    if (broken > 0 && broken < expected) {
      throw new IOException(
          "line %d has a stray quote; if it is a title, give the headerLine option"
              .formatted(broken));
    } else if (header == null
        && (start.isEmpty() || headerLine > 0 || start.lines().count() >= CsvSample.ROWS)) {
      throw new IOException("no header was found at the start of the table");
    } else if (header == null) {
      return new Layout(fit.delimiter, false, names, start.lines().count());
    }
    return new Layout(
        fit.delimiter,
        isPadded(sample.from(header.line()), fit.delimiter, true),
        names.isEmpty() ? new CsvHeader(header).names() : names,
        header.lastLine());
  }

  private static Fit bestFit(CsvSample sample) throws IOException {
    List<Fit> all = new ArrayList<>();
    for (char each : sample.delimiters()) {
      all.add(fit(each, sample.soundRows(each, true)));
    }
    long most = all.stream().mapToLong(Fit::even).max().orElse(0);
    List<Fit> fits =
        all.stream().filter(fit -> 2 * fit.even >= most).sorted(Fit.BEST_FIRST).toList();
    Fit best = fits.get(0);
    if (most > 0 && fits.size() > 1 && Fit.BEST_FIRST.compare(best, fits.get(1)) == 0) {
      throw new IOException(CsvSample.doubt(best.delimiter, fits.get(1).delimiter));
    }
    return best;
  }

  private static Fit fit(char delimiter, List<Row> rows) {
    List<Row> cut = rows.stream().filter(row -> row.cells().size() > 1).toList();
    int cells = commonest(cut, row -> row.cells().size());
    long even = cut.stream().filter(row -> row.cells().size() == cells).count();
    long start =
        IntStream.range(0, rows.size())
            .filter(
                i -> rows.get(i).cells().size() == cells && !rows.get(i).cell(0).startsWith("# "))
            .filter(i -> i + 1 == rows.size() || rows.get(i + 1).cells().size() > 1)
            .mapToLong(i -> rows.get(i).line())
            .findFirst()
            .orElse(Long.MAX_VALUE);
    return new Fit(delimiter, rows, even, cells, start);
  }

  /** The measure that most rows have, the larger if there is a tie; 0 for no rows. */
  static int commonest(List<Row> rows, ToIntFunction<Row> measure) {
    return rows.stream().collect(groupingBy(measure::applyAsInt, counting())).entrySet().stream()
        .max(Map.Entry.<Integer, Long>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
        .map(Map.Entry::getKey)
        .orElse(0);
  }

  /** Blanks are part of a cell, unless the header has them too, or every row pads all its cells. */
  private static boolean isPadded(CsvSample table, char delimiter, boolean hasHeader)
      throws IOException {
    List<Row> rows = table.soundRows(delimiter, false);
    List<Row> data = rows.stream().skip(hasHeader ? 1 : 0).filter(row -> row.width() > 1).toList();
    return (hasHeader && !rows.isEmpty() && new CsvHeader(rows.get(0)).isPadded())
        || (!data.isEmpty() && data.stream().allMatch(CsvSurvey::padsAllCells));
  }

  private static boolean padsAllCells(Row row) {
    // A quote after a blank was not taken for one, so the cells after it may be parts of it.
    return row.cells().stream().anyMatch(cell -> cell.startsWith(" \""))
        || row.cells().stream().skip(1).allMatch(cell -> cell.isEmpty() || cell.startsWith(" "));
  }
}
