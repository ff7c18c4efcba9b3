package dev.thresh.cli.common;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.time.Duration;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Where output goes: standard output, a device, or a file that is replaced only by {@link #commit}.
 * A file is packed if its name asks for that. Each write must be whole lines; then no reader sees
 * part of one, even after Ctrl-C. Faults are thrown as a {@link Failure}. Thread-safe.
 */
public final class Destination extends OutputStream {
  private static final int BUFFER = 1 << 16;
  private static final int MOST_LINKS = 40;
  private static final Pattern HALF_PAIR = Pattern.compile("\\p{Cs}");
  private static final Set<Destination> OPEN = ConcurrentHashMap.newKeySet();

  /** A file being written beside the one that it will replace. */
  private record Draft(Path file, Path target) {}

  private final String name;
  private final OutputStream stream;
  private final boolean owned;
  private final @Nullable Draft draft;
  private final ReentrantLock lock = new ReentrantLock();
  private final ByteArrayOutputStream waiting = new ByteArrayOutputStream();
  private @Nullable Failure fault;
  private boolean closed;

  private Destination(String name, OutputStream stream, boolean owned, @Nullable Draft draft) {
    this.name = name;
    this.stream = stream;
    this.owned = owned;
    this.draft = draft;
  }

  /** Standard output for null or {@code -}; otherwise a file to replace. */
  public static Destination of(@Nullable Path file, Streams streams) {
    return open(file, streams, false);
  }

  /** The same for a run that never completes: a file is emptied now, and written as it goes. */
  public static Destination inPlace(@Nullable Path file, Streams streams) {
    return open(file, streams, true);
  }

  private static Destination open(@Nullable Path file, Streams streams, boolean inPlace) {
    Destination opened;
    if (file == null || isStandardOutput(file)) {
      opened = new Destination("standard output", streams.out(), false, null);
    } else {
      try {
        opened = openFile(file, inPlace);
      } catch (IOException e) {
        throw Failure.writing(file.toString(), e);
      }
    }
    OPEN.add(opened);
    return opened;
  }

  /** Whether the path is the {@code -} that stands for standard output. */
  public static boolean isStandardOutput(Path file) {
    return file.toString().equals("-");
  }

  // The streams are not channels, which an interruption would close in the middle of a line.
  private static Destination openFile(Path file, boolean inPlace) throws IOException {
    String name = file.toString();
    boolean exists = Files.exists(file);
    if (Files.isDirectory(file)) {
      throw new IOException("it is a folder");
    } else if (exists && !Files.isWritable(file)) {
      throw new AccessDeniedException(name);
    }
    boolean device = isDevice(file);
    if (device || inPlace) {
      OutputStream stream = new FileOutputStream(file.toFile(), device);
      return new Destination(name, OutputPacking.of(file).into(stream), true, null);
    }
    Path target = resolved(file);
    Path draft = Files.createFile(target.resolveSibling(".thresh-" + UUID.randomUUID() + ".tmp"));
    draft.toFile().deleteOnExit();
    OutputStream stream = new FileOutputStream(draft.toFile());
    if (exists && Files.getFileAttributeView(draft, PosixFileAttributeView.class) != null) {
      Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
    }
    return new Destination(
        name, OutputPacking.of(file).into(stream), true, new Draft(draft, target));
  }

  private static boolean isDevice(Path file) {
    return (Files.exists(file) && !Files.isRegularFile(file))
        || file.toString().matches("/dev/(stdout|stderr|fd/\\d+)");
  }

  /** The file behind any links, whether or not it exists yet. */
  static Path resolved(Path file) throws IOException {
    Path target = file.toAbsolutePath();
    for (int links = 0; Files.isSymbolicLink(target); links++) {
      if (links == MOST_LINKS) {
        throw new IOException("too many levels of symbolic links");
      }
      target = target.resolveSibling(Files.readSymbolicLink(target));
    }
    Path folder = target.getParent();
    return folder == null ? target : folder.toRealPath().resolve(target.getFileName());
  }

  /** Replaces a file with a text; or for null or {@code -}, prints the text. */
  public static void writeWhole(@Nullable Path file, String text, Streams streams) {
    try (Destination out = of(file, streams)) {
      out.print(text);
      out.commit();
    }
  }

  /** Writes text that is whole lines. Half of a surrogate pair becomes U+FFFD. */
  public void print(String lines) {
    // Java would write "?", which passes for data.
    write(
        (hasSurrogate(lines) ? HALF_PAIR.matcher(lines).replaceAll("\uFFFD") : lines)
            .getBytes(UTF_8));
  }

  private static boolean hasSurrogate(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (Character.isSurrogate(text.charAt(i))) {
        return true;
      }
    }
    return false;
  }

  @Override
  public void write(int oneByte) {
    write(new byte[] {(byte) oneByte});
  }

  @Override
  public void write(byte[] bytes) {
    write(bytes, 0, bytes.length);
  }

  @Override
  public void write(byte[] bytes, int from, int length) {
    lock.lock();
    try {
      if (fault != null || waiting.size() + length > BUFFER) {
        flush();
      }
      if (length > BUFFER) {
        stream.write(bytes, from, length);
        flushStream();
      } else {
        waiting.write(bytes, from, length);
      }
    } catch (IOException e) {
      throw failed(e);
    } finally {
      lock.unlock();
    }
  }

  @Override
  public void flush() {
    lock.lock();
    try {
      if (fault != null) {
        throw fault;
      } else if (waiting.size() > 0) {
        waiting.writeTo(stream);
        waiting.reset();
        flushStream();
      }
    } catch (IOException e) {
      throw failed(e);
    } finally {
      lock.unlock();
    }
  }

  /**
   * A draft is not flushed: nobody reads it yet, and it would pack worse and vary from run to run.
   */
  private void flushStream() throws IOException {
    if (draft == null) {
      stream.flush();
    }
  }

  private Failure failed(IOException e) {
    fault = Failure.writing(name, e);
    return fault;
  }

  /** Whether what is written shows only after {@link #commit}. */
  public boolean isDraft() {
    return draft != null;
  }

  /** Says that the output is complete, and puts a file in its place. */
  public void commit() {
    lock.lock();
    try {
      flush();
      closeStream();
      if (draft != null) {
        Files.move(draft.file(), draft.target(), StandardCopyOption.ATOMIC_MOVE);
      }
    } catch (IOException e) {
      throw failed(e);
    } finally {
      lock.unlock();
    }
  }

  /** Lets go of the output. Without a commit, a file stays as it was. */
  @Override
  public void close() {
    lock.lock();
    try {
      closeStream();
      if (draft != null) {
        Files.deleteIfExists(draft.file());
      }
    } catch (IOException ignored) {
      // Either the commit has reported it, or this output is being thrown away.
    } finally {
      OPEN.remove(this);
      lock.unlock();
    }
  }

  private void closeStream() throws IOException {
    if (owned && !closed) {
      closed = true;
      stream.close();
    }
  }

  /** For a process about to end: lets the writes in progress finish, and no other start. */
  @SuppressWarnings("LockNotBeforeTry") // The locks are never given back.
  public static void freezeAll(Duration patience) throws InterruptedException {
    for (Destination destination : OPEN) {
      if (destination.lock.tryLock(patience.toMillis(), TimeUnit.MILLISECONDS)) {
        // This deletes a draft, and gives a packed file its ending.
        destination.close();
      }
    }
  }

  @Override
  public String toString() {
    return name;
  }
}
