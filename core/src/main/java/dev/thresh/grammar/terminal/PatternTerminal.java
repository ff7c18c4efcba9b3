package dev.thresh.grammar.terminal;

import dev.thresh.regex.Regex;
import dev.thresh.scan.raw.Utf8;
import java.util.stream.IntStream;

/** A regular expression, anchored where it is tried. */
public final class PatternTerminal extends Terminal {
  private final Regex regex;

  /** The terminal for a compiled pattern. */
  public PatternTerminal(Regex regex) {
    super(
        Profile.of(regex.toString(), regex.toString()).emptyIf(regex.canBeEmpty()).greedyIf(true));
    this.regex = regex;
  }

  @Override
  public int match(Scan scan, int at) {
    int known = scan.knownRunEnd(this, at);
    if (known >= 0 && !Utf8.isContinuation(scan.bytes[at])) {
      return scan.reached(known);
    }
    if (regex.needsBacktracking() || (scan.rereads() && !regex.isRun())) {
      return scan.matchers.matchAt(regex, scan.begin, at);
    }
    long result = regex.matchAt(scan.bytes, scan.begin, at, scan.limit);
    int reach = Regex.reach(result);
    int end = Regex.end(result);
    if (regex.isRun() && end > at) {
      return scan.reached(scan.ranTo(this, at, end));
    }
    scan.spend(at, scan.reached(reach));
    return end;
  }

  /** Whether it is one class of characters, repeated greedily. */
  public boolean isRun() {
    return regex.isRun();
  }

  /** For a run that only control characters and one or two others can stop, those others. */
  public int[] printableStops() {
    int[] stops = IntStream.range(' ', 0x80).filter(value -> !regex.canStartWith(value)).toArray();
    return regex.isRunOfAllButAscii() && stops.length <= 2 ? stops : new int[0];
  }

  @Override
  public boolean givesItsText() {
    return true;
  }

  @Override
  public boolean isSettled(Scan scan, int at, int end) {
    return !scan.hitEnd || (end == scan.limit && regex.isOverAt(scan.bytes, scan.begin, at, end));
  }

  @Override
  public boolean canStartWith(int first) {
    return regex.canStartWith(first);
  }

  @Override
  public boolean swallows(int codePoint) {
    return regex.alwaysSwallows(codePoint);
  }

  @Override
  public boolean spellsLineBreak() {
    return regex.spellsLineBreak();
  }
}
