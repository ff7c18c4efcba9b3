package dev.thresh.cli.draft;

import static dev.thresh.cli.draft.Shares.ALL;
import static dev.thresh.cli.draft.Shares.MOST;
import static dev.thresh.cli.draft.Shares.NEARLY_ALL;
import static dev.thresh.cli.draft.Shares.SOME;

import dev.thresh.cli.draft.Part.Code;
import dev.thresh.cli.draft.Part.Column;
import dev.thresh.cli.draft.Part.Kind;
import dev.thresh.cli.draft.Part.Nested;
import dev.thresh.cli.draft.Part.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Finds the name of a record's writer, which ends a header with a colon or a dash: {@code cron[42]:
 * } or {@code com.example.Store - }. Messages have colons too, but not so early in every line.
 */
final class Tags {
  private static final int MOST_WORDS = 5;
  private static final Pattern WITH_PID = Pattern.compile("(.*?)\\[(\\d+)](?: \\(.*\\))?");
  private static final Pattern WITH_DETAIL = Pattern.compile(".*\\[\\d+] \\((.*)\\)");
  private static final Pattern WITH_ROUND_PID = Pattern.compile("(.*?)\\( *(\\d+)\\)");

  private Tags() {}

  /** Takes a tag that ends with this mark, {@code ":"} or {@code " -"}; or gives no parts. */
  static List<Part> take(Unread unread, String mark) {
    Pattern oneWord = Pattern.compile(regex(1, mark));
    Pattern severalWords = Pattern.compile(regex(MOST_WORDS, mark));
    // A name may have spaces, as "Font Server" has. But if all have, the first word is a column.
    boolean spaced = unread.have(SOME, oneWord) && unread.have(NEARLY_ALL, severalWords);
    if (!spaced && !unread.have(MOST, oneWord)) {
      return List.of();
    }
    Pattern tag = spaced ? severalWords : oneWord;
    List<String> taken = unread.take(text -> Unread.startOf(tag, text).length());
    unread.takeBlanks();
    List<String> padded =
        taken.stream()
            .filter(text -> !text.isEmpty())
            .map(text -> text.substring(0, text.lastIndexOf(mark)))
            .toList();
    List<String> names = padded.stream().map(String::strip).toList();
    List<Part> parts = partsOf(names);
    if (mark.equals(":") && !names.equals(padded)) {
      parts.add(Part.PADDING);
    }
    parts.add(new Text(mark + " "));
    if (names.size() == taken.size()) {
      return parts;
    }
    // In a line with no tag, a field would run on to any colon in the message.
    int words = names.stream().mapToInt(Shares::words).max().orElseThrow();
    String more = words == 1 ? "" : "( +\\S+){0," + (words - 1) + "}";
    parts.add(0, new Code("ahead(/\\S+" + more + " *" + mark + "(\\s|$)/)"));
    return List.of(Nested.optional("tag", parts));
  }

  private static String regex(int words, String mark) {
    return "\\S{1,200}?(?:\\( +\\d+\\))?(?: +[^\\s\"]{1,200}?){0,%d}? *%s(?:[ \t]|$)"
        .formatted(words - 1, mark);
  }

  private static List<Part> partsOf(List<String> names) {
    List<Part> parts = new ArrayList<>();
    if (Shares.are(ALL, names, WITH_ROUND_PID)) {
      parts.add(new Column("", Kind.TAG, "field", Columns.group(names, WITH_ROUND_PID, 1)));
      Column pid = pid(names, WITH_ROUND_PID).readBy("integer.trim(\"spaces\")");
      parts.add(Part.PADDING);
      parts.add(new Nested("pid", "%s", List.of(new Text("("), pid, new Text(")"))));
      return parts;
    } else if (!Shares.any(names, WITH_PID)) {
      parts.addAll(Columns.of(names, Kind.TAG));
      return parts;
    }
    parts.add(new Column("program", Kind.TAG, "field", names));
    List<Part> pid = List.of(new Text("["), pid(names, WITH_PID), new Text("]"));
    parts.add(Nested.optional("pid", pid));
    if (Shares.any(names, WITH_DETAIL)) {
      var detail =
          new Column("detail", Kind.BRACKETED, "field", Columns.group(names, WITH_DETAIL, 1));
      parts.add(
          Nested.optional(
              "detail", List.of(new Text(" ("), detail, new Code("ahead(\"):\")"), new Text(")"))));
    }
    return parts;
  }

  private static Column pid(List<String> names, Pattern pattern) {
    return new Column("pid", Kind.INTEGER, "integer", Columns.group(names, pattern, 2));
  }
}
