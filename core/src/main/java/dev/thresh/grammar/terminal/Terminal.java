package dev.thresh.grammar.terminal;

import dev.thresh.grammar.tape.Tape;

/**
 * A rule without parts. Both engines call it, though the compiler writes out the usual case of the
 * commonest. Immutable: whatever a match needs to remember goes in the {@link Scan}.
 */
public abstract class Terminal {
  /** Stands for the end of input in {@link #canPassBefore}. */
  public static final int END = 256;

  public final Profile profile;

  /** A terminal that matches as its profile says. */
  protected Terminal(Profile profile) {
    this.profile = profile;
  }

  /**
   * The end of the match that starts at {@code at}, or -1. A terminal that can look at any number
   * of bytes reports them with {@link Scan#spend}. One that can take a line break sets {@link
   * Scan#hitEnd} when it reaches the limit. One whose text is malformed, rather than absent, fails
   * through {@link Scan#fault}.
   */
  public abstract int match(Scan scan, int at);

  /** Whether a match that takes text can start with this byte, 0 to 255. */
  public abstract boolean canStartWith(int first);

  /** Adds the value of the match just made to the tape, as one entry unless it has captures. */
  public void write(Scan scan, int start, int end) {
    scan.tape.add(Tape.TEXT, start, end);
  }

  /** Whether it leaves {@link #write} as it is here, so that a caller may add the text itself. */
  public boolean givesItsText() {
    return false;
  }

  /**
   * Whether the match just made, which gave this end or -1, would be the same whatever came after
   * the limit. See {@link OpenEnd}. No is always safe, and makes the record wait for its line's
   * end.
   */
  public boolean isSettled(Scan scan, int at, int end) {
    return false;
  }

  /** What matching it involves. */
  public Traits traits() {
    return Traits.NONE;
  }

  /** Whether it can match nothing before this byte, or at the {@link #END}. */
  public boolean canPassBefore(int next) {
    return profile.canBeEmpty();
  }

  /** Whether no match can be followed by this character, because it would have been taken. */
  public boolean swallows(int codePoint) {
    return false;
  }

  /** Whether it takes all the rest of the record. */
  public boolean takesRest() {
    return false;
  }

  /** Whether its author wrote a line break in it. */
  public boolean spellsLineBreak() {
    return false;
  }

  /** The terminal to use where this follows it, which leaves what the next part needs. */
  public Terminal before(NextPart next) {
    return this;
  }

  @Override
  public final String toString() {
    return profile.written();
  }
}
