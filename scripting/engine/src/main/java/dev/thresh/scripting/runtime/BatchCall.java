package dev.thresh.scripting.runtime;

import dev.thresh.record.Reject;
import dev.thresh.scripting.binding.Realm;
import dev.thresh.source.Input;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.graalvm.polyglot.Value;
import org.jspecify.annotations.Nullable;

/** One call of a default export that is a function of {@code {inputs, emit, onReject}}. */
final class BatchCall {
  private final Realm realm;
  private final Guard guard;
  private final Consumer<@Nullable Object> onRecord;
  private final Consumer<? super Reject> onReject;
  private @Nullable RuntimeException hostFailure;
  private boolean over;

  BatchCall(
      Realm realm,
      Guard guard,
      Consumer<@Nullable Object> onRecord,
      Consumer<? super Reject> onReject) {
    this.realm = realm;
    this.guard = guard;
    this.onRecord = onRecord;
    this.onReject = onReject;
  }

  Map<String, Object> argument(List<Input> inputs) {
    Map<String, Object> batch = new LinkedHashMap<>();
    batch.put("inputs", inputs);
    batch.put("emit", realm.function("emit", this::emit));
    batch.put("onReject", realm.function("onReject", this::reject));
    return batch;
  }

  /** Throws what a consumer threw, even if the script caught it. */
  void finish() {
    over = true;
    if (hostFailure != null) {
      throw hostFailure;
    }
  }

  private Value emit(List<Value> given) {
    if (given.isEmpty()) {
      throw new IllegalArgumentException("\"record\" is missing");
    }
    Object record = realm.toJava(given.get(0));
    return tell(() -> onRecord.accept(record));
  }

  private Value reject(List<Value> given) {
    if (!given.isEmpty() && realm.linkOf(given.get(0)) instanceof Reject reject) {
      return tell(() -> onReject.accept(reject));
    }
    throw new IllegalArgumentException("it takes a reject just as a parser gave it");
  }

  /** The clock does not restart, or a script could emit for ever. */
  private Value tell(Runnable host) {
    if (over) {
      throw new IllegalArgumentException("its run is over");
    }
    guard.pause();
    try {
      if (hostFailure == null) {
        host.run();
        return realm.undefined();
      }
    } catch (RuntimeException e) {
      hostFailure = e;
    } finally {
      guard.resume();
    }
    throw new IllegalStateException("the host has ended the run");
  }
}
