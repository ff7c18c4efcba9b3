package dev.thresh.cli.common;

/** The exit statuses. */
public final class Status {
  /** All input matched. */
  public static final int OK = 0;

  /** There were rejects, or a test failed. */
  public static final int REJECTS = 1;

  /** The run could not be done. */
  public static final int FAILED = 2;

  /** What a shell reports for Ctrl-C. */
  public static final int INTERRUPTED = 130;

  private Status() {}
}
