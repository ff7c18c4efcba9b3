package dev.thresh.scan;

/** Ways in which {@link Bytes#match} and {@link Bytes#search} can differ from exact comparison. */
public enum MatchFlag {
  /**
   * Each white-space byte of the pattern takes one of any kind, and the rest of the run too if the
   * pattern goes on with something else.
   */
  COMPACT_WHITESPACE,

  /** A to Z in the pattern match either case. Lower case in the pattern matches only itself. */
  IGNORE_CASE,

  /** White space or the end must follow the match. What precedes it is not checked. */
  FULL_WORD
}
