package dev.thresh.scripting.api.parsing;

import dev.thresh.scripting.declare.Environment;
import dev.thresh.source.Input;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;

/** Reads a file beside the script once for all sessions, and again only if it has changed. */
final class CachedFiles {
  interface Reader<T> {
    T read(Input file) throws IOException;
  }

  /** The name is here because messages use it, and its extension may choose a format. */
  private record Key(
      Class<?> type, Object settings, Path file, String name, FileTime changed, long size) {}

  private CachedFiles() {}

  /**
   * What a reader makes of the file.
   *
   * @param settings all else that the result depends on
   */
  static <T> T read(
      Environment environment, String path, Class<T> type, Object settings, Reader<T> reader)
      throws IOException {
    Path real = environment.besideScript(path);
    BasicFileAttributes now = Files.readAttributes(real, BasicFileAttributes.class);
    var key = new Key(type, settings, real, path, now.lastModifiedTime(), now.size());
    return environment.cached(key, type, () -> reader.read(Input.of(real).named(path)));
  }
}
