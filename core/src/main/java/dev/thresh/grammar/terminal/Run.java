package dev.thresh.grammar.terminal;

import dev.thresh.scan.raw.EightBytes;
import dev.thresh.scan.raw.Utf8;

/** One or more characters of a class. */
public abstract class Run extends Terminal {
  public static final Run WORD = new Word();
  public static final Run NON_SPACE = new NonSpace();
  public static final Run SPACES = new Spaces();

  private Run(Profile profile) {
    super(profile.greedyIf(true));
  }

  /** The end of the spaces and tabs here, if any. */
  public static int skipSpaces(Scan scan, int at) {
    byte[] bytes = scan.bytes;
    if (at == scan.limit || !Characters.isBlank(bytes[at])) {
      return at;
    }
    return at + 1 == scan.limit || !Characters.isBlank(bytes[at + 1])
        ? at + 1
        : SPACES.finish(scan, at, at + 1);
  }

  /** Goes on from {@code from}, a character at a time, with the run that started at {@code at}. */
  final int finish(Scan scan, int at, int from) {
    int known = scan.knownRunEnd(this, at);
    if (known >= 0 && swallows(Characters.codePointAt(scan, at))) {
      return known;
    }
    int end = from;
    while (end < scan.limit) {
      int codePoint = Utf8.decode(scan.bytes, end, scan.limit);
      if (swallows(codePoint)) {
        end += Utf8.width(codePoint);
      } else if (this == WORD && end > at && Characters.continuesWordAt(scan, end)) {
        end = Characters.joinersAfter(scan, end);
      } else {
        break;
      }
    }
    return end == at ? -1 : scan.ranTo(this, at, end);
  }

  @Override
  public boolean givesItsText() {
    return true;
  }

  @Override
  public final boolean isSettled(Scan scan, int at, int end) {
    return OpenEnd.showsWordEnd(scan, Math.max(at, end));
  }

  @Override
  public final boolean canStartWith(int first) {
    return first < 0x80 ? swallows(first) : this != SPACES;
  }

  private static final class Word extends Run {
    Word() {
      super(Profile.of("word", "a word").within(TokenEdges.WORD));
    }

    @Override
    public int match(Scan scan, int at) {
      byte[] bytes = scan.bytes;
      int stop = at + Math.min(32, scan.limit - at);
      int end = at;
      while (end < stop && Characters.isWord(bytes[end])) {
        end++;
      }
      if (end == stop || bytes[end] < 0) {
        return finish(scan, at, end);
      }
      scan.spend(at, end);
      return end == at ? -1 : end;
    }

    @Override
    public boolean swallows(int codePoint) {
      return Characters.isWord(codePoint);
    }
  }

  private static final class NonSpace extends Run {
    NonSpace() {
      super(Profile.of("nonSpace", "text without spaces"));
    }

    @Override
    public int match(Scan scan, int at) {
      byte[] bytes = scan.bytes;
      int limit = scan.limit;
      // A word may reach past the limit, which spares a short field the loop over characters.
      int stop = at + Math.min(256, Math.min(limit, bytes.length - 7) - at);
      int end = at;
      for (; end < stop; end += 8) {
        long word = EightBytes.read(bytes, end);
        long marks = EightBytes.below(word, ' ' + 1) | EightBytes.nonAscii(word);
        if (marks != 0 || limit - end <= 8) {
          end = Math.min(limit, end + EightBytes.firstMarked(marks));
          if (end < limit && bytes[end] != ' ') {
            break;
          }
          scan.spend(at, end);
          return end == at ? -1 : end;
        }
      }
      return finish(scan, at, end);
    }

    @Override
    public boolean swallows(int codePoint) {
      return !Characters.isSpace(codePoint);
    }
  }

  private static final class Spaces extends Run {
    Spaces() {
      super(Profile.of("spaces", "a space"));
    }

    @Override
    public int match(Scan scan, int at) {
      int end = skipSpaces(scan, at);
      return end == at ? -1 : end;
    }

    @Override
    public boolean swallows(int codePoint) {
      return Characters.isBlank(codePoint);
    }
  }
}
