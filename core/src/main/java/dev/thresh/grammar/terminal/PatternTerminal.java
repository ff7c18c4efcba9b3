package dev.thresh.grammar.terminal;

import dev.thresh.regex.Regex;

/** A regular expression, anchored where it is tried. */
public final class PatternTerminal extends Terminal {
  private final Regex regex;

  /** The terminal for a compiled pattern. */
  public PatternTerminal(Regex regex) {
    this.regex = regex;
  }

  @Override
  public int match(Scan scan, int at) {
    long result = regex.matchAt(scan.bytes, scan.begin, at, scan.limit);
    scan.spend(at, scan.reached(Regex.reach(result)));
    return Regex.end(result);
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
  public boolean isGreedy() {
    return true;
  }

  @Override
  public String description() {
    return "/" + regex.source() + "/" + regex.flags();
  }
}
