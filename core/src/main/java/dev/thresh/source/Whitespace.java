package dev.thresh.source;

/** Which white space is skipped, by a rule's {@code trim} or by a {@link SourceReader}. */
public enum Whitespace {
  /** Nothing. */
  NONE,
  /** Spaces and tabs. */
  SPACES,
  /** Spaces, tabs and line breaks. In source code, form feeds count too, and a lone CR does not. */
  LINES;

  /** Whether a source reader skips a byte. Its file has already made each CRLF an LF. */
  boolean skips(int value) {
    return switch (value) {
      case ' ', '\t' -> this != NONE;
      case '\n', '\f' -> this == LINES;
      default -> false;
    };
  }
}
