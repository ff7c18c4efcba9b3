package dev.thresh.record;

/**
 * A run passed one of its {@link RunLimits}, and the rest of its input was not read.
 *
 * @since 0.2
 */
public final class RunStopped extends RuntimeException {
  /** Which limit it was. */
  public enum Reason {
    /** {@link RunLimits#deadline}. */
    DEADLINE,
    /** {@link RunLimits#maxRejects}. */
    MAX_REJECTS
  }

  private final Reason reason;
  private final transient Summary summary;

  /** An exception for a run that came this far. */
  public RunStopped(Reason reason, String message, Summary summary) {
    super(message);
    this.reason = reason;
    this.summary = summary;
  }

  /** Which limit was passed. */
  public Reason reason() {
    return reason;
  }

  /** What the run had given out by then. */
  public Summary summary() {
    return summary;
  }
}
