package dev.thresh.grammar.run;

/**
 * Abandons a match that recurses too deeply for its engine. The {@link Runner} then tries the next:
 * after compiled code the interpreter, and after that the interpreter on a {@link DeepStack}.
 */
final class TooDeep extends RuntimeException {
  TooDeep() {
    super(null, null, false, false);
  }
}
