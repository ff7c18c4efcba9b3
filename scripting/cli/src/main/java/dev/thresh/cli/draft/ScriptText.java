package dev.thresh.cli.draft;

import dev.thresh.cli.draft.Part.Code;
import dev.thresh.cli.draft.Part.Column;
import dev.thresh.cli.draft.Part.Nested;
import dev.thresh.cli.draft.Part.Text;
import dev.thresh.scan.raw.Printable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** Writes a script. All text from the sample passes through here, and is escaped for its place. */
final class ScriptText {
  private static final int WIDTH = 116;
  private static final int LONGEST_TEMPLATE = 96;
  private static final int LONGEST_RULE_IN_PLACE = 24;

  private static final List<String> IMPORTS =
      List.of(
          ("ahead blocks boolean cases choice decimal document duration field integer ip json keyValues"
                  + " lineEnd lines literal many nonSpace not number optional pattern quoted records rest"
                  + " seq spaces template timestamp word")
              .split(" "));

  /** A name in code, or else something to pass over: a string, a pattern or a key. */
  private static final Pattern NAME =
      Pattern.compile("\"(?:[^\"\\\\]++|\\\\.)*+\"|/(?:[^/\\\\]++|\\\\.)++/|\\w++:|(\\w++)");

  private final Set<String> imports = new TreeSet<>();
  private final Set<String> names = new HashSet<>(IMPORTS);
  private final Map<String, String> namesByCode = new LinkedHashMap<>();
  private final List<String> examples = new ArrayList<>();
  private final Set<String> assumptions = new LinkedHashSet<>();

  /** Adds a line of the sample to the opening comment. */
  void example(String line) {
    examples.add(line);
  }

  /** Adds a sentence for the user, to the opening comment and to the report. */
  void assume(String sentence) {
    assumptions.add(sentence);
  }

  List<String> assumptions() {
    return List.copyOf(assumptions);
  }

  /** Notes the names that some code must import, and gives it back. */
  String code(String code) {
    NAME.matcher(code)
        .results()
        .map(name -> name.group(1))
        .filter(name -> name != null && IMPORTS.contains(name))
        .forEach(imports::add);
    return code;
  }

  /** Declares a constant, unless one has this code already, and gives its name. */
  String declare(String name, String code) {
    return namesByCode.computeIfAbsent(code, unused -> Naming.unique(name, names));
  }

  /** Code for a template. The start of a long one is declared in pieces. */
  String template(List<Part> parts) {
    imports.add("template");
    List<String> runs = new ArrayList<>();
    var run = new StringBuilder();
    for (int i = 0; i < parts.size(); i++) {
      if (mayBreakBefore(parts, i)) {
        runs.add(run.toString());
        run.setLength(0);
      }
      run.append(
          parts.get(i) instanceof Text text
              ? escaped(text.text(), '`')
              : "${" + code(parts, i) + "}");
    }
    runs.add(run.toString());
    String start = "";
    while (runs.size() > 1 && (start + String.join(" ", runs)).length() > LONGEST_TEMPLATE) {
      var piece = new StringBuilder(runs.remove(0));
      while (runs.size() > 1 && piece.length() + runs.get(0).length() <= LONGEST_TEMPLATE) {
        piece.append(runs.remove(0));
      }
      String blank = piece.charAt(0) == ' ' ? " " : "";
      String code = "template`" + piece.substring(blank.length()) + "`";
      start += blank + "${" + declare(start.isEmpty() ? "header" : "details", code) + "}";
    }
    return "template`" + start + String.join("", runs) + "`";
  }

