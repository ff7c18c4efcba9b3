package dev.thresh.cli.draft;

import static dev.thresh.cli.draft.Shares.ALL;
import static dev.thresh.cli.draft.Shares.HALF;
import static dev.thresh.cli.draft.Shares.MOST;
import static dev.thresh.cli.draft.Shares.SOME;

import dev.thresh.cli.draft.Part.Column;
import dev.thresh.cli.draft.Part.Kind;
import dev.thresh.cli.draft.Part.Nested;
import dev.thresh.cli.draft.Part.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Names columns by what they hold and where they stand, with the names that ready formats use. */
final class Naming {
  private static final Pattern DOTTED =
      Pattern.compile("[A-Za-z_][\\w$]*+(?:(?:\\.|::)[A-Za-z_][\\w$]*+)++");
  private static final Pattern FILE = Pattern.compile("\\S*\\.log\\b\\S*");
  private static final Pattern PROGRAM = Pattern.compile(".*\\.exe\\b.*");
  private static final Pattern THREAD = Pattern.compile("(?i).*(?:main|thread|pool|worker|exec).*");
  private static final Pattern REQUEST_ID =
      Pattern.compile("(?:req-)?\\p{XDigit}{8}-\\p{XDigit}{4}-.*");
  private static final Pattern METHOD =
      Pattern.compile("GET|HEAD|POST|PUT|PATCH|DELETE|OPTIONS|CONNECT");
  private static final Pattern PATH = Pattern.compile("/\\S*");
  private static final Pattern URL = Pattern.compile("\\w+://\\S*");
  private static final Pattern STATUS = Pattern.compile("[1-5]\\d\\d");
  private static final Pattern HOST = Pattern.compile("(?i)[a-z][a-z.-]*\\d[a-z\\d.:-]*");
  private static final Pattern MARK = Pattern.compile("\\p{Punct}");
  private static final Pattern STREAM = Pattern.compile("stdout|stderr");
  private static final Pattern CAPITALS = Pattern.compile("[A-Z_]+");
  private static final Pattern LABEL = Pattern.compile("(?:^|.* )[a-z]{3,} ");

  private final List<Column> columns;
  private final Set<String> taken = new HashSet<>();
  private int index;
  private String previous = "";

  private Naming(List<Part> parts) {
    columns = Part.columns(parts);
  }

  /** The same parts, with a name of its own for each column. Those that have one keep it. */
  static List<Part> of(List<Part> parts) {
    return new Naming(parts).named(parts);
  }

  /** A name in camel case from a heading or a label; empty if there is no letter to start with. */
  static String fromText(String text) {
    var name = new StringBuilder();
    for (String word : text.replaceFirst("^\\P{L}+", "").split("[^\\p{L}\\p{M}\\p{Nd}]+", -1)) {
      if (!word.isEmpty()) {
        boolean capitals = word.equals(word.toUpperCase(Locale.ROOT));
        String rest = capitals ? word.toLowerCase(Locale.ROOT) : word;
        int first = rest.codePointAt(0);
        name.appendCodePoint(
            name.isEmpty() ? Character.toLowerCase(first) : Character.toUpperCase(first));
        name.append(rest, Character.charCount(first), rest.length());
      }
    }
    return name.toString();
  }

  /** A name, or that name with the first number that makes it new to the set, which it joins. */
  static String unique(String name, Set<String> taken) {
    String result = name;
    for (int n = 2; !taken.add(result); n++) {
      result = name + n;
    }
    return result;
  }

  private List<Part> named(List<Part> parts) {
    List<Part> named = new ArrayList<>();
    String before = "";
    for (int i = 0; i < parts.size(); i++) {
      Part part = parts.get(i);
      if (part instanceof Nested nested) {
        named.add(new Nested(nested.name(), nested.use(), named(nested.parts())));
      } else if (part instanceof Column column) {
        previous = column.name().isEmpty() ? nameOf(column, before) : column.name();
        previous = previous.isEmpty() && !column.kind().isText() ? unitAfter(parts, i) : previous;
        named.add(
            fitted(column)
                .named(unique(previous.isEmpty() ? "column" + (index + 1) : previous, taken)));
        index++;
      } else {
        named.add(part);
      }
      before = part instanceof Text text ? before + text.text() : "";
    }
    return named;
  }

  /** The word that always follows a number, as in {@code 12 ms}; or empty. */
  private static String unitAfter(List<Part> parts, int index) {
    return index + 2 < parts.size()
            && parts.get(index + 1).equals(Part.SPACE)
            && parts.get(index + 2) instanceof Text unit
        ? fromText(unit.text())
        : "";
  }

  /** A column, with what its new name tells about the rest of the input. */
  private Column fitted(Column column) {
    if (previous.equals("size") && has("protocol") && column.rule().equals("integer")) {
      return column.readBy(Columns.OR_DASH.formatted("integer"));
    } else if (column.name().isEmpty()
        && column.kind() == Kind.TIME
        && !previous.equals("time")
        && worth(column.rule()) < 2) {
      // Beside a full time, a guessed year or midnight would only mislead.
      return new Column("", Kind.TIME, column.rule() + ".text()", column.values());
    }
    return column;
  }

