package dev.thresh.source.decode;

import dev.thresh.scan.raw.EightBytes;
import java.io.InputStream;

/** Turns lone CRs into LFs in a file whose lines end that way. */
final class LineEndStage extends DecodingStage {
  /** How many more bytes may be looked at before it decides. */
  private int window = CHUNK;

  private boolean converting;

  LineEndStage(InputStream source) {
    super(source);
  }

  @Override
  void convert() {
    if (!converting) {
      decide();
    }
    if (converting) {
      replaceLoneReturns();
    }
  }

  private void decide() {
    int limit = Math.min(inEnd, inStart + window);
    int lineBreak = EightBytes.find(in, inStart, limit, '\n', '\r');
    if (window == 0 || (lineBreak < limit && startsLineFeed(lineBreak))) {
      stepAside();
    } else if (lineBreak > inStart) {
      window -= lineBreak - inStart;
      pass(lineBreak);
    } else if (ended || inEnd > limit || (quiet && inEnd - inStart > 1)) {
      int returnsOverFeeds = 0;
      for (int at = inStart; at < limit; at++) {
        returnsOverFeeds += in[at] == '\n' ? -1 : in[at] == '\r' && !startsLineFeed(at) ? 1 : 0;
      }
      converting = returnsOverFeeds > 0;
      if (!converting) {
        stepAside();
      }
    }
  }

  private void replaceLoneReturns() {
    // A CR that comes last may be half of a CRLF.
    boolean holdLast = !ended && !quiet && inStart < inEnd && in[inEnd - 1] == '\r';
    int limit = holdLast ? inEnd - 1 : inEnd;
    for (int at = EightBytes.find(in, inStart, limit, '\r');
        at < limit;
        at = EightBytes.find(in, at + 1, limit, '\r')) {
      if (!startsLineFeed(at)) {
        in[at] = '\n';
      }
    }
    pass(limit);
  }

  /** Whether the line break at this place is LF or CRLF. */
  private boolean startsLineFeed(int at) {
    return in[at] == '\n' || (at + 1 < inEnd && in[at + 1] == '\n');
  }
}