  /** Code for columns with only separators between them: a template, or a line for each. */
  String row(List<Part> parts) {
    List<String> holes = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      holes.add(parts.get(i) instanceof Text ? "" : code(parts, i));
    }
    if (String.join("${}", holes).length() <= LONGEST_TEMPLATE && !parts.contains(Part.NEW_LINE)) {
      return template(parts);
    }
    var out = new StringBuilder(code("seq") + "(\n ");
    boolean hasColumn = false;
    for (int i = 0; i < parts.size(); i++) {
      Part part = parts.get(i);
      out.append(' ').append(part instanceof Text text ? text(text) : holes.get(i)).append(',');
      hasColumn |= part instanceof Column;
      boolean isLast = i + 1 == parts.size();
      if (hasColumn
          && !isLast
          && (!(part instanceof Column) || parts.get(i + 1) instanceof Column)) {
        out.append("\n ");
        hasColumn = false;
      }
    }
    return out + "\n)";
  }

  /** Code for text that stands outside a template. */
  private String text(Text text) {
    if (text.equals(Part.SPACE) || text.equals(Part.NEW_LINE)) {
      return code(text.equals(Part.SPACE) ? "spaces" : "lineEnd");
    }
    return text.text().contains(" ") ? template(List.of(text)) : string(text.text());
  }

  /** Code for a choice among one or more rules. */
  String anyOf(List<String> rules) {
    return rules.size() == 1 ? rules.get(0) : call("choice", String.join(", ", rules), "");
  }

  /** Code for a call of one of Thresh's functions. The option, as {@code skip: x}, may be empty. */
  String call(String function, String arguments, String option) {
    return code(function) + "(" + arguments + (option.isEmpty() ? ")" : ", { " + option + " })");
  }

  /** A field looks for what follows it in its own template only, so a piece cannot end in one. */
  private static boolean mayBreakBefore(List<Part> parts, int index) {
    if (index == 0 || !parts.get(index).equals(Part.SPACE)) {
      return false;
    }
    Part before = parts.get(index - 1);
    return before instanceof Column column
        ? !column.rule().contains("field")
        : before.equals(new Text("]")) || before.equals(new Text("|"));
  }

  /** Code for a part other than text. */
  private String code(List<Part> parts, int index) {
    Part part = parts.get(index);
    if (part instanceof Nested nested) {
      String code = code(nested.use()).formatted(template(nested.parts()));
      return declare(nested.name(), code);
    } else if (part instanceof Code plain) {
      String code = code(plain.rule());
      return plain.name().isEmpty() ? code : declare(plain.name(), code);
    }
    Column column = (Column) part;
    column.assumptions().forEach(this::assume);
    String rule = rule(column, index + 1 < parts.size() ? parts.get(index + 1) : Part.SPACE);
    if (column.name().isEmpty()) {
      return rule;
    }
    String key = column.name().matches("\\w+") ? column.name() : string(column.name());
    return "{ " + (key.equals(rule) ? key : key + ": " + rule) + " }";
  }

  /** Code for the rule of a column that stands before this part. A long one is declared. */
  String rule(Column column, Part next) {
    String rule = code(fitted(column, next));
    if (rule.length() <= LONGEST_RULE_IN_PLACE && !rule.contains("timestamp(")) {
      return rule;
    }
    String kind =
        column.name().matches("epoch|date|otherTime")
            ? column.name()
            : column.kind().name().toLowerCase(Locale.ROOT);
    String name = column.kind().isText() ? "text" : IMPORTS.contains(kind) ? kind + "Value" : kind;
    return declare(rule.contains("value(null)") ? kind + "OrDash" : name, rule);
  }

  /** A word must leave the next part its text, which {@code nonSpace} does only for a blank. */
  private static String fitted(Column column, Part next) {
    String rule = column.rule();
    if (column.kind() == Part.Kind.WORD && next instanceof Code && rule.matches("nonSpace|field")) {
      return "/[^ \\t\\r\\n\\x1b|]+/";
    }
    boolean beforeBlank = next instanceof Text text && text.text().matches("[ \t].*");
    return rule.equals("nonSpace") && !beforeBlank ? "field" : rule;
  }

  /** The whole script, given the code of its parser. */
  String finish(String parser) {
    List<String> lines = new ArrayList<>();
    if (!examples.isEmpty()) {
      lines.add("// Reads lines such as:");
      examples.forEach(line -> lines.add("//   " + clipped(Printable.shown(line.strip()))));
    }
    if (!examples.isEmpty() && !assumptions.isEmpty()) {
      lines.add("//");
    }
    assumptions.forEach(sentence -> lines.add("// " + Printable.shown(sentence)));
    String all = String.join(", ", imports);
    String list = all.length() < LONGEST_TEMPLATE ? " " + all + " " : "\n  " + all + ",\n";
    lines.add("import {" + list + "} from \"thresh\";\n");
    namesByCode.forEach((code, name) -> lines.add("const " + name + " = " + code + ";"));
    lines.add((namesByCode.isEmpty() ? "" : "\n") + "export default " + parser + ";\n");
    return String.join("\n", lines);
  }

  private static String clipped(String text) {
    int room = WIDTH - 2;
    return text.codePointCount(0, text.length()) <= room
        ? text
        : text.substring(0, text.offsetByCodePoints(0, room - 3)) + "...";
  }

  /** A string in JavaScript. */
  static String string(String text) {
    return '"' + escaped(text, '"') + '"';
  }

  private static String escaped(String text, char quote) {
    var out = new StringBuilder();
    for (int c : text.codePoints().toArray()) {
      String plain = Character.toString(c);
      if (c == quote || c == '\\' || (c == '$' && quote == '`')) {
        out.append('\\').append(plain);
      } else if (c == '\t' || c == '\n') {
        out.append(c == '\t' ? "\\t" : "\\n");
      } else {
        // Its escapes for control characters are JavaScript's too.
        out.append(Printable.shown(plain));
      }
    }
    return out.toString();
  }
}
