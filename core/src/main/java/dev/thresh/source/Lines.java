package dev.thresh.source;

import java.util.List;

/** The lines that a {@link SegmentReader} walks. There is always one, even if it is empty. */
interface Lines {
  int count();

  Segment line(int number);

  /** The first line after this one that is not empty, or {@link #count}. */
  int nextFilled(int number);

  /** Lines that end after each LF. */
  static Lines splitting(byte[] source) {
    int[] starts = SourceFile.lineStarts(source);
    boolean nothingAfterLastLf = starts.length > 1 && starts[starts.length - 1] == source.length;
    int count = nothingAfterLastLf ? starts.length - 1 : starts.length;
    return new Lines() {
      @Override
      public int count() {
        return count;
      }

      @Override
      public Segment line(int number) {
        return new Segment(starts[number], number + 1 < count ? starts[number + 1] : source.length);
      }

      @Override
      public int nextFilled(int number) {
        return number + 1;
      }
    };
  }

  /** Lines that are the given segments of the source. */
  static Lines listing(byte[] source, List<Segment> given) {
    given.forEach(segment -> segment.checkWithin(source));
    List<Segment> lines = given.isEmpty() ? List.of(new Segment(0, 0)) : given;
    int[] nextFilled = new int[lines.size()];
    int filled = lines.size();
    for (int number = lines.size() - 1; number >= 0; number--) {
      nextFilled[number] = filled;
      filled = lines.get(number).isEmpty() ? filled : number;
    }
    return new Lines() {
      @Override
      public int count() {
        return lines.size();
      }

      @Override
      public Segment line(int number) {
        return lines.get(number);
      }

      @Override
      public int nextFilled(int number) {
        return nextFilled[number];
      }
    };
  }
}
