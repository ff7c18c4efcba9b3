package dev.thresh.regex.syntax;

import dev.thresh.scan.raw.Utf8;
import java.util.Arrays;

/** An immutable set of characters: the code points, and one more that stands for invalid bytes. */
public final class CharClass {
  /** Any invalid byte. Only a complement holds it. */
  public static final int INVALID = Character.MAX_CODE_POINT + 1;

  static final CharClass NONE = new CharClass(new int[0]);
  static final CharClass ALL = NONE.complement();
  static final CharClass DIGIT = ofRanges('0', '9');
  public static final CharClass WORD = ofRanges('0', '9', 'A', 'Z', '_', '_', 'a', 'z');
  public static final CharClass LINE_TERMINATOR = ofRanges('\n', '\n', '\r', '\r', 0x2028, 0x2029);
  static final CharClass SPACE =
      ofRanges(
          '\t', '\r', ' ', ' ', 0xA0, 0xA0, 0x1680, 0x1680, 0x2000, 0x200A, 0x2028, 0x2029, 0x202F,
          0x202F, 0x205F, 0x205F, 0x3000, 0x3000, 0xFEFF, 0xFEFF);

  /** Strictly ascending: membership begins at even indices and ends at odd ones. */
  private final int[] edges;

  // The members below 128, as bits.
  private final long low;
  private final long high;

  private CharClass(int[] edges) {
    this.edges = edges;
    long[] bits = new long[2];
    for (int i = 0; i < edges.length; i += 2) {
      for (int member = edges[i]; member < Math.min(edges[i + 1], 0x80); member++) {
        bits[member >> 6] |= 1L << member;
      }
    }
    low = bits[0];
    high = bits[1];
  }

  static CharClass of(int character) {
    return new CharClass(new int[] {character, character + 1});
  }

  /** From pairs of a first and a last character. */
  static CharClass ofRanges(int... pairs) {
    var builder = new Builder();
    for (int i = 0; i < pairs.length; i += 2) {
      builder.add(pairs[i], pairs[i + 1]);
    }
    return builder.build();
  }

  /** The character at {@code at}, which is below {@code limit}. */
  public static int read(byte[] bytes, int at, int limit) {
    int codePoint = Utf8.decode(bytes, at, limit);
    return codePoint == Utf8.INVALID ? INVALID : codePoint;
  }

  /** The character that ends at {@code at}, which is above {@code begin}. */
  public static int readBefore(byte[] bytes, int begin, int at) {
    int codePoint = Utf8.decodeBefore(bytes, begin, at);
    return codePoint == Utf8.INVALID ? INVALID : codePoint;
  }

  /** The bytes that a character takes. */
  public static int width(int character) {
    return character == INVALID ? 1 : Utf8.width(character);
  }

  /** How far {@link #read} looked: an invalid byte may begin a sequence that was cut short. */
  public static int reach(int character, int at, int limit) {
    return at + (character == INVALID ? Math.min(4, limit - at) : Utf8.width(character));
  }

  public int rangeCount() {
    return edges.length / 2;
  }

  public int first(int range) {
    return edges[2 * range];
  }

  public int last(int range) {
    return edges[2 * range + 1] - 1;
  }

  public boolean contains(int character) {
    if ((character & ~0x7F) == 0) {
      return (((character < 64 ? low : high) >>> character) & 1) != 0;
    }
    return (edgesUpTo(character) & 1) != 0;
  }

  /** Its one member, or -1 if it has more or none. */
  int onlyMember() {
    return rangeCount() == 1 && first(0) == last(0) && first(0) != INVALID ? first(0) : -1;
  }

  public boolean containsAny(int first, int last) {
    return contains(first) || edgesUpTo(first) != edgesUpTo(last);
  }

  public boolean containsAll(int first, int last) {
    return contains(first) && edgesUpTo(first) == edgesUpTo(last);
  }

  private int edgesUpTo(int character) {
    int found = Arrays.binarySearch(edges, character);
    return found >= 0 ? found + 1 : ~found;
  }

  CharClass union(CharClass other) {
    return new Builder().add(this).add(other).build();
  }

  CharClass without(CharClass other) {
    return complement().union(other).complement();
  }

  CharClass complement() {
    var builder = new Builder();
    int from = 0;
    for (int range = 0; range < rangeCount(); range++) {
      builder.add(from, first(range) - 1);
      from = last(range) + 1;
    }
    return builder.add(from, INVALID).build();
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof CharClass that && Arrays.equals(edges, that.edges);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(edges);
  }

  /** Collects ranges in any order. */
  public static final class Builder {
    private long[] ranges = new long[8];
    private int count;

    /** Adds the characters from first to last; none if last is the lower. */
    public Builder add(int first, int last) {
      if (first <= last) {
        if (count == ranges.length) {
          merge();
          ranges = Arrays.copyOf(ranges, Math.max(ranges.length, 2 * count));
        }
        ranges[count++] = pack(first, last + 1);
      }
      return this;
    }

    public Builder add(CharClass other) {
      for (int range = 0; range < other.rangeCount(); range++) {
        add(other.first(range), other.last(range));
      }
      return this;
    }

    public CharClass build() {
      merge();
      int[] edges = new int[2 * count];
      for (int i = 0; i < count; i++) {
        edges[2 * i] = start(ranges[i]);
        edges[2 * i + 1] = (int) ranges[i];
      }
      return new CharClass(edges);
    }

    private void merge() {
      Arrays.sort(ranges, 0, count);
      int kept = 0;
      for (int i = 0; i < count; i++) {
        if (kept > 0 && start(ranges[i]) <= (int) ranges[kept - 1]) {
          long previous = ranges[kept - 1];
          ranges[kept - 1] = pack(start(previous), Math.max((int) previous, (int) ranges[i]));
        } else {
          ranges[kept++] = ranges[i];
        }
      }
      count = kept;
    }

    private static long pack(int start, int end) {
      return ((long) start << 32) | end;
    }

    private static int start(long range) {
      return (int) (range >>> 32);
    }
  }
}
