package dev.thresh.scripting.api.parsing;

import dev.thresh.dictionary.DictionaryMatcher;
import dev.thresh.dictionary.SymbolDictionary;
import dev.thresh.grammar.Limits;
import dev.thresh.grammar.ParseException;
import dev.thresh.grammar.Rule;
import dev.thresh.grammar.Rules;
import dev.thresh.scripting.binding.Callback;
import dev.thresh.scripting.binding.Realm;
import dev.thresh.scripting.binding.ScriptError;
import dev.thresh.scripting.declare.Deferred;
import dev.thresh.scripting.declare.Environment;
import dev.thresh.scripting.declare.FromScript;
import dev.thresh.scripting.declare.ScriptApi;
import dev.thresh.scripting.declare.ScriptProperty;
import dev.thresh.scripting.declare.ScriptRegExp;
import dev.thresh.scripting.declare.ToScript;
import dev.thresh.scripting.declare.TypeScript;
import dev.thresh.tools.RegExps;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.graalvm.polyglot.Value;
import org.jspecify.annotations.Nullable;

/** What may stand for a rule, and the error of one that does not match. */
@ScriptApi(
    title = "Rules",
    doc =
        """
        A rule describes some text and the value it stands for. Where a rule is expected, a string
        is a literal, a RegExp is a pattern, `{name: rule}` is a capture, and a dictionary or matcher
        is its longest symbol here, with the key as value. Choice is ordered and repetition is
        greedy; neither is undone later.
        """,
    include = {
      TokenRules.class,
      TimestampRules.class,
      GrokRules.class,
      CombiningRules.class,
      RuleMethods.class,
      StringList.class
    },
    typeScript =
        """
        interface ParseError extends Error {
          /** The input's name; empty for a string or bytes. */
          file: string;
          /** From 1. */
          line: number;
          /** From 1, in characters. */
          column: number;
          /** From 0: UTF-16 units in a string, otherwise bytes. */
          offset: number;
          /** What could have stood there. */
          expected: string[];
          /** The message without the place and the excerpt. */
          reason: string;
          /** All the errors of the record. There is only one unless a rule recovers. */
          errors: RuleError[];
        }

        interface RuleError {
          file: string;
          line: number;
          column: number;
          offset: number;
          /** Why, without the place and the excerpt. */
          message: string;
          expected: string[];
        }
        """)
public final class RuleApi {
  /** One argument of a sequence, where {@code {a: x, b: y}} is two parts. */
  record Part(@Nullable Rule<?> rule, Map<String, Rule<?>> captures) {
    List<Rule<?>> rules() {
      return rule != null ? List.of(rule) : named(captures);
    }
  }

  /** What a rule is to give: a primitive, or else an object, which belongs to its session. */
  public record Constant(@Nullable Object primitive, @Nullable Callback object) {}

  private record Captures(Map<String, Rule<?>> rules) {}

  private record CompiledPattern(ScriptRegExp pattern, Limits limits) {}

  private RuleApi() {}

  @FromScript
  static Rule<?> fromBareString(String text) {
    if (text.contains("[object Object]")) {
      throw new IllegalArgumentException(
          "a rule's text holds \"[object Object]\"; write template before the backtick");
    }
    return Rules.plain(text);
  }

  @FromScript
  static Rule<?> fromBareRegExp(Environment environment, ScriptRegExp pattern) throws IOException {
    Limits limits = environment.limits();
    return environment.cached(
        new CompiledPattern(pattern, limits),
        Rule.class,
        () -> RegExps.rule(pattern.source(), pattern.flags(), limits));
  }

  @FromScript
  static Rule<?> fromCaptures(Map<String, Rule<?>> captures) {
    List<Rule<?>> parts = named(captures);
    return parts.size() == 1 ? parts.get(0) : Rules.seq(parts.toArray(Rule<?>[]::new));
  }

  @FromScript
  static Rule<?> fromDictionary(SymbolDictionary dictionary) {
    return Rules.symbolOf(dictionary.matcher());
  }

  @FromScript
  static Rule<?> fromMatcher(DictionaryMatcher matcher) {
    return Rules.symbolOf(matcher);
  }

  private static List<Rule<?>> named(Map<String, Rule<?>> captures) {
    if (captures.isEmpty()) {
      throw new IllegalArgumentException("{} captures nothing; write {name: rule}");
    }
    List<Rule<?>> parts = new ArrayList<>();
    captures.forEach((name, rule) -> parts.add(rule.named(name)));
    return parts;
  }

  /** Untouched, so that a wrong part is described as a wrong rule is. */
  @FromScript
  static Part part(Realm realm, Value given) {
    if (realm.accepts(given, Map.class)) {
      return new Part(null, realm.read(given, Captures.class).rules());
    }
    return new Part(realm.read(given, Rule.class), Map.of());
  }

  @FromScript
  static Constant constant(Realm realm, Value given) {
    return (given.isNull() || given.isString() || given.isNumber() || given.isBoolean())
        ? new Constant(realm.toJava(given), null)
        : new Constant(null, realm.constant(given));
  }

  @FromScript
  static Deferred deferred(Callback function) {
    return new Deferred(() -> function.callFor(Rule.class));
  }

  @FromScript
  static Captures captures(Map<String, Rule<?>> rules) {
    return new Captures(rules);
  }

  @FromScript
  static RuleMethods.RuleReplacement fixedReplacement(String text) {
    return new RuleMethods.RuleReplacement(hit -> text);
  }

  @FromScript
  static RuleMethods.RuleReplacement computedReplacement(Callback callback) {
    return new RuleMethods.RuleReplacement(hit -> callback.callFor(String.class, hit));
  }

  @ScriptProperty(
      name = "ParseError",
      doc = "The class of the error for input that does not match.",
      example =
          """
          try {
            seq(word, "=", integer).parse("port=http");
          } catch (error) {
            error instanceof ParseError; // => true
            [error.line, error.column, error.offset]; // => [1, 6, 5]
          }
          """)
  @TypeScript("new (message?: string) => ParseError")
  static Value parseErrorClass(Realm realm) {
    return realm.errorClass("ParseError");
  }

  @ToScript
  static ScriptError parseError(ParseException failure) {
    return new ScriptError("ParseError", failure.getMessage())
        .with("file", failure.position().file())
        .with("line", failure.position().line())
        .with("column", failure.position().column())
        .with("offset", failure.offset())
        .with("expected", failure.expected())
        .with("reason", failure.reason())
        .with("errors", failure.errors().stream().map(RuleError::of).toList());
  }
}
