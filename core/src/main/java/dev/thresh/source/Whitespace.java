package dev.thresh.source;

/** Which white space a {@link SourceReader} skips. */
public enum Whitespace {
  /** Nothing. */
  NONE,
  /** Spaces and tabs. */
  SPACES,
  /** Spaces, tabs, LF and form feed. A {@link SourceFile} has already made each CRLF an LF. */
  LINES;

  /** Whether this mode skips a byte. */
  public boolean skips(int value) {
    return switch (value) {
      case ' ', '\t' -> this != NONE;
      case '\n', '\f' -> this == LINES;
      default -> false;
    };
  }
}
