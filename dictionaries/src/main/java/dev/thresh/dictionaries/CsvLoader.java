package dev.thresh.dictionaries;

import dev.thresh.dictionaries.CsvRows.Row;
import dev.thresh.dictionary.SymbolDictionary;
import dev.thresh.symbol.Symbol;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.List;

/** Reads a table as spreadsheets save it. */
final class CsvLoader {
  private static final int SAMPLE_CHARS = 1 << 18;

  private final CsvRows rows;
  private final String name;
  private final SymbolDictionary dictionary = new SymbolDictionary();

  private CsvLoader(CsvRows rows, String name) {
    this.rows = rows;
    this.name = name;
  }

  static SymbolDictionary load(BufferedReader text, String name, CsvOptions options)
      throws IOException {
    String start = peek(text);
    CsvSample sample = CsvSample.of(start, name, options.delimiter());
    for (int passed = sample.text().length(); passed < start.length(); passed++) {
      text.read();
    }
    CsvLayout layout = CsvLayout.of(sample, options);
    CsvLoader loader =
        new CsvLoader(
            new CsvRows(text, name, sample.firstLine(), layout.delimiter(), layout.trims()), name);
    CsvHeader header = layout.header();
    if (header != null) {
      loader.skipThrough(header.row().line());
    }
    if (header != null && options.byHeader()) {
      loader.readColumns(header, options.headers());
    } else {
      loader.readPairs(layout);
    }
    return loader.dictionary;
  }

  private static String peek(BufferedReader text) throws IOException {
    text.mark(SAMPLE_CHARS + 1);
    StringBuilder sample = new StringBuilder();
    char[] chunk = new char[1 << 12];
    int count;
    while ((count = text.read(chunk, 0, Math.min(chunk.length, SAMPLE_CHARS - sample.length())))
        > 0) {
      sample.append(chunk, 0, count);
    }
    text.reset();
    return sample.toString();
  }

  private void skipThrough(long line) throws IOException {
    Row row;
    do {
      row = rows.next();
    } while (row != null && row.line() < line);
  }

  private void readPairs(CsvLayout layout) throws IOException {
    CsvHeader header = layout.header();
    int keyColumn = header == null ? 0 : header.columnOf("key", name);
    // Saving writes the header "key,symbol", under which the same row again is a real entry.
    boolean asSaved = header != null && !layout.trims() && header.names().equals(CsvOptions.PAIR);
    for (Row row = rows.next(); row != null; row = rows.next()) {
      if (header != null && !asSaved && header.isRepeatedBy(row)) {
        continue;
      }
      if (row.width() > 2 || row.cells().size() < 2) {
        throw Faults.at(
            name,
            row.line(),
            "expected 2 cells, a key and a symbol, found %d starting %s; for a table with a header, give the key and symbols options"
                .formatted(row.width(), Faults.excerpt(row.cell(0))));
      }
      dictionary.add(row.cell(keyColumn), Symbol.of(row.cell(1 - keyColumn)));
    }
  }

  private void readColumns(CsvHeader header, List<String> headers) throws IOException {
    int[] columns = new int[headers.size()];
    for (int i = 0; i < columns.length; i++) {
      columns[i] = header.columnOf(headers.get(i), name);
    }
    int width = header.row().cells().size();
    for (Row row = rows.next(); row != null; row = rows.next()) {
      if (header.isRepeatedBy(row)) {
        continue;
      }
      String key = row.cell(columns[0]);
      boolean hasSymbol = false;
      for (int i = 1; i < columns.length; i++) {
        String symbol = row.cell(columns[i]);
        if (!symbol.isEmpty()) {
          dictionary.add(key, Symbol.of(symbol));
          hasSymbol = true;
        }
      }
      // Some programs leave out empty cells at the end, so a short row passes if it has an entry.
      if (row.width() > width || (row.cells().size() < header.row().width() && !hasSymbol)) {
        throw Faults.at(
            name,
            row.line(),
            "expected %d cells as in the header, found %d"
                .formatted(header.row().width(), row.width()));
      }
      if (key.isEmpty() && hasSymbol) {
        throw Faults.at(
            name, row.line(), "the key in column " + Faults.excerpt(headers.get(0)) + " is empty");
      }
      if (!key.isEmpty() && !hasSymbol) {
        dictionary.addKey(key);
      }
    }
  }
}
