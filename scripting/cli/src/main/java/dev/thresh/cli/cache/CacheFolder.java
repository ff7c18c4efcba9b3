package dev.thresh.cli.cache;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A bounded folder of entries that only its user can read or write, each whole or absent. */
final class CacheFolder {
  static final int MOST_ENTRIES = 200;
  private static final int MOST_BYTES = 32 << 20;

  private final Path folder;
  private final boolean hasPermissions;

  private CacheFolder(Path folder) {
    this.folder = folder;
    hasPermissions = folder.getFileSystem().supportedFileAttributeViews().contains("posix");
  }

  /** The user's; null if the environment turns caching off, or names no home. */
  static @Nullable CacheFolder of(Map<String, String> environment) {
    if ("off".equals(environment.get("THRESH_CACHE"))) {
      return null;
    }
    for (String variable : new String[] {"XDG_CACHE_HOME", "LOCALAPPDATA", "HOME"}) {
      var base = new File(environment.getOrDefault(variable, ""));
      if (base.isAbsolute()) {
        Path caches = variable.equals("HOME") ? base.toPath().resolve(".cache") : base.toPath();
        return new CacheFolder(caches.resolve("thresh").resolve("parsers"));
      }
    }
    return null;
  }

  /** An entry's content; null if there is none, or it is damaged or someone else's. */
  byte @Nullable [] read(String name) throws IOException {
    Path entry = folder.resolve(name);
    if (!Files.isRegularFile(entry, NOFOLLOW_LINKS)
        || !isPrivate(folder)
        || !isPrivate(entry)
        || Files.size(entry) > MOST_BYTES) {
      return null;
    }
    byte[] all = Files.readAllBytes(entry);
    int length = all.length - Long.BYTES;
    return length >= 0 && ByteBuffer.wrap(all).getLong(length) == Checksums.of(all, length)
        ? Arrays.copyOf(all, length)
        : null;
  }

  /** Adds or replaces an entry, and drops the oldest if there are too many. */
  void write(String name, byte[] content) throws IOException {
    if (hasPermissions) {
      var ownerOnly = PosixFilePermissions.fromString("rwx------");
      Files.createDirectories(folder, PosixFilePermissions.asFileAttribute(ownerOnly));
    } else {
      Files.createDirectories(folder);
    }
    if (!isPrivate(folder)) {
      return;
    }
    var all = ByteBuffer.allocate(content.length + Long.BYTES);
    all.put(content).putLong(Checksums.of(content, content.length));
    // createTempFile lets only the owner read it.
    Path draft = Files.createTempFile(folder, name, ".tmp");
    try {
      Files.write(draft, all.array());
      Files.move(draft, folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
    dropOldest();
  }

  private void dropOldest() throws IOException {
    record Entry(Path path, long changed, long size) {}
    long bytes = 0;
    int count = 0;
    try (Stream<Path> paths = Files.list(folder)) {
      for (Entry entry :
          paths
              .map(path -> new Entry(path, path.toFile().lastModified(), path.toFile().length()))
              .sorted(Comparator.comparingLong(Entry::changed).reversed())
              .toList()) {
        bytes += entry.size();
        if (++count > MOST_ENTRIES || bytes > MOST_BYTES) {
          Files.deleteIfExists(entry.path());
        }
      }
    }
  }

  private boolean isPrivate(Path path) throws IOException {
    if (!hasPermissions) {
      return true;
    }
    var attributes = Files.readAttributes(path, PosixFileAttributes.class, NOFOLLOW_LINKS);
    String user = System.getProperty("user.name");
    // A user with no name, as in some containers, is not root, and so can only read their own.
    return PosixFilePermissions.toString(attributes.permissions()).endsWith("------")
        && (user.equals("?") || attributes.owner().getName().equals(user));
  }
}
