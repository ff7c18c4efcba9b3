package dev.thresh.source;

import dev.thresh.scan.raw.Interrupts;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A file that is still being written. Each rotation or truncation starts a new generation, which is
 * decoded afresh because it may have its own byte-order mark.
 */
final class FollowedFile extends ChunkStream {
  /** The decoding that changes nothing. */
  static final UnaryOperator<InputStream> UNDECODED = stored -> stored;

  private static final int POLL_MILLIS = 50;
  private static final int POLLS_UNTIL_QUIET = 20;
  private static final int REMEMBERED_BYTES = 256;

  private final Path file;
  private final String name;
  private final UnaryOperator<InputStream> decoding;
  private InputStream current;
  private boolean insideLine;

  FollowedFile(Path file, String name, UnaryOperator<InputStream> decoding) throws IOException {
    this.file = file;
    this.name = name;
    this.decoding = decoding;
    try {
      current = decoding.apply(new Generation());
    } catch (IOException e) {
      throw NamedStream.explain(name, e);
    }
  }

  @Override
  int readChunk(byte[] buffer, int offset, int length) throws IOException {
    int count;
    while ((count = current.read(buffer, offset, length)) < 0) {
      if (insideLine && !decoding.equals(UNDECODED)) {
        // An unfinished last line must not run into the next generation's first.
        insideLine = false;
        buffer[offset] = '\n';
        return 1;
      }
      openNext();
    }
    if (count > 0) {
      insideLine = buffer[offset + count - 1] != '\n';
    }
    return count;
  }

  @Override
  public int available() throws IOException {
    return current.available();
  }

  @Override
  public void close() throws IOException {
    current.close();
  }

  private void openNext() throws IOException {
    current.close();
    while (true) {
      try {
        current = decoding.apply(new Generation());
        return;
      } catch (NoSuchFileException e) {
        pause();
      } catch (IOException e) {
        throw NamedStream.explain(name, e);
      }
    }
  }

  private static void pause() {
    try {
      Thread.sleep(POLL_MILLIS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    Interrupts.check();
  }

  private BasicFileAttributes attributes() throws IOException {
    return Files.readAttributes(file, BasicFileAttributes.class);
  }

  /** The file's contents until it is replaced or truncated. */
  private final class Generation extends ChunkStream {
    private final @Nullable Object identity = attributes().fileKey();
    private final FileChannel channel = FileChannel.open(file);
    private long position;

    /** The bytes just before {@link #position}, which a truncated and refilled file has lost. */
    private byte[] lastRead = {};

    private int idlePolls;
    private boolean over;

    Generation() throws IOException {}

    @Override
    int readChunk(byte[] buffer, int offset, int length) throws IOException {
      try {
        while (!over && Arrays.equals(lastRead, bytesBeforePosition(lastRead.length))) {
          // Asked before reading, so that the old file's last bytes are not missed.
          boolean replaced = isReplaced();
          int count = channel.read(ByteBuffer.wrap(buffer, offset, length), position);
          if (count > 0) {
            position += count;
            remember(buffer, offset, count);
            idlePolls = 0;
            return count;
          }
          if (replaced) {
            break;
          }
          pause();
          if (idlePolls <= POLLS_UNTIL_QUIET && ++idlePolls == POLLS_UNTIL_QUIET) {
            return 0;
          }
        }
        over = true;
        return -1;
      } catch (IOException e) {
        throw NamedStream.explain(name, e);
      }
    }

    @Override
    public int available() throws IOException {
      try {
        return over ? 0 : (int) Math.max(0, Math.min(Integer.MAX_VALUE, channel.size() - position));
      } catch (IOException e) {
        throw NamedStream.explain(name, e);
      }
    }

    @Override
    public void close() throws IOException {
      channel.close();
    }

    /** A writer keeps to the renamed file for a while, so an empty successor does not count. */
    private boolean isReplaced() throws IOException {
      try {
        BasicFileAttributes now = attributes();
        return !Objects.equals(now.fileKey(), identity) && now.size() > 0;
      } catch (NoSuchFileException e) {
        return false;
      }
    }

    private byte[] bytesBeforePosition(int count) throws IOException {
      ByteBuffer bytes = ByteBuffer.allocate(count);
      channel.read(bytes, position - count);
      return Arrays.copyOf(bytes.array(), bytes.position());
    }

    private void remember(byte[] buffer, int offset, int count) {
      int fresh = Math.min(count, REMEMBERED_BYTES);
      int kept = Math.min(lastRead.length, REMEMBERED_BYTES - fresh);
      lastRead = Arrays.copyOfRange(lastRead, lastRead.length - kept, lastRead.length + fresh);
      System.arraycopy(buffer, offset + count - fresh, lastRead, kept, fresh);
    }
  }
}
