package dev.thresh.dictionaries;

import dev.thresh.dictionaries.CsvRows.Row;
import java.io.IOException;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A row seen as headers, which are found whatever their case and spacing. */
record CsvHeader(Row row) {
  private static final Pattern SPACING = Pattern.compile("[\\s\\p{Z}_-]+");

  List<String> names() {
    return row.cells().toList().subList(0, row.width());
  }

  /** Whether this has the columns that are asked for; in a table of pairs, no others. */
  boolean suits(CsvOptions options) {
    return (options.byHeader() || row.width() == 2)
        && options.headers().stream().allMatch(this::has);
  }

  /** Whether there are blanks around a name, as in {@code key, symbol}. */
  boolean isPadded() {
    return names().stream().anyMatch(name -> !name.equals(name.strip()));
  }

  /**
   * Whether a later row is this one again, as in files that were joined. In a single column it is
   * taken for an entry: a list headed "word" may well hold that word.
   */
  boolean isRepeatedBy(Row later) {
    return row.width() > 1
        && later.cell(0).equals(row.cell(0))
        && new CsvHeader(later).names().equals(names());
  }

  boolean has(String header) {
    return !columnsOf(header).isEmpty();
  }

  int columnOf(String header, String file) throws IOException {
    List<Integer> columns = columnsOf(header);
    if (columns.size() > 1) {
      throw Faults.at(
          file,
          row.line(),
          "columns %d and %d are both called %s; rename one"
              .formatted(columns.get(0) + 1, columns.get(1) + 1, Faults.excerpt(header)));
    }
    return columns.get(0);
  }

  private List<Integer> columnsOf(String header) {
    List<Integer> exact =
        IntStream.range(0, row.width()).filter(i -> row.cell(i).equals(header)).boxed().toList();
    String wanted = plain(header);
    return exact.isEmpty()
        ? IntStream.range(0, row.width())
            .filter(i -> plain(row.cell(i)).equals(wanted))
            .boxed()
            .toList()
        : exact;
  }

  /** A header without its case and spacing. */
  static String plain(String header) {
    String composed = Normalizer.normalize(header, Normalizer.Form.NFC);
    return SPACING.matcher(composed).replaceAll("").toLowerCase(Locale.ROOT);
  }
}
