package dev.thresh.scripting.runtime;

import dev.thresh.record.RunStopped;
import dev.thresh.record.run.RunWatch;
import dev.thresh.scripting.ScriptFailure;
import dev.thresh.scripting.ScriptFailure.Kind;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotException;
import org.jspecify.annotations.Nullable;

/**
 * Holds one piece of work on the current thread to the time limit, and lets it be cancelled.
 *
 * <p>The worker never reads a clock. It only counts how often it has restarted its time, as it does
 * for each record. When the {@link Watchdog} sees that count stand still for the whole limit, both
 * the thread (for Java code) and the context (for JavaScript) are interrupted until the work ends.
 * Work that outlasts a short grace after that is <i>stuck</i>.
 */
final class Guard {
  /** Why work was stopped. */
  record Stop(Kind kind, String reason) {}

  static final Stop CANCELLED = new Stop(Kind.CANCELLED, "cancelled");
  private static final Stop INTERRUPTED = new Stop(Kind.CANCELLED, "interrupted");
  private static final Stop LATE = new Stop(Kind.TIME_LIMIT, "ran past the deadline");
  private static final Duration PATIENCE = Duration.ofMillis(100);
  private static final Duration GRACE = Duration.ofSeconds(2);

  private final ThreshRuntime runtime;
  private final @Nullable Context context;
  private final String script;
  private final Thread worker = Thread.currentThread();
  // Twice the number of restarts, plus one while the clock is paused.
  private final AtomicLong beats = new AtomicLong();
  // The worker's own.
  private long earned;
  // The watchdog's own.
  private long lapSeen = -1;
  private long seenAt;
  private long spent;
  private long overrun;
  private volatile @Nullable RunWatch timedRun;
  private volatile boolean stuck;
  private volatile @Nullable Stop stop;
  private @Nullable Thread stopper;
  private volatile boolean finished;

  private Guard(ThreshRuntime runtime, @Nullable Context context, String script) {
    this.script = script;
    this.runtime = runtime;
    this.context = context;
  }

  static Guard start(ThreshRuntime runtime, @Nullable Context context, String script) {
    HeapReserve.keep();
    Guard guard = new Guard(runtime, context, script);
    Watchdog.watch(guard);
    return guard;
  }

  /** Does the work, ends the watch, and words whatever went wrong. */
  <T extends @Nullable Object> T run(Function<Guard, T> work, Failures failures) {
    try {
      T result = work.apply(this);
      Stop why = finish();
      if (why == null || why.equals(LATE)) {
        return result;
      }
      throw new CancellationException();
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
      HeapReserve.spendOn(e);
      // Wording an error may run the script's getters, so it too is under the limit.
      RuntimeException failure = stop != null ? null : failures.translate(e);
      Stop why = finish();
      if (LATE.equals(why) && e instanceof RunStopped withSummary) {
        throw withSummary;
      }
      throw why != null ? failures.stopped(why, e) : Objects.requireNonNull(failure);
    } finally {
      finish();
    }
  }

  /** Lets a run's deadline stop this work too. */
  Guard alsoFor(RunWatch watch) {
    if (watch.hasDeadline()) {
      timedRun = watch;
    }
    return this;
  }

  boolean hasTimeLimit() {
    return runtime.settings().timeLimit() != null || timedRun != null;
  }

  /** Whether the caller waits on another thread, and so can give up on this one. */
  boolean mayBeAbandoned() {
    return worker instanceof DisposableThread<?>;
  }

  boolean isStuck() {
    return stuck;
  }

  /** Whether its session is lost: it was stuck, and the caller no longer waits for it. */
  boolean isAbandoned() {
    Stop why = stop;
    return stuck && mayBeAbandoned() && why != null && why.kind() == Kind.TIME_LIMIT;
  }

  boolean belongsTo(ThreshRuntime other) {
    return runtime.isWithin(other);
  }

  boolean isOnThisThread() {
    return worker.equals(Thread.currentThread());
  }

  /**
   * New bytes of the host's input have come. A script may restart its clock once for each, since a
   * record takes at least a byte. So one that loops over text of its own still runs out of time.
   */
  void earn(long bytes) {
    earned += bytes;
    restart();
  }

