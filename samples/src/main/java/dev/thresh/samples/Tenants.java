package dev.thresh.samples;

import dev.thresh.scripting.Script;
import dev.thresh.scripting.ScriptFailure;
import dev.thresh.scripting.Thresh;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Each tenant's script, {@code NAME/parse.js} under one folder. It is loaded again when the file
 * changes, and the old one stays in use if the new one is broken.
 */
final class Tenants {
  private static final Pattern NAME = Pattern.compile("[a-z0-9][a-z0-9-]{0,62}");

  /**
   * The last script that loaded, if any, and why the file as it is now does not, if it does not.
   */
  record Loaded(@Nullable Script script, @Nullable String problem, FileTime modified, long size) {}

  private final Thresh thresh;
  private final Path folder;
  private final Map<String, Loaded> loaded = new ConcurrentHashMap<>();

  Tenants(Thresh thresh, Path folder) {
    this.thresh = thresh;
    this.folder = folder;
  }

  /** The tenant's script as of now, or null if there is no such tenant. */
  @Nullable Loaded get(String name) throws IOException {
    // The name comes from a request, so it must not be able to lead out of the folder.
    Path file = NAME.matcher(name).matches() ? folder.resolve(name).resolve("parse.js") : null;
    if (file == null || !Files.isRegularFile(file)) {
      return null;
    }
    BasicFileAttributes now = Files.readAttributes(file, BasicFileAttributes.class);
    Loaded last = loaded.get(name);
    if (last != null
        && last.modified().equals(now.lastModifiedTime())
        && last.size() == now.size()) {
      return last;
    }
    Loaded next;
    try {
      next = new Loaded(thresh.load(file), null, now.lastModifiedTime(), now.size());
    } catch (ScriptFailure broken) {
      String problem = "line " + broken.line() + ": " + broken.reason();
      next =
          new Loaded(
              last == null ? null : last.script(), problem, now.lastModifiedTime(), now.size());
    }
    loaded.put(name, next);
    return next;
  }
}