  /** A name for the next column, given the text before it; empty if nothing suggests one. */
  private String nameOf(Column column, String before) {
    boolean inAccessLog = has("protocol") && indexOf(Kind.TIME) >= 3 && index < indexOf(Kind.TIME);
    if (inAccessLog && indexOf(Kind.TIME) - index <= 3) {
      return List.of("user", "ident", "client").get(indexOf(Kind.TIME) - index - 1);
    } else if (column.kind() != Kind.TIME && LABEL.matcher(before).matches()) {
      return fromText(before.substring(before.stripTrailing().lastIndexOf(' ') + 1));
    }
    return switch (column.kind()) {
      case TIME -> nameOfTime(column);
      case LEVEL ->
          column.values().get(0).length() == 1
                  && columns.stream().filter(other -> other.kind() == Kind.LEVEL).count() > 1
              ? "severity"
              : "level";
      case INTEGER -> nameOfInteger(column, before);
      case NUMBER -> index == 0 && before.equals("[") ? "uptime" : "";
      case DURATION -> "duration";
      case BOOLEAN -> "";
      case ADDRESS -> next() == Kind.TAG ? "host" : taken.contains("client") ? "address" : "client";
      case TAG ->
          previous.equals("host") || is(SOME, column, PROGRAM)
              ? "program"
              : is(HALF, column, DOTTED) ? "logger" : "component";
      case WORD, CELL, BRACKETED, QUOTED, MESSAGE -> nameOfText(column);
    };
  }

  /** Of several timestamps, the one that says the most is the time. */
  private String nameOfTime(Column column) {
    Column best =
        columns.stream()
            .filter(other -> other.kind() == Kind.TIME)
            .max(Comparator.comparing(other -> worth(other.rule())))
            .orElseThrow();
    if (column.equals(best)) {
      return "time";
    }
    return column.rule().contains("epoch")
        ? "epoch"
        : worth(column.rule()) == 0 ? "date" : "otherTime";
  }

  /** How much a timestamp's rule tells: 0 a date, 1 a time with no year, 2 an epoch, 3 all. */
  private static int worth(String rule) {
    String format = rule.substring(rule.indexOf("timestamp(") + "timestamp(".length());
    if (format.startsWith("\"epoch")) {
      return 2;
    }
    return format.startsWith(")") || format.matches(".*(y.*mm?|m.*y).*")
        ? 3
        : format.contains("m") ? 1 : 0;
  }

  private String nameOfInteger(Column column, String before) {
    boolean inHeader = indexOf(Kind.LEVEL) >= 0 || indexOf(Kind.TAG) >= 0 || before.endsWith("|");
    if (previous.equals("time") && before.equals(":")) {
      return "millis";
    } else if (index == 0) {
      return before.equals("<")
          ? "priority"
          : column.values().stream().distinct().count() == column.values().size() ? "id" : "";
    } else if (taken.contains("method") && !taken.contains("status") && is(ALL, column, STATUS)) {
      return "status";
    } else if (previous.equals("status") && (has("protocol") || has("result"))) {
      return "size";
    } else if (previous.equals("pid") && !has("tid")) {
      return "tid";
    }
    boolean isProcess = inHeader && has("message") && !has("pid") && !taken.contains("pid");
    return isProcess && !previous.equals("priority") ? "pid" : "";
  }

  private String nameOfText(Column column) {
    Kind kind = column.kind();
    if (is(MOST, column, METHOD)) {
      return "method";
    } else if (is(MOST, column, PATH)) {
      return "path";
    } else if (kind == Kind.QUOTED && (previous.equals("size") || previous.equals("referrer"))) {
      return previous.equals("size") ? "referrer" : "agent";
    } else if (is(MOST, column, URL)) {
      return "url";
    } else if (is(HALF, column, REQUEST_ID)) {
      return "request";
    } else if (is(MOST, column, FILE)) {
      return "file";
    } else if (kind == Kind.WORD
        && indexOf(Kind.LEVEL) < 0
        && (next() == Kind.TAG || (previous.equals("time") && taken.contains("priority")))) {
      return "host";
    } else if (is(HALF, column, DOTTED) && !is(HALF, column, HOST)) {
      return indexOf(Kind.LEVEL) >= 0 ? "logger" : "component";
    } else if (kind != Kind.CELL
        && kind != Kind.QUOTED
        && index > 0
        && is(SOME, column, THREAD)
        && !taken.contains("thread")) {
      return "thread";
    } else if (kind == Kind.BRACKETED) {
      return next() == Kind.TAG && indexOf(Kind.LEVEL) >= 0 ? "thread" : "context";
    } else if (is(HALF, column, HOST)) {
      return "host";
    } else if (is(HALF, column, MARK)) {
      return "flag";
    } else if (is(ALL, column, STREAM)) {
      return "stream";
    } else if (index == 0 && next() == Kind.TIME && has("message")) {
      return "program";
    } else if (!has("message")
        && Shares.atLeast(HALF, column.values(), value -> Shares.words(value) > 1)) {
      return "message";
    }
    boolean nearTimeOrLevel = previous.equals("level") || next() == Kind.LEVEL || kind == Kind.CELL;
    return nearTimeOrLevel && has("message") && !taken.contains("component")
        ? "component"
        : is(ALL, column, CAPITALS) ? "category" : "";
  }

  private static boolean is(double share, Column column, Pattern pattern) {
    return Shares.are(share, column.values(), pattern);
  }

  private Kind next() {
    return index + 1 < columns.size() ? columns.get(index + 1).kind() : Kind.MESSAGE;
  }

  private int indexOf(Kind kind) {
    return columns.stream().map(Column::kind).toList().indexOf(kind);
  }

  private boolean has(String name) {
    return columns.stream().anyMatch(column -> column.name().equals(name));
  }
}
