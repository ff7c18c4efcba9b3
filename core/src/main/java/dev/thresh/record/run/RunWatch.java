package dev.thresh.record.run;

import dev.thresh.record.Reject;
import dev.thresh.record.RunLimits;
import dev.thresh.record.RunStopped;
import dev.thresh.record.Summary;
import dev.thresh.record.read.Coverage;
import dev.thresh.record.write.Tally;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Holds one run to its {@link RunLimits}. It stops the run as an interruption would, since that is
 * never taken for a reject, and {@link #explain} then says what really happened.
 */
public final class RunWatch {
  private static final long NEVER = Long.MAX_VALUE;

  private final long maxRejects;
  private final long nanos;
  private final long began = System.nanoTime();
  private long rejects;

  /** Starts the clock. */
  public RunWatch(RunLimits limits) {
    maxRejects = limits.maxRejects();
    nanos = limits.deadline().map(TimeUnit.NANOSECONDS::convert).orElse(NEVER);
  }

  public boolean hasDeadline() {
    return nanos != NEVER;
  }

  /** Whether the deadline has passed. Any thread may ask. */
  public boolean isLate() {
    return nanos != NEVER && System.nanoTime() - began >= nanos;
  }

  /** Stops the run if it is late. */
  public void check() {
    if (isLate()) {
      throw new CancellationException();
    }
  }

  /** A consumer that stops the run after one reject too many. */
  public Consumer<Reject> counting(Consumer<? super Reject> onReject) {
    return reject -> {
      onReject.accept(reject);
      if (++rejects > maxRejects) {
        throw new CancellationException();
      }
    };
  }

  /** The summary of a run whose lines were not counted, such as a script's own function. */
  public Summary summaryOf(long records) {
    return new Tally.Totals(records, rejects, 0, 0, 0, Coverage.NONE);
  }

  /** What to throw for an exception that ended the run. */
  public RuntimeException explain(RuntimeException thrown, Supplier<Summary> soFar) {
    if (thrown instanceof CancellationException && rejects > maxRejects) {
      String message =
          "the run had more than " + maxRejects + (maxRejects == 1 ? " reject" : " rejects");
      return new RunStopped(RunStopped.Reason.MAX_REJECTS, message, soFar.get());
    } else if (thrown instanceof CancellationException && isLate()) {
      String message = "the run went past its deadline of " + nanos / 1_000_000 + " ms";
      return new RunStopped(RunStopped.Reason.DEADLINE, message, soFar.get());
    }
    return thrown;
  }
}
