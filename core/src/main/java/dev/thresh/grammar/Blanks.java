package dev.thresh.grammar;

/** What {@link Rule#trim} skips. */
public enum Blanks {
  /** Nothing. */
  NONE,
  /** Spaces and tabs. */
  SPACES,
  /** Spaces, tabs and line breaks. */
  LINES
}
