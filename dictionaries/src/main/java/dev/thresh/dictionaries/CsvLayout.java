package dev.thresh.dictionaries;

import dev.thresh.dictionaries.CsvRows.Row;
import dev.thresh.text.Spelling;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A table's delimiter and header row, as its first rows show them.
 *
 * @param trims whether blanks around unquoted cells are dropped
 */
record CsvLayout(char delimiter, @Nullable CsvHeader header, boolean trims) {
  private static final int LISTED_COLUMNS = 20;

  static CsvLayout of(CsvSample sample, CsvOptions options) throws IOException {
    Map<Character, List<Row>> exact = sample.readings(false);
    Map<Character, List<Row>> trimmed = sample.readings(true);
    // In a table of pairs a blank is part of its symbol, unless the header has blanks too.
    CsvLayout found = options.byHeader() ? null : withHeader(exact, false, options);
    if (found == null) {
      found = withHeader(trimmed, true, options);
    }
    if (found != null) {
      return found;
    }
    if (options.byHeader()) {
      throw missingHeader(trimmed, sample.name(), options);
    }
    return new CsvLayout(delimiterOfPairs(exact, sample.name()), null, false);
  }

  private static @Nullable CsvLayout withHeader(
      Map<Character, List<Row>> readings, boolean trims, CsvOptions options) {
    CsvLayout best = null;
    int widest = 0;
    for (Map.Entry<Character, List<Row>> reading : readings.entrySet()) {
      for (Row row : reading.getValue()) {
        CsvHeader header = new CsvHeader(row);
        // The widest wins, since a title may happen to be a header's name.
        if (row.width() > widest && header.suits(options) && (trims || !header.isPadded())) {
          best = new CsvLayout(reading.getKey(), header, trims);
          widest = row.width();
        }
        // Above key,symbol there may be titles, but what looks like an entry is one.
        if (!options.byHeader() && row.width() > 1) {
          break;
        }
      }
    }
    return best;
  }

  /** The delimiter that splits the most rows, a comma if there is a tie. */
  private static char delimiterOfPairs(Map<Character, List<Row>> readings, String name)
      throws IOException {
    char best =
        readings.keySet().stream()
            .max(
                Comparator.comparingLong(
                    delimiter -> fit(readings.getOrDefault(delimiter, List.of()))))
            .orElseThrow();
    List<Row> rows = readings.getOrDefault(best, List.of());
    for (Map.Entry<Character, List<Row>> rival : readings.entrySet()) {
      char other = rival.getKey();
      if (other != best
          && !rows.isEmpty()
          && fit(rival.getValue()) == fit(rows)
          && rival.getValue().stream().allMatch(row -> row.width() == 2 && !row.cell(0).isEmpty())
          && rows.stream().allMatch(row -> row.cell(0).indexOf(other) >= 0)) {
        throw Faults.at(name, rows.get(0).line(), CsvSample.doubt(best, other));
      }
    }
    return best;
  }

  /** A score: 2 for each row that is cut into a pair, and 1 for each cut into more cells. */
  private static long fit(List<Row> rows) {
    return rows.stream()
        .mapToLong(row -> row.cells().size() < 2 ? 0 : row.width() <= 2 ? 2 : 1)
        .sum();
  }

  private static IOException missingHeader(
      Map<Character, List<Row>> readings, String name, CsvOptions options) {
    CsvHeader likeliest =
        readings.values().stream()
            .flatMap(rows -> rows.stream().limit(10))
            .map(CsvHeader::new)
            .max(
                Comparator.<CsvHeader>comparingLong(
                        header -> options.headers().stream().filter(header::has).count())
                    .thenComparingInt(header -> Math.min(header.row().width(), 2))
                    .thenComparingLong(header -> -header.row().line()))
            .orElse(null);
    if (likeliest == null) {
      return Faults.at(name, 1, "expected a header row, found none");
    }
    String missing =
        options.headers().stream()
            .filter(header -> !likeliest.has(header))
            .findFirst()
            .orElseThrow();
    List<String> names = likeliest.names();
    return Faults.at(
        name,
        likeliest.row().line(),
        "no column is called "
            + Faults.excerpt(missing)
            + " among "
            + names.stream()
                .limit(LISTED_COLUMNS)
                .map(Faults::excerpt)
                .collect(Collectors.joining(", "))
            + (names.size() > LISTED_COLUMNS ? ", ..." : "")
            + Spelling.didYouMean(missing, names));
  }
}
