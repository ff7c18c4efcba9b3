package dev.thresh.cli.repl;

import dev.thresh.cli.repl.Lexer.Lexeme;
import dev.thresh.grammar.Rule;
import dev.thresh.record.Parser;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Remembers the statements that ran, and makes a script of those that still matter. */
final class Transcript {
  private static final Pattern CHANGE =
      Pattern.compile(
          "\\+\\+|--|\\.(put|add|push|set|delete|load|sort|splice|unshift|assign)\\w*\\(");

  /** A statement to save. One that declares nothing is saved for its effect. */
  private record Entry(String comments, String text, List<String> names, List<String> uses) {}

  private final List<String> api;
  private final List<Entry> entries = new ArrayList<>();
  private final List<Entry> imports = new ArrayList<>();
  private final Set<String> assigned = new HashSet<>();

  /** An expression for the value of {@code _}. */
  private String last = "undefined";

  private @Nullable String parser;
  private @Nullable String rule;

  Transcript(List<String> api) {
    this.api = api;
  }

  /** Notes an entry that ran without an error, and what Thresh object its value was, if any. */
  void add(Evaluator.Outcome outcome, @Nullable Object result) {
    outcome.statements().forEach(this::add);
    Statement source = outcome.source();
    if (source == null
        || (!source.isExpression() && (source.isImport() || source.names().isEmpty()))) {
      return;
    }
    List<String> names = source.names();
    String expression = source.isExpression() ? expressionOf(source) : names.get(names.size() - 1);
    parser = result instanceof Parser<?> ? expression : parser;
    rule = result instanceof Rule<?> ? expression : rule;
    last = source.isExpression() && !outcome.value().isNull() ? expression : last;
  }

  private String expressionOf(Statement statement) {
    return textOf(statement).replaceFirst("^export\\s+default\\s+", "").replaceFirst(";$", "");
  }

  private void add(Statement statement) {
    String text = textOf(statement);
    Lexeme module = statement.module();
    if (module != null) {
      if (!module.text().matches(".thresh.") || !api.containsAll(statement.names())) {
        imports.removeIf(
            earlier ->
                !earlier.names().isEmpty() && statement.names().containsAll(earlier.names()));
        imports.add(new Entry("", text, statement.names(), List.of()));
      }
    } else if (!statement.names().isEmpty() || hasEffect(statement, text)) {
      String comments = statement.code().substring(statement.lead(), statement.start()).strip();
      entries.add(new Entry(comments, text, statement.names(), usesOf(text)));
    }
  }

  private boolean hasEffect(Statement statement, String text) {
    List<Lexeme> lexemes = statement.lexemes();
    for (int i = 1; i + 1 < lexemes.size(); i++) {
      boolean comparison = lexemes.get(i - 1).is("=", "!", "<", ">") || lexemes.get(i + 1).is("=");
      if (lexemes.get(i).is("=") && lexemes.get(i).depth() == 0 && !comparison) {
        if (i == 1) {
          // At the prompt a constant may be assigned, and a name needs no declaration.
          assigned.add(lexemes.get(0).text());
        }
        return true;
      }
    }
    return !statement.isDefaultExport() && (statement.isControl() || CHANGE.matcher(text).find());
  }

  /** The statement with {@code _} spelt out, unless that is a parameter. */
  private String textOf(Statement statement) {
    StringBuilder text =
        new StringBuilder(statement.code().substring(statement.start(), statement.end()));
    if (!Pattern.compile("\\b_\\s*(,[\\w\\s,]*)?\\)?\\s*=>").matcher(text).find()) {
      boolean plain = last.matches("(?s)[\\w$]+([.(`].*[)`])?");
      List<Lexeme> references = statement.references();
      for (int i = references.size() - 1; i >= 0; i--) {
        int at = references.get(i).start() - statement.start();
        if (references.get(i).is("_")) {
          text.replace(at, at + 1, plain ? last : "(" + last + ")");
        }
      }
    }
    return text.toString();
  }

  private static List<String> usesOf(String text) {
    return Statement.allOf(text).stream()
        .flatMap(statement -> statement.references().stream())
        .map(Lexeme::text)
        .toList();
  }

  boolean isEmpty() {
    return entries.isEmpty() && defaultExport() == null;
  }

  /** The last parser that was entered, or else one for the last rule. */
  @Nullable String defaultExport() {
    return parser != null || rule == null ? parser : "lines(" + rule + ")";
  }

  /**
   * The script. A declaration that was replaced is left out, unless a later one was built on it.
   */
  String script() {
    String exported = defaultExport();
    Set<String> needed = new HashSet<>(exported == null ? List.of() : usesOf("(" + exported + ")"));
    Set<String> declared = new HashSet<>();
    Set<String> variables = new HashSet<>(assigned);
    Deque<Entry> kept = new ArrayDeque<>();
    for (int i = entries.size() - 1; i >= 0; i--) {
      Entry entry = entries.get(i);
      boolean latest = entry.names().isEmpty() || !declared.containsAll(entry.names());
      if (latest || entry.names().stream().anyMatch(needed::contains)) {
        entry.names().stream().filter(name -> !declared.add(name)).forEach(variables::add);
        entry.names().forEach(needed::remove);
        entry.uses().stream().filter(name -> !isRecursion(entry, name)).forEach(needed::add);
        kept.addFirst(entry);
      }
    }
    StringBuilder script = new StringBuilder(header(needed, declared, variables));
    for (Entry entry : kept) {
      boolean again = entry.names().stream().anyMatch(variables::contains);
      String text =
          again
              ? Statement.allOf(entry.text()).get(0).plain().strip().replaceFirst("^var +", "var ")
              : entry.text();
      script
          .append(entry.comments().isEmpty() ? "" : entry.comments() + "\n")
          .append(terminated(text));
    }
    return script
        + (exported == null
            ? ""
            : (kept.isEmpty() ? "" : "\n") + "export default " + exported + ";\n");
  }

  /** Whether a declaration mentions its own name in a function, which will see the new value. */
  private static boolean isRecursion(Entry entry, String name) {
    return entry.names().contains(name)
        && !usesOf(entry.text().split("=>|\\bfunction\\b", 2)[0]).contains(name);
  }

  /** The imports, and the variables that no statement declares before they are used. */
  private String header(Set<String> needed, Set<String> declared, Set<String> variables) {
    List<String> names = new ArrayList<>();
    StringBuilder rest = new StringBuilder();
    for (Entry entry : imports) {
      rest.append(terminated(entry.text()));
      entry.names().forEach(needed::remove);
    }
    for (String name : api.stream().filter(needed::contains).toList()) {
      if (declared.contains(name) || assigned.contains(name)) {
        names.add(name + " as thresh_" + name);
        rest.append("var " + name + " = thresh_" + name + ";\n");
        variables.add(name);
      } else {
        names.add(name);
      }
    }
    assigned.stream()
        .filter(name -> !declared.contains(name) && !api.contains(name))
        .sorted()
        .forEach(name -> rest.append("var " + name + ";\n"));
    String header =
        (names.isEmpty() ? "" : "import { " + String.join(", ", names) + " } from \"thresh\";\n")
            + rest;
    return header.isEmpty() ? "" : header + "\n";
  }

  private static String terminated(String text) {
    boolean ended =
        text.endsWith(";")
            || text.matches("(?s)(export )?(async )?(function|class|for|if|while)\\b.*}");
    return text + (ended ? "\n" : ";\n");
  }
}
