package dev.thresh.grammar;

/** A mistake in a grammar, found before any input is read. The message gives the cure. */
public final class GrammarException extends IllegalArgumentException {
  /** An exception with this message. */
  public GrammarException(String message) {
    super(message);
  }
}
