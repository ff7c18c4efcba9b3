package dev.thresh.scripting.api.parsing;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.thresh.grammar.Match;
import dev.thresh.grammar.Rule;
import dev.thresh.grammar.tape.PlainValues;
import dev.thresh.scripting.binding.Callback;
import dev.thresh.scripting.binding.Realm;
import dev.thresh.scripting.declare.Default;
import dev.thresh.scripting.declare.Doc;
import dev.thresh.scripting.declare.Environment;
import dev.thresh.scripting.declare.ScriptClass;
import dev.thresh.scripting.declare.ScriptFunction;
import dev.thresh.scripting.declare.TextOrBytes;
import dev.thresh.scripting.declare.TypeScript;
import dev.thresh.source.Input;
import dev.thresh.source.Whitespace;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The methods of a rule. */
@ScriptClass(
    type = Rule.class,
    doc = "A description of some text. Its methods make new rules, or use it.")
public final class RuleMethods {
  record RuleMatch(
      @Nullable Object value,
      @Doc("After the blanks that `trim` skipped.") int start,
      @Doc("Exclusive.") int end) {}

  record RuleHit(
      @Nullable Object value,
      @Doc("The text that the rule took.") String text,
      @Doc("Where it starts, from 0: UTF-16 units in a string, otherwise bytes.") int start,
      @Doc("Where it ends, exclusive.") int end) {}

  record ParseOptions(
      @Doc("Takes each error. Without it, they are thrown as one `ParseError`.")
          @TypeScript("(error: RuleError) => void")
          @Nullable Callback onReject) {}

  record ObjectOptions(
      @Doc("Whether a repeated key makes a list of all its values.") boolean keepAll) {}

  /** Fixed text, or a script's function. */
  record RuleReplacement(Function<RuleHit, String> function) {}

  private RuleMethods() {}

  @ScriptFunction(
      doc =
"""
Changes the value. The function runs once, after the whole record has matched; if it
throws, the record is rejected.
""",
      example = "word.map((text) => text.toUpperCase()).parse(\"ok\"); // => \"OK\"")
  static Rule<?> map(Rule<?> rule, @TypeScript("(value: any) => any") Callback change) {
    return rule.map(
        (Function<@Nullable Object, @Nullable Object> & PlainValues.Needless) change::apply);
  }

  @ScriptFunction(
      doc = "Gives a constant in place of the value.",
      example = "choice(integer, literal(\"-\").value(null)).parse(\"-\"); // => null")
  @SuppressWarnings("NullAway") // It does not see that a constant may be null.
  public static Rule<?> value(Rule<?> rule, @TypeScript("any") RuleApi.Constant constant) {
    Callback fetch = constant.object();
    // An object must be fetched from its session, as a callback's result is.
    return fetch == null ? rule.value(constant.primitive()) : rule.map(matched -> fetch.apply());
  }

  @ScriptFunction(
      doc = "Gives the matched text in place of the value.",
      example = "template`${integer} ${word}`.text().parse(\"10 Mbit\"); // => \"10 Mbit\"")
  static Rule<?> text(Rule<?> rule) {
    return rule.text();
  }

  @ScriptFunction(
      doc =
"""
Matches only if the test holds. The test, and any `map` beneath it, runs during the
match, perhaps more than once, and must be pure. The message says why a value fails.
""",
      example =
"""
integer.where((n) => n < 256).test("300"); // => false
integer.where((n) => n < 256, "a byte is at most 255").parse("300"); // => throws at most 255
""")
  static Rule<?> where(
      Rule<?> rule,
      @TypeScript("(value: any) => unknown") Callback test,
      @Nullable String message) {
    Predicate<@Nullable Object> holds =
        (Predicate<@Nullable Object> & PlainValues.Needless) test::test;
    return message == null ? rule.where(holds) : rule.where(holds, message);
  }

  @ScriptFunction(
      doc =
"""
Lets trivia, such as white space and comments, stand before and after each token
beneath, through `lazy` too. Trivia has no value, and no place in messages or diagrams.
""",
      example = "seq(word, \"=\", integer).skipping(spaces).parse(\" a = 1 \"); // => [\"a\", 1]")
  static Rule<?> skipping(Rule<?> rule, Rule<?> trivia) {
    return rule.skipping(trivia);
  }

