package dev.thresh.cli.draft;

import static dev.thresh.cli.draft.Shares.ALL;
import static dev.thresh.cli.draft.Shares.MOST;

import dev.thresh.cli.draft.Part.Code;
import dev.thresh.cli.draft.Part.Column;
import dev.thresh.cli.draft.Part.Kind;
import dev.thresh.cli.draft.Part.Nested;
import dev.thresh.cli.draft.Part.Text;
import dev.thresh.grammar.Rules;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Says what the values of one column are: of which type, or made of which smaller columns. */
final class Columns {
  static final String OR_DASH = "choice(%s, literal(\"-\").value(null))";

  private record Type(Kind kind, String rule, Predicate<String> test) {
    Type(Kind kind, String rule, String regex) {
      this(kind, rule, Pattern.compile(regex).asMatchPredicate());
    }
  }

  /** A leading zero marks a code, such as a postcode, which must stay as it is written. */
  private static final List<Type> TYPES =
      List.of(
          new Type(Kind.INTEGER, "integer", "-?(?:0|[1-9]\\d{0,17})"),
          new Type(Kind.NUMBER, "number", "-?(?:0|[1-9]\\d{0,17})(?:\\.\\d+(?:[eE][-+]?\\d+)?)?"),
          new Type(Kind.DURATION, "duration", "(?:\\d+(?:\\.\\d+)?(?:[nuµm]?s|m|h)){1,3}"),
          new Type(Kind.BOOLEAN, "boolean", "true|false"),
          new Type(Kind.ADDRESS, "ip", Rules.ip()::test));

  /** Numbers as people write them. They are text unless one shows which mark is the point. */
  private static final List<Type> DECIMALS =
      List.of(
          new Type(
              Kind.NUMBER,
              "decimal({ group: \",\" })",
              "-?(?:0|[1-9]\\d{0,2}(?:,\\d{3})*)(?:\\.\\d+)?"),
          new Type(
              Kind.NUMBER,
              "decimal({ group: \".\", point: \",\" })",
              "-?(?:0|[1-9]\\d{0,2}(?:(?:\\.\\d{3})+|\\d*))(?:,\\d+)?"));

  private static final Pattern EITHER_POINT = Pattern.compile("-?(?:\\d+|[1-9]\\d{0,2}[.,]\\d{3})");

  /**
   * Values that programs often write as one word.
   *
   * @param layout the text around the pattern's groups, with their names in braces
   */
  private record Compound(Pattern pattern, String layout) {
    Compound(String regex, String layout) {
      this(Pattern.compile(regex), layout);
    }
  }

  private static final String SOURCE =
      "go|c|cc|cpp|h|m|py|rb|rs|java|kt|scala|cs|js|ts|php|lua|exs?|erl";
  private static final List<Compound> COMPOUNDS =
      List.of(
          new Compound("(\\d+)#(\\d+)", "{pid}#{tid}"),
          new Compound("#(\\d+)", "#{pid}"),
          new Compound("pid (\\d+):tid (\\d+)", "pid {pid}:tid {tid}"),
          new Compound("(\\d+):([A-Z])", "{pid}:{role}"),
          new Compound("(\\d+\\.\\d+\\.\\d+\\.\\d+):(\\d+)", "{}:{port}"),
          new Compound("([^\\s:]+\\.(?:" + SOURCE + ")):(\\d+)", "{file}:{line}"),
          new Compound("([^\\s:]+\\.\\w+):(\\d+):(\\d+)", "{file}:{line}:{column}"),
          new Compound("%(\\w+)-(\\d)-(\\w+)", "%{facility}-{severity}-{event}"),
          new Compound("([A-Z_]+)/(\\d{3})", "{result}/{status}"),
          new Compound("([^/]+)/(" + Levels.NAMES + ")", "{thread}/{level}"),
          new Compound("([\\w.]+):([\\w<>]*[A-Za-z][\\w<>]*):(\\d+)", "{logger}:{function}:{line}"),
          new Compound("([\\w$.]+)@(\\d+)", "{logger}@{line}"),
          new Compound("(\\w*):((?i)" + Levels.NAMES + ")", "{module}:{level}"),
          new Compound("(\\w+)\\.(" + Levels.NAMES + ")", "{logger}.{level}"));

  private static final Pattern HOLE = Pattern.compile("\\{(\\w*)}");
  private static final Pattern REQUEST = Pattern.compile("([A-Z]+) (\\S+) (HTTP/[\\d.]+)");
  private static final Pattern THREAD_AND_PLACE = Pattern.compile("(.+):([\\w$.]+@\\d+)");
  private static final Pattern LABELLED = Pattern.compile("([A-Za-z][\\w.]*(?:=|: | ))(\\S+)");
  private static final Pattern NO_SPACE = Pattern.compile("(?U)[^\\s\\uFEFF]+");
  private static final Pattern WORD = Pattern.compile("\\w+");

  private Columns() {}

  /** The parts that read these values, which are text of the given kind if nothing more. */
  static List<Part> of(List<String> values, Kind ifText) {
    Column whole = single(values, ifText);
    if (!whole.kind().isText()) {
      return List.of(whole);
    }
    for (Compound compound : COMPOUNDS) {
      if (Shares.are(ALL, values, compound.pattern)) {
        return split(values, compound);
      }
    }
    if (Shares.are(MOST, values, REQUEST)) {
      return List.of(request(values));
    } else if (Shares.are(ALL, values, THREAD_AND_PLACE)) {
      // A thread's name may have colons of its own, so the one that counts is the last.
      List<Part> parts = new ArrayList<>();
      parts.add(new Column("thread", ifText, "field", group(values, THREAD_AND_PLACE, 1)));
      parts.add(new Code("ahead(/:[\\w$.]+@\\d/)"));
      parts.add(new Text(":"));
      parts.addAll(of(group(values, THREAD_AND_PLACE, 2), ifText));
      return parts;
    }
    List<Part> named = selfNamed(values, ifText);
    return named.isEmpty() ? List.of(whole) : named;
  }

