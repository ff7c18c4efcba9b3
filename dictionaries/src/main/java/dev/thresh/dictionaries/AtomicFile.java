package dev.thresh.dictionaries;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Locale;
import java.util.UUID;
import java.util.zip.GZIPOutputStream;

/** Replaces a file all at once: readers see the old text or the new, whatever goes wrong. */
final class AtomicFile {
  interface Contents {
    void writeTo(Writer text) throws IOException;
  }

  private AtomicFile() {}

  static void write(Path file, Contents contents) throws IOException {
    try {
      boolean exists = Files.exists(file);
      if (exists && !Files.isRegularFile(file)) {
        throw new IOException(Files.isDirectory(file) ? "is a directory" : "is not a regular file");
      }
      if (exists && !Files.isWritable(file)) {
        throw new AccessDeniedException(file.toString());
      }
      Path target = exists ? file.toRealPath() : file;
      Path draft = Files.createFile(target.resolveSibling("." + UUID.randomUUID() + ".tmp"));
      try {
        if (exists && Files.getFileAttributeView(draft, PosixFileAttributeView.class) != null) {
          Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
        }
        fill(draft, file.toString().toLowerCase(Locale.ROOT).endsWith(".gz"), contents);
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException e) {
      throw new IOException(file + ": cannot be saved: " + causeOf(e), e);
    }
  }

  private static void fill(Path draft, boolean packed, Contents contents) throws IOException {
    try (OutputStream stream = Files.newOutputStream(draft);
        Writer text =
            new BufferedWriter(
                new OutputStreamWriter(
                    packed ? new GZIPOutputStream(stream) : stream, StandardCharsets.UTF_8))) {
      contents.writeTo(text);
    }
    try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
      channel.force(true);
    }
  }

  private static String causeOf(IOException fault) {
    if (fault instanceof NoSuchFileException) {
      return "no such folder";
    }
    if (fault instanceof AccessDeniedException) {
      return "permission denied";
    }
    String cause =
        fault instanceof FileSystemException named ? named.getReason() : fault.getMessage();
    return cause == null ? fault.getClass().getSimpleName() : cause;
  }
}
