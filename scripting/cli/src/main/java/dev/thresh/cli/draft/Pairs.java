package dev.thresh.cli.draft;

import static dev.thresh.cli.draft.Shares.ALL;

import dev.thresh.cli.draft.Part.Column;
import dev.thresh.cli.draft.Part.Kind;
import dev.thresh.cli.draft.Part.Text;
import java.util.List;
import java.util.regex.Pattern;

/** Finds {@code key=value} pairs. A key that all lines have in one place becomes a typed column. */
final class Pairs {
  private static final String VALUE = "(?:\"(?:[^\"\\\\]++|\\\\.)*+\"|[^\\s\"]*+)(?= |$)";
  private static final Pattern KEY = Pattern.compile("[\\w.@-]++=");
  private static final Pattern ONE_VALUE = Pattern.compile(VALUE);

  /** Two or more pairs, which a message seldom is by chance. */
  static final Pattern SEVERAL = Pattern.compile("(?:" + KEY + VALUE + " *+){2,}+");

  private Pairs() {}

  /** Takes the pair with which all lines go on, if they have the same key; or gives no parts. */
  static List<Part> take(Unread unread) {
    String key = Unread.startOf(KEY, unread.texts().get(0));
    if (key.isEmpty() || !unread.have(ALL, Pattern.compile(Pattern.quote(key) + VALUE))) {
      return List.of();
    }
    unread.take(KEY);
    List<String> written = unread.take(ONE_VALUE);
    List<String> values =
        written.stream()
            .map(text -> text.startsWith("\"") ? text.substring(1, text.length() - 1) : text)
            .toList();
    Column column = Columns.labelled(key, values, Kind.WORD);
    // Writers quote a value only when it needs it, so any text may come quoted.
    if (column.kind().isText()) {
      column = column.readBy("choice(quoted(), /[^\\s\"]*/)");
    } else if (!values.equals(written)) {
      column = column.readBy("choice(quoted().as(%1$s), %1$s)".formatted(column.rule()));
    }
    return List.of(new Text(key), column);
  }
}
