package dev.thresh.cli.common;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** Ends a command with status 2. The message is for the user: it names the place and the cause. */
public class Failure extends RuntimeException {
  /** Whoever read the output has stopped, as {@code head} does. That is no fault. */
  public static final class ClosedPipe extends Failure {
    ClosedPipe() {
      super("the output was closed");
    }
  }

  public Failure(String message) {
    super(message, null, false, false);
  }

  /** The failure to write a file or a stream. */
  public static Failure writing(String name, IOException fault) {
    String cause;
    if (fault instanceof NoSuchFileException) {
      cause = "no such folder";
    } else if (fault instanceof AccessDeniedException) {
      cause = "permission denied";
    } else if (fault instanceof FileSystemException named) {
      cause = named.getReason();
    } else if (isClosedPipe(String.valueOf(fault.getMessage()))) {
      return new ClosedPipe();
    } else {
      cause = fault.getMessage();
    }
    return new Failure("cannot write " + name + (cause == null ? "" : ": " + cause));
  }

  private static boolean isClosedPipe(String message) {
    if (message.equals("Broken pipe") || message.startsWith("The pipe ")) {
      return true;
    }
    // Java gives only the system's wording, which may be translated: break a pipe to learn it.
    try {
      Pipe pipe = Pipe.open();
      pipe.source().close();
      try (Pipe.SinkChannel sink = pipe.sink()) {
        sink.write(ByteBuffer.allocate(1));
      }
      return false;
    } catch (IOException broken) {
      return message.equals(broken.getMessage());
    }
  }
}
