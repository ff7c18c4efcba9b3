package dev.thresh.scripting;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One run of a script, whose state lasts from call to call. Threads take turns: a call waits for
 * the one before it. Not for others to implement.
 *
 * <p>Results are plain Java values that outlive the session. Asked for as {@code Object}, they are
 * null, String, Boolean, Integer, Long or BigInteger (whole numbers), Double, byte[], Instant (a
 * Date), List, Map, or a core object such as a rule. Other types, such as {@code long}, an enum, a
 * record or {@code OffsetDateTime}, are checked and converted. Null is a result only for {@code
 * Object} and {@code Void}. Whatever goes wrong in the script is a {@link ScriptFailure}.
 */
public interface Session extends AutoCloseable {
  /** The names that the script exports; {@code default} is its default export. */
  Set<String> exports();

  /** An exported value. A rule or parser that calls JavaScript works until the session closes. */
  <T> T get(String export, Class<T> type);

  /** Calls an exported function. A promise is replaced by its result. */
  <T> T call(String export, Class<T> type, @Nullable Object... arguments);

  /** Runs plain JavaScript, not a module, and gives the value of its last statement. */
  <T> T eval(String code, Class<T> type);

  /** Stops the call in progress, if any, from any thread. The session keeps its state. */
  void cancel();

  /** Frees the session, after cancelling any call in progress. */
  @Override
  void close();
}
