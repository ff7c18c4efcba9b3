package dev.thresh.scan.raw;

import java.util.concurrent.CancellationException;

/** How a long loop notices that its thread was interrupted. */
public final class Interrupts {
  private Interrupts() {}

  /** Throws {@link CancellationException} if the thread is interrupted, leaving the flag set. */
  public static void check() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("interrupted");
    }
  }
}