  @ScriptFunction(
      doc = "Makes the rule one token, with no trivia inside.",
      example = "seq(\"$\", word).token().skipping(spaces).test(\"$ a\"); // => false")
  static Rule<?> token(Rule<?> rule) {
    return rule.token();
  }

  @ScriptFunction(
      doc =
"""
Gives `{value, start, end, line, column}`, less the trivia around the match. Offsets
count from the input's start: UTF-16 units in a string, otherwise bytes.
""",
      example =
"""
seq("x=", integer.located()).parse("x=42"); // => { value: 42, start: 2, end: 4, line: 1, column: 3 }
""")
  static Rule<?> located(Rule<?> rule) {
    return rule.located();
  }

  @ScriptFunction(
      doc =
"""
If the rule fails, notes the error, skips through the next `sync` from where it failed,
and gives `null`. It does not recover at the record's end, or where what follows it
matches. A record is given up at its 100th error.
""",
      example =
"""
many(seq(integer, ";").recover(";")).parse("1;x;3;", { onReject() {} }); // => [1, null, 3]
""")
  static Rule<?> recover(Rule<?> rule, Rule<?> sync) {
    return rule.recover(sync);
  }

  @ScriptFunction(
      doc = "Parses the matched text again, whole; on `quoted`, the unescaped text.",
      example = "quoted().as(integer).parse('\"42\"'); // => 42")
  static Rule<?> as(Rule<?> outer, Rule<?> rule) {
    return outer.as(rule);
  }

  @ScriptFunction(
      doc = "Makes an object of an array of pairs. By default the last duplicate wins.",
      example =
"""
many(seq(word, ":", integer), { separator: "," }).toObject().parse("a:1,b:2"); // => { a: 1, b: 2 }
""")
  static Rule<?> toObject(Rule<?> rule, ObjectOptions options) {
    return rule.toObject(options.keepAll());
  }

  @ScriptFunction(
      doc =
"""
Makes one text of an array of texts, and of the arrays in it, leaving out `null`. Unlike a
`map`, it is no callback.
""",
      example =
"""
many(choice(literal("%%").value("%"), /[^%]+/)).join().parse("5%% off"); // => "5% off"
""")
  static Rule<?> join(Rule<?> rule, @Default("\"\"") String separator) {
    return rule.join(separator);
  }

  @ScriptFunction(
      doc =
"""
Makes nested objects of an array of statements, as TOML does. `{key, value}` defines a key
in the current table, `{table}` opens that table, and `{element}` a new last table of that
array. Each is a name or an array of names. Defining anything twice is an error there.
""",
      example =
"""
const setting = seq({ key: many(word, { separator: "." }) }, "=", { value: integer });
many(setting, { separator: "," }).toTables().parse("a.b=1,a.c=2"); // => { a: { b: 1, c: 2 } }
""")
  static Rule<?> toTables(Rule<?> rule) {
    return rule.toTables();
  }

  @ScriptFunction(
      doc = "Matches between two rules, and keeps the inner value.",
      example = "integer.between(\"(\", \")\").parse(\"(7)\"); // => 7")
  static Rule<?> between(Rule<?> rule, Rule<?> open, Rule<?> close) {
    return rule.between(open, close);
  }

  @ScriptFunction(
      doc =
"""
Skips blanks around the match: `"none"`, `"spaces"` (and tabs), or by default
`"lines"` (line breaks too).
""",
      example = "integer.trim().parse(\" 7\\n\"); // => 7")
  static Rule<?> trim(Rule<?> rule, @Default("\"lines\"") Whitespace mode) {
    return rule.trim(mode);
  }

  @ScriptFunction(
      doc = "Skips blanks before the match, as `trim` does.",
      example = "integer.trimLeft(\"spaces\").parse(\"  7\"); // => 7")
  static Rule<?> trimLeft(Rule<?> rule, @Default("\"lines\"") Whitespace mode) {
    return rule.trimLeft(mode);
  }

  @ScriptFunction(
      doc = "Skips blanks after the match, as `trim` does.",
      example = "integer.trimRight(\"spaces\").parse(\"7  \"); // => 7")
  static Rule<?> trimRight(Rule<?> rule, @Default("\"lines\"") Whitespace mode) {
    return rule.trimRight(mode);
  }

