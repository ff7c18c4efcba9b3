package dev.thresh.grammar.terminal;

import dev.thresh.regex.Regex;
import dev.thresh.scan.raw.Utf8;

/** A regular expression, anchored where it is tried. */
public final class PatternTerminal extends Terminal {
  private final Regex regex;

  /** The terminal for a compiled pattern. */
  public PatternTerminal(Regex regex) {
    this.regex = regex;
  }

  @Override
  public int match(Scan scan, int at) {
    int known = scan.knownRunEnd(this, at);
    if (known >= 0 && !Utf8.isContinuation(scan.bytes[at])) {
      return scan.reached(known);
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

  @Override
  public boolean canStartWith(int first) {
    return regex.canStartWith(first);
  }

  @Override
  public boolean canBeEmpty() {
    return regex.canBeEmpty();
  }

  @Override
  public boolean swallows(int codePoint) {
    return regex.alwaysSwallows(codePoint);
  }

  @Override
  public boolean spellsLineBreak() {
    return regex.source().contains("\\n") || regex.source().contains("\n");
  }

  @Override
  public boolean isGreedy() {
    return true;
  }

  @Override
  public String description() {
    return "/" + regex.source() + "/" + regex.flags();
  }
}
