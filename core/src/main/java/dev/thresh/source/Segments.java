package dev.thresh.source;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;

/**
 * A list of segments that can be changed, such as the lines of a block. Indexes count from 0, and
 * one out of range is an {@link IndexOutOfBoundsException}. Not thread-safe.
 */
public final class Segments {
  private final List<Segment> segments;

  /** An empty list. */
  public Segments() {
    this(List.of());
  }

  /** A list that starts with these segments. */
  public Segments(Collection<Segment> segments) {
    this.segments = new ArrayList<>(segments);
  }

  /** The number of segments. */
  public int length() {
    return segments.size();
  }

  /** The segment at an index. */
  public Segment at(int index) {
    return segments.get(index);
  }

  /** Replaces the segment at an index. */
  public void set(int index, Segment segment) {
    segments.set(index, segment);
  }

  /** Adds a segment at the end. */
  public void append(Segment segment) {
    segments.add(segment);
  }

  /** Adds segments at the end. */
  public void appendAll(Collection<Segment> added) {
    segments.addAll(added);
  }

  /** Adds a segment at the start. */
  public void unshift(Segment segment) {
    segments.add(0, segment);
  }

  /** Removes every segment. */
  public void clear() {
    segments.clear();
  }

  /** A copy of the segments in {@code [from, to)}. */
  public List<Segment> sliced(int from, int to) {
    Objects.checkFromToIndex(from, to, length());
    return List.copyOf(segments.subList(from, to));
  }

  /** Keeps only the segments in {@code [from, to)}. */
  public void setSliced(int from, int to) {
    Objects.checkFromToIndex(from, to, length());
    segments.subList(to, length()).clear();
    segments.subList(0, from).clear();
  }

  /** A copy of all the segments. */
  public List<Segment> toList() {
    return List.copyOf(segments);
  }

  /** The {@linkplain Segment#value values} of the segments, one after another. */
  public byte[] value(byte[] buffer) {
    var value = new ByteArrayOutputStream();
    segments.forEach(segment -> value.writeBytes(segment.value(buffer)));
    return value.toByteArray();
  }

  @Override
  public String toString() {
    return segments.toString();
  }
}