  @ScriptFunction(
      doc = "Names the rule in messages.",
      example =
"""
pattern(/[A-Z]{3}/).label("a currency").parse("12"); // => throws expected a currency
""")
  static Rule<?> label(Rule<?> rule, String name) {
    return rule.label(name);
  }

  @ScriptFunction(
      doc =
"""
The value of the whole input. If that does not match, it throws a `ParseError`.
With `onReject` it reports each error instead, and gives what could be read: a value with
`null` where a rule recovered, or else `null`.
""",
      example =
"""
integer.parse("12"); // => 12
integer.parse("twelve"); // => throws expected an integer
""")
  static @Nullable Object parse(
      Environment environment, Rule<?> rule, Input input, ParseOptions options) {
    Callback onReject = options.onReject();
    return onReject == null
        ? rule.parse(input, environment.limits())
        : rule.parse(input, environment.limits(), error -> onReject.call(RuleError.of(error)));
  }

  @ScriptFunction(
      doc = "Whether the whole input matches.",
      example = "integer.test(\"12 apples\"); // => false")
  static boolean test(Environment environment, Rule<?> rule, Input input) {
    return rule.test(input, environment.limits());
  }

  @ScriptFunction(
      doc =
"""
The values of all matches that take text, from left to right and without overlap.
""",
      example = "integer.findAll(\"3 in, 4 out\"); // => [3, 4]")
  static List<?> findAll(Environment environment, Rule<?> rule, Input input) {
    return rule.findAll(input, environment.limits());
  }

  @ScriptFunction(
      doc =
"""
The input with each match that `findAll` finds replaced, by fixed text or by what a
function gives for `{value, text, start, end}`. A string or a file gives a string, and
bytes, which must be UTF-8, give bytes.
""",
      example =
"""
ip.replaceAll("from 192.0.2.1", "<ip>"); // => "from <ip>"
integer.replaceAll("3 in, 4 out", ({ value }) => `${value * 2}`); // => "6 in, 8 out"
""")
  static TextOrBytes replaceAll(
      Realm realm,
      Rule<?> rule,
      MatcherMembers.SearchedInput input,
      @TypeScript(
              "string | ((hit: { value: any; text: string; start: number; end: number }) => string)")
          RuleReplacement replacement)
      throws IOException {
    TextOrBytes content = input.content();
    boolean isString = content != null && content.isText();
    String text = content != null && isString ? content.text() : decoded(realm, input);
    // The end of the last match, as an index of the text and as the offset that the script sees.
    int[] last = {0, 0};
    String result =
        rule.replaceAll(
            text,
            realm.host().limits(),
            match -> {
              String taken = text.substring(match.start(), match.end());
              int start =
                  isString ? match.start() : last[1] + size(text.substring(last[0], match.start()));
              last[0] = match.end();
              last[1] = isString ? match.end() : start + size(taken);
              return replacement
                  .function()
                  .apply(new RuleHit(match.value(), taken, start, last[1]));
            });
    return content == null || isString
        ? TextOrBytes.of(result)
        : TextOrBytes.of(result.getBytes(UTF_8));
  }

  private static int size(String text) {
    return text.getBytes(UTF_8).length;
  }

  private static String decoded(Realm realm, MatcherMembers.SearchedInput input)
      throws IOException {
    TextOrBytes content = input.content();
    if (content != null) {
      return MatcherMembers.strictText(content.bytes(), "the bytes are not valid UTF-8");
    }
    Input file = Objects.requireNonNull(input.file());
    try (InputStream stream = realm.host().paced(file).open()) {
      return MatcherMembers.strictText(
          stream.readAllBytes(), file + ": not valid UTF-8; state the encoding");
    }
  }

  @ScriptFunction(
      doc =
"""
The match that starts at an offset, whatever follows it, or `null`. Offsets count
UTF-16 units in a string, otherwise bytes.
""",
      example = "integer.matchAt(\"x=12;\", 2); // => { value: 12, start: 2, end: 4 }")
  static @Nullable RuleMatch matchAt(
      Environment environment, Rule<?> rule, Input input, @Default("0") int offset) {
    Match<?> match = rule.matchAt(input, offset, environment.limits());
    return match == null ? null : new RuleMatch(match.value(), match.start(), match.end());
  }
}
