package dev.thresh.source;

import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A reader whose lines are chosen segments of the source, such as a quotation without its {@code >}
 * marks. It jumps the gaps between them. Not thread-safe.
 */
public final class BlockReader extends SegmentReader {
  private boolean inOrder;

  BlockReader(byte[] source, List<Segment> segments) {
    super(source, Lines.listing(source, segments));
    inOrder = inOrder(segments);
  }

  /** A reader of copies of the bytes and the segments. */
  public static BlockReader of(byte[] source, Segments segments) {
    return new BlockReader(source.clone(), segments.toList());
  }

  /** Starts again, on a copy of other segments of the same source. */
  public void reset(Segments segments) {
    List<Segment> copy = segments.toList();
    lines = Lines.listing(source, copy);
    inOrder = inOrder(copy);
    resetPosition();
  }

  /**
   * The segment's padding, then those of its bytes that lie in this block, with the padding of each
   * later line that it enters.
   */
  @Override
  public byte[] value(Segment segment) {
    segment.checkWithin(source);
    var value = new ByteArrayOutputStream();
    value.writeBytes(segment.concatPadding(new byte[0]));
    for (int number = inOrder ? firstReaching(segment.start()) : 0;
        number < lines.count();
        number++) {
      Segment line = lines.line(number);
      if (inOrder && line.start() >= segment.stop()) {
        break;
      }
      int start = Math.max(line.start(), segment.start());
      int stop = Math.min(line.stop(), segment.stop());
      if (start <= stop && start < segment.stop()) {
        int padding = line.start() > segment.start() ? line.padding() : 0;
        value.writeBytes(new Segment(start, stop, padding).value(source));
      }
    }
    return value.toByteArray();
  }

  /**
   * The character of the source before the position, even one in a gap. With padding it is a space,
   * and at the block's start LF.
   */
  @Override
  public int precedingCodePoint() {
    if (position().padding() > 0) {
      return ' ';
    }
    boolean atStart = line() == 0 && position().start() <= lines.line(0).start();
    return atStart ? '\n' : super.precedingCodePoint();
  }

  /** The first line that stops after the offset, by binary search. */
  private int firstReaching(int offset) {
    int low = 0;
    int high = lines.count();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (lines.line(middle).stop() > offset) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  private static boolean inOrder(List<Segment> segments) {
    return IntStream.range(1, segments.size())
        .allMatch(i -> segments.get(i - 1).stop() <= segments.get(i).start());
  }
}
