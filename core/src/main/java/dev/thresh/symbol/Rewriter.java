package dev.thresh.symbol;

import dev.thresh.scan.raw.Interrupts;
import dev.thresh.scan.raw.Needle;
import dev.thresh.scan.raw.Utf8;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes a symbol from another with many parts changed, in one pass. */
final class Rewriter {
  private static final int MAX_LENGTH = Integer.MAX_VALUE - 8;

  private final ByteSymbol source;
  private byte[] written;
  private int length;

  /** The offset in the source's array up to which it has been dealt with. */
  private int done;

  private Rewriter(ByteSymbol source) {
    this.source = source;
    this.written = new byte[source.length()];
    this.done = source.start;
  }

  /** Null if no target occurs, or if the replacements run out. */
  static @Nullable Symbol replace(
      ByteSymbol source, List<? extends Symbol> targets, List<? extends Symbol> replacements) {
    List<? extends Symbol> sought = targets.stream().filter(target -> !target.isEmpty()).toList();
    List<Needle.Occurrences> searches = sought.stream().map(source::occurrencesOf).toList();
    Iterator<? extends Symbol> unused = replacements.iterator();
    var rewriter = new Rewriter(source);
    while (true) {
      int first = source.end;
      int firstLength = 0;
      for (int i = 0; i < searches.size(); i++) {
        Interrupts.check();
        int found = searches.get(i).next(rewriter.done);
        if (found >= 0 && found < first) {
          first = found;
          firstLength = sought.get(i).length();
        }
      }
      if (first == source.end) {
        return rewriter.done == source.start ? null : rewriter.finish();
      }
      if (!unused.hasNext()) {
        return null;
      }
      rewriter.splice(first, first + firstLength, unused.next());
    }
  }

  static Symbol surroundCharacters(ByteSymbol source, Symbol filler) {
    var rewriter = new Rewriter(source);
    for (int at = source.start; at < source.end; ) {
      rewriter.splice(at, at, filler);
      at += Utf8.width(Utf8.decode(source.bytes, at, source.end));
    }
    rewriter.splice(source.end, source.end, filler);
    return rewriter.finish();
  }

  /**
   * Pushes each byte on a stack with the search's state, and pops each match. So the "()" that a
   * cut in "(())" leaves is found with no byte read again.
   */
  static Symbol cutAll(ByteSymbol source, Symbol target) {
    var needle = new Needle(target.toByteArray());
    byte[] kept = new byte[source.length()];
    int[] matchedAfter = new int[source.length() + 1];
    int count = 0;
    for (int at = source.start; at < source.end; at++) {
      int matched = needle.step(matchedAfter[count], source.bytes[at]);
      kept[count++] = source.bytes[at];
      matchedAfter[count] = matched;
      count -= matched == target.length() ? matched : 0;
    }
    return ByteSymbol.owning(Arrays.copyOf(kept, count));
  }

  static int checkedLength(long length) {
    if (length > MAX_LENGTH) {
      throw new IllegalArgumentException("the result would exceed a symbol's limit of 2 GiB");
    }
    return (int) length;
  }

  private void splice(int from, int to, Symbol replacement) {
    int needed = checkedLength((long) length + (from - done) + replacement.length());
    if (needed > written.length) {
      written = Arrays.copyOf(written, (int) Math.min(MAX_LENGTH, needed + needed / 2L));
    }
    System.arraycopy(source.bytes, done, written, length, from - done);
    replacement.copyTo(written, needed - replacement.length());
    length = needed;
    done = to;
  }

  private Symbol finish() {
    splice(source.end, source.end, Symbol.empty());
    return ByteSymbol.owning(length == written.length ? written : Arrays.copyOf(written, length));
  }
}
