package dev.thresh.scripting.binding;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;

/** What the application around a script lends to script functions. */
public interface Host {
  /** Makes a value for the cache. */
  @FunctionalInterface
  interface Loader<T> {
    T load() throws IOException;
  }

  /**
   * The real path of a file named relative to the calling script. It may lie inside a jar, so use
   * {@code Files}, never {@code toFile()}.
   *
   * @throws IOException if the sandbox refuses it, or it does not exist
   */
  Path besideScript(String path) throws IOException;

  /**
   * The real path of a file named relative to the working directory.
   *
   * @throws IOException if the sandbox refuses it, or it does not exist
   */
  Path inWorkingDirectory(String path) throws IOException;

  /**
   * The value under this key in the cache that all sessions of one Thresh share. It must be
   * immutable, and may be dropped and loaded again. A file's key should hold its time and size.
   */
  <T> T cached(Object key, Class<T> type, Loader<T> loader) throws IOException;

  /** The name to show for the module at this absolute path. */
  String nameOf(String path);

  /** What scripts see as {@code args}. */
  Map<String, String> args();

  /** Takes one call's worth of console output. */
  void print(System.Logger.Level level, String text);
}
