package dev.thresh.scripting;

import dev.thresh.record.Reject;
import dev.thresh.source.Input;
import java.io.InputStream;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A loaded module. It keeps the text of the files that it imported, so later edits do not change
 * it. Thread-safe; not for others to implement.
 */
public interface Script {
  /** Its name in messages. */
  String name();

  /** A session with fresh script state. */
  Session open();

  /**
   * Runs the default export on a stream, which the caller closes, with fresh script state. The
   * consumers are called on this thread, in input order; what they throw ends the run.
   *
   * @throws ScriptFailure if the script fails or is stopped, or a record is not an object
   * @throws java.io.UncheckedIOException if a parser's input cannot be read
   */
  default void parse(
      InputStream input,
      Consumer<? super Map<String, Object>> onRecord,
      Consumer<? super Reject> onReject) {
    parse(Input.of(input), onRecord, onReject);
  }

  /** The same for a file, a string or bytes, or an input with a name or an encoding. */
  void parse(
      Input input,
      Consumer<? super Map<String, Object>> onRecord,
      Consumer<? super Reject> onReject);

  /** The same for records of any kind, such as lists or numbers. */
  void parseValues(
      Input input, Consumer<@Nullable Object> onRecord, Consumer<? super Reject> onReject);
}
