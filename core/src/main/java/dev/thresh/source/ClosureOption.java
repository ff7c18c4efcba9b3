package dev.thresh.source;

/** What {@link SegmentReader#findClosure} may do. */
public enum ClosureOption {
  /** Let a run of backticks hide everything up to the next run of the same length. */
  CODE_SPAN,
  /** Let pairs nest. Without this, another opener ends the search. */
  NESTING,
  /** Look past the current line. */
  NEWLINE,
  /** On success, move the reader to just after the closer. */
  ADVANCE
}