  /** Restarts the clock at a script's word, as long as the host's input can account for it. */
  void nextRecord() {
    if (earned > 0) {
      earned--;
      restart();
    }
  }

  void resume() {
    beats.lazySet(beats.getPlain() & ~1L);
  }

  /** Stops the clock, while waiting for input or for the host. */
  void pause() {
    beats.lazySet(beats.getPlain() | 1);
  }

  /** Starts the clock again from zero. */
  void restart() {
    beats.lazySet((beats.getPlain() | 1) + 1);
  }

  /** Called by the watchdog only. */
  void inspect(long now) {
    Duration limit = runtime.settings().timeLimit();
    RunWatch run = timedRun;
    long count = beats.get();
    if (count / 2 != lapSeen) {
      lapSeen = count / 2;
      spent = 0;
    } else if (count % 2 == 0) {
      spent += now - seenAt;
    }
    // A long gap is a pause of the whole JVM, in which the worker had no chance to stop.
    long gap = Math.min(now - seenAt, PATIENCE.toNanos());
    seenAt = now;
    Stop why = stop;
    if (why != null) {
      overrun += count % 2 == 0 ? Math.max(0, gap) : 0;
      if (!stuck && overrun >= GRACE.toNanos()) {
        reportStuck(why);
      }
    } else if (runtime.isClosed()) {
      stop(CANCELLED);
    } else if (context != null && worker.isInterrupted()) {
      stop(INTERRUPTED);
    } else if (run != null && count % 2 == 0 && run.isLate()) {
      stop(LATE);
    } else if (limit != null && spent >= TimeUnit.NANOSECONDS.convert(limit)) {
      long millis = limit.toMillis();
      String time = millis % 1000 == 0 && millis > 0 ? millis / 1000 + " s" : millis + " ms";
      stop(new Stop(Kind.TIME_LIMIT, "ran past the time limit of " + time));
    }
  }

  private synchronized void reportStuck(Stop why) {
    if (finished) {
      return;
    }
    String reason = why.reason() + ", and is stuck in a function that cannot be interrupted";
    var failure = new ScriptFailure(why.kind(), reason, script, 0, 0, null);
    stuck = true;
    if (isAbandoned()) {
      ((DisposableThread<?>) worker).abandon(failure);
      return;
    }
    Runnable tell =
        () -> {
          failure.setStackTrace(worker.getStackTrace());
          runtime.settings().onStuck().accept(failure);
        };
    Watchdog.daemon("thresh-stuck", tell).start();
  }

  synchronized void stop(Stop why) {
    if (stop == null && !finished) {
      Thread thread = Watchdog.daemon("thresh-stop", this::interruptUntilFinished);
      thread.start();
      stopper = thread;
      stop = why;
    }
  }

  private void interruptUntilFinished() {
    while (!finished) {
      worker.interrupt();
      if (!interruptScript()) {
        LockSupport.parkNanos(PATIENCE.toNanos());
      }
    }
  }

  /** Returns whether it has waited in vain, as when the worker is busy in Java. */
  private boolean interruptScript() {
    try {
      if (context != null) {
        context.interrupt(PATIENCE);
      }
      return false;
    } catch (TimeoutException e) {
      return true;
    } catch (IllegalStateException | PolyglotException closed) {
      return false;
    }
  }

  /**
   * Ends the watch, and says why the work was stopped, if it was. No interruption of ours can reach
   * the thread or the context afterwards; one that came from outside stays set.
   */
  private @Nullable Stop finish() {
    Watchdog.release(this);
    Thread thread;
    Stop why;
    synchronized (this) {
      finished = true;
      thread = stopper;
      stopper = null;
      why = stop;
    }
    if (thread != null) {
      LockSupport.unpark(thread);
      while (thread.isAlive()) {
        Thread.interrupted();
        LockSupport.parkNanos(200_000);
      }
      Thread.interrupted();
      if (INTERRUPTED.equals(why)) {
        worker.interrupt();
      }
    }
    return why;
  }
}
