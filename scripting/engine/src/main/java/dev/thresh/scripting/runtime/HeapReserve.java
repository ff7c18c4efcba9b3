package dev.thresh.scripting.runtime;

import java.util.concurrent.atomic.AtomicReference;
import org.graalvm.polyglot.PolyglotException;
import org.jspecify.annotations.Nullable;

/** Memory set aside, so that there is room to close a session that has filled the heap. */
final class HeapReserve {
  private static final int SIZE = 4 << 20;
  private static final AtomicReference<byte @Nullable []> RESERVE = new AtomicReference<>();

  private HeapReserve() {}

  static void keep() {
    if (RESERVE.get() == null) {
      RESERVE.set(new byte[SIZE]);
    }
  }

  /** Gives the memory up if this may be the heap running out. Allocates nothing. */
  static void spendOn(Throwable thrown) {
    Throwable cause = thrown.getCause() == null ? thrown : thrown.getCause();
    if (cause instanceof OutOfMemoryError
        || (cause instanceof PolyglotException polyglot && polyglot.isResourceExhausted())) {
      RESERVE.set(null);
    }
  }
}
