package dev.thresh.record;

import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The bounds of one whole run, where {@link dev.thresh.grammar.Limits} bound each record. A run
 * that passes one ends with {@link RunStopped}. Immutable.
 *
 * @since 0.2
 */
public final class RunLimits {
  private static final RunLimits NONE = new RunLimits(null, Long.MAX_VALUE);

  private final @Nullable Duration deadline;
  private final long maxRejects;

  private RunLimits(@Nullable Duration deadline, long maxRejects) {
    this.deadline = deadline;
    this.maxRejects = maxRejects;
  }

  /** No bounds. */
  public static RunLimits none() {
    return NONE;
  }

  /**
   * These limits, ending the run once this much time has passed since it began. All time counts,
   * but a read or a consumer that blocks is not broken off: the run ends when that returns.
   */
  public RunLimits withDeadline(Duration fromStart) {
    if (fromStart.isNegative()) {
      throw new IllegalArgumentException("a deadline cannot be negative, got " + fromStart);
    }
    return new RunLimits(fromStart, maxRejects);
  }

  /** These limits, ending the run once it has given out one reject more than this. */
  public RunLimits withMaxRejects(long count) {
    if (count < 0) {
      throw new IllegalArgumentException("the limit on rejects cannot be negative, got " + count);
    }
    return new RunLimits(deadline, count);
  }

  /** How long a run may take. */
  public Optional<Duration> deadline() {
    return Optional.ofNullable(deadline);
  }

  /** How many rejects a run may have; {@code Long.MAX_VALUE} if any number. */
  public long maxRejects() {
    return maxRejects;
  }
}