  /** One column for these values. In a typed one, a hyphen or nothing stands for null. */
  static Column single(List<String> values, Kind ifText) {
    List<String> given =
        values.stream().distinct().filter(value -> !value.isEmpty() && !value.equals("-")).toList();
    for (Type type : TYPES) {
      if (Shares.atLeast(ALL, given, type.test)) {
        String rule = values.contains("-") ? OR_DASH.formatted(type.rule) : type.rule;
        return new Column("", type.kind, orEmpty(rule, values), values);
      }
    }
    for (Type type : Shares.are(ALL, given, EITHER_POINT) ? List.<Type>of() : DECIMALS) {
      if (Shares.atLeast(ALL, given, type.test) && !values.contains("-")) {
        return new Column("", type.kind, orEmpty(type.rule, values), values);
      }
    }
    if (Levels.are(values) && Shares.are(ALL, given, WORD) && !values.contains("-")) {
      return new Column("", Kind.LEVEL, orEmpty("word", values), values);
    }
    boolean oneWord = ifText == Kind.WORD && Shares.are(ALL, values, NO_SPACE);
    return new Column("", ifText, oneWord ? "nonSpace" : "field", values);
  }

  /** As {@link #single}, for values whose ends are known, and which may therefore be timestamps. */
  static Column whole(List<String> values, Kind ifText) {
    Column column = single(values, ifText);
    return column.kind().isText() ? timeOr(column) : column;
  }

  /** As {@link #whole}, with the name and the hints that a heading or a key gives. */
  static Column labelled(String label, List<String> values, Kind ifText) {
    String name = Naming.fromText(label);
    Column column = whole(values, ifText);
    if (column.kind() == Kind.NUMBER && name.matches("(?i).*version")) {
      // As a number, 3.10 would be 3.1.
      column = new Column("", ifText, "field", values);
    } else if (column.kind() != Kind.TIME && name.matches("ts|epoch|.*[Tt]ime(?:stamp)?")) {
      // Under another name, a number of ten digits is as likely to be a telephone's.
      column = timeOr(column);
    }
    return column.named(name);
  }

  private static Column timeOr(Column column) {
    var times = new Unread(column.values().stream().filter(value -> !value.isEmpty()).toList());
    int count = times.texts().size();
    Column time = Stamps.take(times);
    return time != null
            && times.texts().size() == count
            && Shares.atLeast(ALL, times.texts(), String::isEmpty)
        ? time.readBy(orEmpty(time.rule(), column.values()))
        : column;
  }

  private static String orEmpty(String rule, List<String> values) {
    return values.contains("") ? "optional(" + rule + ")" : rule;
  }

  /** As {@link #of}, for values that may have blanks around them. */
  static List<Part> padded(List<String> values, Kind ifText) {
    List<String> bare = values.stream().map(String::strip).toList();
    List<Part> parts = new ArrayList<>(of(bare, ifText));
    if (bare.equals(values)) {
      return parts;
    } else if (parts.size() == 1 && parts.get(0) instanceof Column column) {
      return List.of(column.readBy(column.rule() + ".trim(\"spaces\")"));
    }
    parts.add(0, Part.PADDING);
    parts.add(Part.PADDING);
    return parts;
  }

  private static List<Part> split(List<String> values, Compound compound) {
    List<Part> parts = new ArrayList<>();
    Matcher hole = HOLE.matcher(compound.layout);
    int at = 0;
    for (int group = 1; hole.find(); group++) {
      parts.add(new Text(compound.layout.substring(at, hole.start())));
      parts.add(single(group(values, compound.pattern, group), Kind.WORD).named(hole.group(1)));
      at = hole.end();
    }
    return parts;
  }

  /** An HTTP request. Servers also log whatever else they were sent, which is kept whole. */
  private static Part request(List<String> values) {
    List<Part> parts =
        List.of(
            new Column("method", Kind.WORD, "word", values),
            Part.SPACE,
            new Column("path", Kind.WORD, "nonSpace", values),
            Part.SPACE,
            new Column("protocol", Kind.WORD, "/HTTP\\/[\\d.]+/", values));
    boolean always = Shares.are(ALL, values, REQUEST);
    return new Nested("request", always ? "%s" : "choice(%s, { badRequest: field })", parts);
  }

  /** Values that name themselves, as {@code pid=7} and {@code client 192.0.2.1} do. */
  private static List<Part> selfNamed(List<String> values, Kind ifText) {
    if (!Shares.are(ALL, values, LABELLED)
        || group(values, LABELLED, 1).stream().distinct().count() > 1) {
      return List.of();
    }
    String label = group(values, LABELLED, 1).get(0);
    List<Part> parts = new ArrayList<>(of(group(values, LABELLED, 2), ifText));
    for (int i = 0; i < parts.size(); i++) {
      if (parts.get(i) instanceof Column first) {
        // Without a mark between them, two words of text are more likely one name.
        if (first.kind().isText() && !label.contains("=") && !label.contains(":")) {
          return List.of();
        }
        parts.set(i, first.named(Naming.fromText(label)));
        break;
      }
    }
    parts.add(0, new Text(label));
    return parts;
  }

  /** One group of a pattern, from each value that it matches. */
  static List<String> group(List<String> values, Pattern pattern, int group) {
    return values.stream()
        .map(pattern::matcher)
        .filter(Matcher::matches)
        .map(match -> match.group(group))
        .toList();
  }
}
