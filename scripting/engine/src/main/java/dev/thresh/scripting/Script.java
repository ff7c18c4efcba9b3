package dev.thresh.scripting;

/**
 * A loaded module. It keeps the text of the files that it imported, so later edits do not change
 * it. Thread-safe; not for others to implement.
 */
public interface Script {
  /** Its name in messages. */
  String name();

  /** A session with fresh script state. */
  Session open();
}
