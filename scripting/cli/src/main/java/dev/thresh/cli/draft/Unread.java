package dev.thresh.cli.draft;

import static dev.thresh.cli.draft.Shares.ALL;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A cursor in each of many lines. All move together, and a line that cannot follow drops out.
 *
 * <p>The lists are replaced and never changed, so a copy is cheap, and is a place to go back to.
 */
final class Unread {
  /** A code that sets a terminal's colour, as a regular expression. */
  static final String COLOUR = "\\x1b\\[[\\d;]*m";

  private static final Pattern COLOURED = Pattern.compile(" *" + COLOUR);
  private static final Pattern BLANKS_AND_COLOURS = Pattern.compile("(?: |" + COLOUR + ")*+");
  private static final Pattern BLANKS = Pattern.compile("[ \t]*");
  private static final Pattern BLANK_OR_END = Pattern.compile("[ \t]|$");

  private List<String> lines;
  private List<String> texts;

  Unread(List<String> lines) {
    this.lines = lines;
    texts = lines;
  }

  Unread copy() {
    var copy = new Unread(lines);
    copy.texts = texts;
    return copy;
  }

  /** The lines that have followed so far, whole. */
  List<String> lines() {
    return lines;
  }

  /** What is left of each. */
  List<String> texts() {
    return texts;
  }

  /** Whether at least this share of the lines go on with a match. */
  boolean have(double share, Pattern pattern) {
    return Shares.start(share, texts, pattern);
  }

  /** Moves past a match in each line, and gives the texts that were passed. */
  List<String> take(Pattern pattern) {
    return take(text -> lengthOf(pattern, text));
  }

  /** Moves on by as many characters as a function says. Where it says -1, the line drops out. */
  List<String> take(ToIntFunction<String> length) {
    List<String> taken = new ArrayList<>();
    List<String> keptLines = new ArrayList<>();
    List<String> keptTexts = new ArrayList<>();
    for (int i = 0; i < texts.size(); i++) {
      String text = texts.get(i);
      int end = length.applyAsInt(text);
      if (end >= 0) {
        taken.add(text.substring(0, end));
        keptLines.add(lines.get(i));
        keptTexts.add(text.substring(end));
      }
    }
    lines = keptLines;
    texts = keptTexts;
    return taken;
  }

  /**
   * Moves past any blanks and colours, and gives what matches them: nothing, a space, or padding.
   */
  List<Part> takeBlanks() {
    if (texts.stream()
        .anyMatch(text -> text.indexOf('\033') >= 0 && lengthOf(COLOURED, text) > 0)) {
      String count = take(BLANKS_AND_COLOURS).contains("") ? "*" : "+";
      return List.of(new Part.Code("/( |" + COLOUR + ")" + count + "/", "colour"));
    }
    boolean always = have(ALL, BLANK_OR_END);
    if (Shares.atLeast(ALL, take(BLANKS), String::isEmpty)) {
      return List.of();
    }
    return List.of(always ? Part.SPACE : Part.PADDING);
  }

  /** The match at the start of a text; empty if there is none. */
  static String startOf(Pattern pattern, String text) {
    return text.substring(0, Math.max(0, lengthOf(pattern, text)));
  }

  /** The length of the match at the start of a text, or -1. */
  static int lengthOf(Pattern pattern, String text) {
    Matcher match = pattern.matcher(text);
    return match.lookingAt() ? match.end() : -1;
  }
}
