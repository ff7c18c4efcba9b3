package dev.thresh.dictionaries;

import dev.thresh.text.Escapes;
import java.io.IOException;

/** Words what is wrong with a file. */
final class Faults {
  private static final int LONGEST_EXCERPT = 40;

  private Faults() {}

  static IOException at(String file, long line, String cause) {
    return new IOException(file + ":" + line + ": " + cause);
  }

  /** The start of a file's text in quotes, safe to print. */
  static String excerpt(String text) {
    String start =
        text.length() > LONGEST_EXCERPT ? text.substring(0, LONGEST_EXCERPT) + "..." : text;
    return Escapes.quote(start);
  }
}
