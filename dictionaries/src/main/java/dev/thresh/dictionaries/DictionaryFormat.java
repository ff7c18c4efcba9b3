package dev.thresh.dictionaries;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The kinds of dictionary file. A file's extension, before any {@code .gz}, tells which it is. */
public enum DictionaryFormat {
  /** {@code .json}: an object that gives each key a list of symbols, or one symbol. */
  JSON,

  /** {@code .csv}: {@code key,symbol} rows, or columns chosen by their headers. */
  CSV,

  /** {@code .tsv}: as {@link #CSV}, with tabs between the cells. */
  TSV,

  /** {@code .txt}: one symbol a line, each its own key. */
  TXT;

  /**
   * The format of this name, in any case.
   *
   * @throws IllegalArgumentException if there is none
   */
  public static DictionaryFormat named(String name) {
    for (DictionaryFormat format : values()) {
      if (format.name().equalsIgnoreCase(name)) {
        return format;
      }
    }
    throw new IllegalArgumentException(
        "unknown dictionary format \"" + name + "\"; use json, csv, tsv or txt");
  }

  static @Nullable DictionaryFormat ofFile(String fileName) {
    String name = fileName.toUpperCase(Locale.ROOT);
    for (DictionaryFormat format : values()) {
      if (name.endsWith("." + format) || name.endsWith("." + format + ".GZ")) {
        return format;
      }
    }
    return null;
  }
}
