package dev.thresh.scripting;

import org.jspecify.annotations.Nullable;

/**
 * A script could not be loaded, threw, or was stopped. The message reads {@code file:line:column:
 * reason}, with as much of the place as is known.
 */
public final class ScriptFailure extends RuntimeException {
  /** What went wrong. */
  public enum Kind {
    /** The script itself could not be read. */
    UNREADABLE,
    /** It is not valid JavaScript, or imports a name that does not exist. */
    SYNTAX,
    /** It threw, made a wrong call, or did not give what was asked of it. */
    SCRIPT,
    /** A function of the host threw; that exception is the cause. */
    HOST,
    /** It ran past the time limit. */
    TIME_LIMIT,
    /** It was cancelled, its thread was interrupted, or its {@link Thresh} was closed. */
    CANCELLED,
    /** It filled the heap. Its session has been closed. */
    OUT_OF_MEMORY,
    /** A fault in Thresh, not in the script. */
    INTERNAL
  }

  private final Kind kind;
  private final String reason;
  private final String file;
  private final int line;
  private final int column;

  /** An unknown file is empty; an unknown line or column is 0. */
  public ScriptFailure(
      Kind kind, String reason, String file, int line, int column, @Nullable Throwable cause) {
    super(place(file, line, column) + reason, cause);
    this.kind = kind;
    this.reason = reason;
    this.file = file;
    this.line = line;
    this.column = column;
  }

  private static String place(String file, int line, int column) {
    return file.isEmpty() ? "" : file + (line > 0 ? ":" + line + ":" + column : "") + ": ";
  }

  /** What went wrong. */
  public Kind kind() {
    return kind;
  }

  /** The message without the place. */
  public String reason() {
    return reason;
  }

  /** The name of the script or imported module; empty if unknown. */
  public String file() {
    return file;
  }

  /** The line, from 1; 0 if unknown. */
  public int line() {
    return line;
  }

  /** The column in UTF-16 units, from 1; 0 if unknown. */
  public int column() {
    return column;
  }
}
