package dev.thresh.machine;

import dev.thresh.grammar.engine.Mismatch;
import dev.thresh.grammar.terminal.Characters;
import dev.thresh.record.Reject;
import dev.thresh.record.run.Place;
import dev.thresh.scan.raw.Interrupts;
import dev.thresh.scan.raw.Utf8;
import dev.thresh.scan.raw.Words;
import dev.thresh.source.Input;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The part of an input that a machine still needs: everything from {@link #start} on, and a little
 * before it for messages. Lines mean nothing to it, so an input may be one endless line.
 */
final class Feed implements Closeable {
  /** The most bytes of a line that are kept before the start. */
  static final int CONTEXT = 1 << 14;

  private static final int USUAL_SIZE = 1 << 16;
  private static final int LARGEST_READ = 1 << 20;

  byte[] bytes;
  int filled;

  /** Whether no more will come, for good or because of a {@link #failure}. */
  boolean ended;

  @Nullable IOException failure;

  /** The first byte that is needed, and the number of its line. */
  int start;

  long line = 1;

  private final InputStream stream;
  private final Place place;
  private final boolean text;
  private final boolean binary;
  private final long enough;
  private long base;
  private long lineStart;

  /** A feed of a stream, whose owner needs no more than {@code largest} bytes at a time. */
  Feed(Input input, boolean decode, int largest) throws IOException {
    stream = decode ? input.open() : input.openRaw();
    place = new Place(input);
    text = input.isText();
    binary = false;
    enough = (long) largest + largest / 8 + 2 * LARGEST_READ;
    bytes = new byte[text ? 1 << 10 : USUAL_SIZE];
  }

  /** A feed of all these bytes, which are never changed. */
  Feed(byte[] all, boolean text) {
    stream = InputStream.nullInputStream();
    place = new Place(text ? Input.of("") : Input.of(all));
    this.text = text;
    binary = !text;
    enough = all.length;
    bytes = all;
    filled = all.length;
    ended = true;
  }

  /** Whether the input truly ends where the buffer's contents do. */
  boolean isLast() {
    return ended && failure == null;
  }

  /** Reads once, and gives how far the contents moved towards the buffer's start. */
  int refill() {
    Interrupts.check();
    int distance = bytes.length - filled <= bytes.length / 16 ? makeRoom() : 0;
    try {
      int count = stream.read(bytes, filled, Math.min(bytes.length - filled, LARGEST_READ));
      ended = count < 0;
      filled += Math.max(count, 0);
    } catch (IOException e) {
      // What was read before the fault comes out first.
      Interrupts.check();
      failure = e;
      ended = true;
    }
    return distance;
  }

  private int makeRoom() {
    int from = contextStart();
    int kept = filled - from;
    place.base += text ? Utf8.utf16Length(bytes, 0, from) : from;
    byte[] old = bytes;
    if (kept > old.length / 2 && (old.length < enough || kept == old.length)) {
      // Going straight to the largest size spares a last, huge copy.
      long size = 2L * old.length;
      size = old.length < enough && size > enough - enough / 4 ? enough : size;
      bytes = new byte[(int) Math.min(size, Integer.MAX_VALUE - 16)];
    }
    if (from > 0 || bytes != old) {
      System.arraycopy(old, from, bytes, 0, kept);
    }
    base += from;
    start -= from;
    filled = kept;
    return from;
  }

  /** Gives up what lies before a position. */
  void moveStart(int to) {
    int lineBreaks = Words.count(bytes, start, to, '\n');
    if (lineBreaks > 0) {
      int begin = to;
      while (bytes[begin - 1] != '\n') {
        begin--;
      }
      lineStart = base + begin;
      line += lineBreaks;
    }
    start = to;
  }

  boolean isAtLineStart() {
    return base + start == lineStart;
  }

  /** The line of the byte before the start. */
  long lastLinePassed() {
    return isAtLineStart() ? line - 1 : line;
  }

  /** The offset of a position in the input, in bytes. */
  long offsetOf(int position) {
    return base + position;
  }

  /** The first line feed in {@code [from, to)}, or {@code to}. */
  int findLineFeed(int from, int to) {
    return Words.find(bytes, from, to, '\n');
  }

  /** Where the text of a line ends, given its line feed. */
  int textEnd(int lineFeed) {
    return lineFeed > start && bytes[lineFeed - 1] == '\r' ? lineFeed - 1 : lineFeed;
  }

  boolean isBlank(int from, int to) {
    int at = from;
    while (at < to && Characters.isBlankOrBreak(bytes[at])) {
      at++;
    }
    return at == to;
  }

  Fragment fragment(int from, int to) {
    return new Fragment(Arrays.copyOfRange(bytes, from, to), base + from, binary);
  }

  /** Moves the start to a position, and gives the place of the text passed, until the next call. */
  Place pass(int end) {
    describe(end);
    moveStart(end);
    place.lastLine = Math.max(place.line, lastLinePassed());
    return place;
  }

  /** The reject of text too large to keep, with about this many bytes from the start. */
  Reject rejectStart(int kept, Mismatch mismatch) {
    int end = start + Math.min(kept, filled - start);
    while (end > start && end < filled && Utf8.isContinuation(bytes[end])) {
      end--;
    }
    describe(end);
    return reject(place, mismatch);
  }

  private void describe(int end) {
    if (place.bytes != bytes) {
      place.bytes = bytes;
    }
    place.begin = contextStart();
    place.start = start;
    place.end = end;
    place.limit = end;
    place.line = line;
  }

  /** The reject of the text that was just passed. */
  Reject reject(Place passed, Mismatch mismatch) {
    int at = Math.min(Math.max(mismatch.at(), passed.start), passed.end);
    boolean cut =
        passed.start - passed.begin > CONTEXT - 4
            && Words.find(bytes, passed.start, at, '\n') == at;
    String note = cut ? " (on a line this long, columns count from 16 KiB before the record)" : "";
    return passed.reject(new Mismatch(at, mismatch.reason() + note, mismatch.expected()));
  }

  private int contextStart() {
    if (base + start - lineStart <= CONTEXT) {
      return (int) Math.max(0, lineStart - base);
    }
    int from = Math.max(0, start - CONTEXT);
    for (int i = 0; i < 3 && Utf8.isContinuation(bytes[from]); i++) {
      from++;
    }
    return from;
  }

  @Override
  public void close() throws IOException {
    stream.close();
  }
}
