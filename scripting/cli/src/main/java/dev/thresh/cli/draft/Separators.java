package dev.thresh.cli.draft;

import static dev.thresh.cli.draft.Shares.NEARLY_ALL;

import dev.thresh.cli.draft.Part.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Finds the blanks and marks that stand between two columns. */
final class Separators {
  /** A mark that parts cells, whatever they hold. */
  static final Pattern DELIMITER = Pattern.compile(" *\\||\t");

  private static final Pattern TAB = Pattern.compile("\t");

  /** A mark that touches the column before it, one that stands free, or one that may do either. */
  private static final Pattern MARK =
      Pattern.compile("[,:;/]| +(?:--?-?>?|=>|>>?|::?)(?= |$)| *[|\\]]");

  private static final Pattern HYPHEN_AS_VALUE =
      Pattern.compile(" +- ++(?!\\d|" + StampFormats.STAMP + ")");
  private static final Pattern TWO_HYPHENS = Pattern.compile(" +- +- ");
  private static final int MOST_MARKS = 3;

  private Separators() {}

  /** Takes what nearly all lines have next. */
  static List<Part> take(Unread unread, boolean hyphenIsValue) {
    List<Part> parts = new ArrayList<>();
    for (int count = 0; count < MOST_MARKS; count++) {
      if (unread.have(NEARLY_ALL, TAB)) {
        unread.take(TAB);
        parts.add(new Text("\t"));
        return parts;
      }
      String mark = nextMark(unread, hyphenIsValue);
      if (mark.isEmpty()) {
        break;
      }
      unread.take(text -> markOf(text).equals(mark) ? 0 : -1);
      parts.addAll(unread.takeBlanks());
      unread.take(text -> mark.length());
      parts.add(new Text(mark));
      // A second mark of these would be the end of an empty cell.
      if ("|,;/".contains(mark)) {
        break;
      }
    }
    parts.addAll(unread.takeBlanks());
    return parts;
  }

  private static String nextMark(Unread unread, boolean hyphenIsValue) {
    if (!unread.have(NEARLY_ALL, MARK)
        || unread.have(Shares.HALF, hyphenIsValue ? HYPHEN_AS_VALUE : TWO_HYPHENS)) {
      return "";
    }
    List<String> marks = unread.texts().stream().map(Separators::markOf).toList();
    String mark = Shares.commonest(marks);
    return Shares.atLeast(NEARLY_ALL, marks, mark::equals) ? mark : "";
  }

  private static String markOf(String text) {
    return Unread.startOf(MARK, text).strip();
  }

  /** The mark in a separator that would end the next column too; or empty. */
  static String delimiterOf(List<Part> separator) {
    for (String mark : List.of("|", "\t", "-", ":", ";", ",")) {
      boolean mayHaveBlanks = "|\t-".contains(mark);
      if (separator.contains(new Text(mark)) && (mayHaveBlanks || separator.size() == 1)) {
        return mark;
      }
    }
    return "";
  }
}
