package dev.thresh.regex.syntax;

import dev.thresh.scan.raw.Printable;

/** A mistake in a pattern. Those who assemble patterns from files word their own message of it. */
public final class PatternFault extends IllegalArgumentException {
  private static final int SHOWN = 60;

  private final int offset;
  private final String problem;

  /** A fault of the pattern as a whole. */
  PatternFault(String source, String problem) {
    this(source, -1, problem, problem);
  }

  private PatternFault(String source, int offset, String problem, String placedProblem) {
    super("pattern /" + shown(source) + "/: " + placedProblem);
    this.offset = offset;
    this.problem = problem;
  }

  /** A fault in the fragment {@code [start, end)}. */
  static PatternFault in(String source, int start, int end, String problem) {
    String fragment = "\"" + shown(source.substring(start, end)) + "\" ";
    return new PatternFault(
        source, start, fragment + problem, fragment + "at offset " + start + " " + problem);
  }

  /** The pattern is past the size limit. */
  public static PatternFault tooLarge(String source, int maxSize) {
    return new PatternFault(
        source,
        "exceeds the pattern size limit of "
            + maxSize
            + " once its repetitions are written out; use smaller counts,"
            + " many() with min and max, or a dictionary");
  }

  /** Where the fragment at fault starts in the source, or -1 if it is the whole. */
  public int offset() {
    return offset;
  }

  /** The fragment, what is wrong with it and the cure, without the pattern or the offset. */
  public String problem() {
    return problem;
  }

  private static String shown(String source) {
    return Printable.shortened(source, SHOWN).replace("\n", "\\n").replace("\r", "\\r");
  }
}
