package dev.thresh.source;

import java.util.Arrays;

/**
 * A range of a buffer, with virtual spaces before it. The spaces stand for the part of a tab that
 * an indentation did not use up. Offsets count bytes from 0, and are checked when a buffer is
 * given. A segment derived from another does not force a newline.
 *
 * @param start the first byte
 * @param stop the byte after the last
 * @param padding the number of virtual spaces before {@code start}
 * @param forceNewline whether a {@link #value} that is not empty always ends with LF
 */
public record Segment(int start, int stop, int padding, boolean forceNewline) {
  static final int TAB_WIDTH = 4;

  /** A segment without padding. */
  public Segment(int start, int stop) {
    this(start, stop, 0);
  }

  /** A segment with padding. */
  public Segment(int start, int stop, int padding) {
    this(start, stop, padding, false);
  }

  /** The bytes and the padding. A forced newline does not count. */
  public int length() {
    return stop - start + padding;
  }

  /** Whether there are neither bytes nor padding. */
  public boolean isEmpty() {
    return start >= stop && padding == 0;
  }

  /** The padding as spaces, then a copy of this range of the buffer. */
  public byte[] value(byte[] buffer) {
    checkWithin(buffer);
    boolean endsLine = start < stop && buffer[stop - 1] == '\n';
    boolean addsNewline = forceNewline && !isEmpty() && !endsLine;
    byte[] value = new byte[length() + (addsNewline ? 1 : 0)];
    Arrays.fill(value, 0, padding, (byte) ' ');
    System.arraycopy(buffer, start, value, padding, stop - start);
    if (addsNewline) {
      value[value.length - 1] = '\n';
    }
    return value;
  }

  /** A copy of the bytes with this segment's padding after them. */
  public byte[] concatPadding(byte[] bytes) {
    checkPadding(padding, bytes.length);
    byte[] padded = Arrays.copyOf(bytes, bytes.length + padding);
    Arrays.fill(padded, bytes.length, padded.length, (byte) ' ');
    return padded;
  }

  /** What a reader passed on its way from this segment to a later one with the same stop. */
  public Segment between(Segment later) {
    if (stop != later.stop) {
      throw new IllegalArgumentException(
          "both segments must have the same stop, got " + stop + " and " + later.stop);
    }
    return new Segment(start, later.start, padding - later.padding);
  }

  /** The same stop and padding, from another start. */
  public Segment withStart(int start) {
    return new Segment(start, stop, padding);
  }

  /** The same start and padding, to another stop. */
  public Segment withStop(int stop) {
    return new Segment(start, stop, padding);
  }

  /** Without padding, and without the spaces, tabs, CRs and LFs at the start. */
  public Segment trimLeftSpace(byte[] buffer) {
    checkWithin(buffer);
    int at = start;
    while (at < stop && isSpace(buffer[at])) {
      at++;
    }
    return new Segment(at, stop);
  }

  /** Without the spaces, tabs, CRs and LFs at the end. Padding stays unless all is blank. */
  public Segment trimRightSpace(byte[] buffer) {
    checkWithin(buffer);
    int at = stop;
    while (at > start && isSpace(buffer[at - 1])) {
      at--;
    }
    return new Segment(start, at, at == start ? 0 : padding);
  }

  /**
   * Without up to {@code width} columns of indentation: padding first, then spaces and tabs. A tab
   * is always four columns, and what is left of one becomes padding.
   */
  public Segment trimLeftSpaceWidth(int width, byte[] buffer) {
    checkWithin(buffer);
    if (width < 0) {
      throw new IllegalArgumentException("width must not be negative, got " + width);
    }
    int owed = width - padding;
    int at = start;
    while (owed > 0 && at < stop && (buffer[at] == ' ' || buffer[at] == '\t')) {
      owed -= buffer[at++] == ' ' ? 1 : TAB_WIDTH;
    }
    return new Segment(at, stop, Math.max(0, -owed));
  }

  void checkWithin(byte[] buffer) {
    if (start < 0 || start > stop || stop > buffer.length) {
      throw new IndexOutOfBoundsException(
          "segment [%s, %s) is not a range of %s bytes".formatted(start, stop, buffer.length));
    }
    checkPadding(padding, stop - start);
  }

  static void checkPadding(int padding, int bytes) {
    int most = Integer.MAX_VALUE - 1 - bytes; // One is kept for a forced newline.
    if (padding < 0 || padding > most) {
      throw new IllegalArgumentException("padding must be from 0 to " + most + ", got " + padding);
    }
  }

  static boolean isSpace(int value) {
    return value == ' ' || value == '\t' || value == '\n' || value == '\r';
  }
}
