package dev.thresh.cli.batch;

import dev.thresh.cli.common.Failure;

/** Does something ten times a second on another thread, until it is closed or that fails. */
final class Ticker implements AutoCloseable {
  private static final long PERIOD_MILLIS = 100;

  private final Runnable action;
  private boolean closed;

  Ticker(Runnable action) {
    this.action = action;
    var thread = new Thread(this::tick, "thresh-ticker");
    thread.setDaemon(true);
    thread.start();
  }

  private synchronized void tick() {
    try {
      while (!closed) {
        wait(PERIOD_MILLIS);
        if (!closed) {
          action.run();
        }
      }
    } catch (InterruptedException | Failure | OutOfMemoryError e) {
      // The run's own thread meets the same fault, and reports it.
      closed = true;
    }
  }

  /** Once this returns, the action is not running and never will again. */
  @Override
  public synchronized void close() {
    closed = true;
    notifyAll();
  }
}
