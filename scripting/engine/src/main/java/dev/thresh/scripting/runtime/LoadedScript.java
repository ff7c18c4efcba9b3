package dev.thresh.scripting.runtime;

import dev.thresh.scripting.Script;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** The one implementation of {@link Script}. */
final class LoadedScript implements Script {
  private final ThreshRuntime runtime;
  private final Origin origin;
  // The session that checked the script is still fresh, so the first user gets it.
  private final AtomicReference<@Nullable ScriptSession> spare = new AtomicReference<>();

  LoadedScript(ThreshRuntime runtime, Origin origin) {
    this.runtime = runtime;
    this.origin = origin;
    spare.set(start());
    closeWhenDropped(this, spare);
  }

  private static void closeWhenDropped(
      Object owner, AtomicReference<@Nullable ScriptSession> held) {
    ScriptSession.CLEANER.register(
        owner,
        () -> {
          ScriptSession unused = held.getAndSet(null);
          if (unused != null) {
            unused.close();
          }
        });
  }

  private ScriptSession start() {
    ScriptSession session = new ScriptSession(runtime, origin);
    try {
      session.runModule();
      return session;
    } catch (RuntimeException | Error e) {
      session.close();
      throw e;
    }
  }

  @Override
  public String name() {
    return origin.name();
  }

  @Override
  public ScriptSession open() {
    runtime.checkOpen();
    ScriptSession unused = spare.getAndSet(null);
    return unused != null ? unused : start();
  }
}
