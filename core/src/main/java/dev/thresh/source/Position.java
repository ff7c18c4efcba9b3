package dev.thresh.source;

/**
 * A place in a text, as people count it.
 *
 * @param file the name of the text, or the empty string
 * @param line counted from 1
 * @param column counted from 1
 */
public record Position(String file, long line, int column) {
  /** {@code file:line:column}, or {@code line:column} if the text has no name. */
  @Override
  public String toString() {
    return (file.isEmpty() ? "" : file + ":") + line + ":" + column;
  }
}
