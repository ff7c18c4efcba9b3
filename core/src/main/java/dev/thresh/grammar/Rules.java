package dev.thresh.grammar;

import dev.thresh.dictionary.DictionaryMatcher;
import dev.thresh.grammar.pattern.CapturingPattern;
import dev.thresh.grammar.run.RuleHandle;
import dev.thresh.grammar.tape.Values;
import dev.thresh.grammar.terminal.Anchor;
import dev.thresh.grammar.terminal.CaselessLiteral;
import dev.thresh.grammar.terminal.FixedWidth;
import dev.thresh.grammar.terminal.LineEnd;
import dev.thresh.grammar.terminal.Literal;
import dev.thresh.grammar.terminal.PatternTerminal;
import dev.thresh.grammar.terminal.Run;
import dev.thresh.grammar.terminal.Terminal;
import dev.thresh.grammar.token.Decimal;
import dev.thresh.grammar.token.DictionaryTerminal;
import dev.thresh.grammar.token.DurationTerminal;
import dev.thresh.grammar.token.IpAddress;
import dev.thresh.grammar.token.JsonValue;
import dev.thresh.grammar.token.Numeral;
import dev.thresh.grammar.token.Quoted;
import dev.thresh.grammar.token.TimestampTerminal;
import dev.thresh.grammar.tree.Mistakes;
import dev.thresh.grammar.tree.Node;
import dev.thresh.grammar.tree.NodeKind;
import dev.thresh.grammar.tree.Templates;
import dev.thresh.regex.Regex;
import java.time.temporal.Temporal;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Makes rules. Import its members statically:
 *
 * <pre>{@code
 * Rule<Hit> hit = seq(ip().followedBy(" "), integer(), Hit::new);
 * Rule<Row> row = row(template("{} took {} ms", word().named("job"), integer().named("ms")));
 * }</pre>
 *
 * <p>A mistake, such as repeating a rule that can match nothing, is a {@link GrammarException} as
 * soon as it can be seen, and at the latest when the rule is first used.
 */
public final class Rules {
  /** Makes one value of three. */
  @FunctionalInterface
  public interface Function3<A, B, C, R> {
    /** The combined value. */
    R apply(A a, B b, C c);
  }

  /** Makes one value of four. */
  @FunctionalInterface
  public interface Function4<A, B, C, D, R> {
    /** The combined value. */
    R apply(A a, B b, C c, D d);
  }

  /** Makes one value of five. */
  @FunctionalInterface
  public interface Function5<A, B, C, D, E, R> {
    /** The combined value. */
    R apply(A a, B b, C c, D d, E e);
  }

  private Rules() {}

  /** Exactly this text. */
  public static Rule<String> literal(String text) {
    return token(new Literal(text, false));
  }

  /** This text in any case. The value is the text as it stands in the input. */
  public static Rule<String> literalIgnoringCase(String text) {
    return token(new CaselessLiteral(text, false));
  }

  /** A literal that a sequence leaves out of its value, as a plain string is in a script. */
  public static Rule<String> plain(String text) {
    return RuleHandle.of(new Node.Token(new Literal(text, false), true));
  }

  /** Exactly this text, with no word character after it. */
  public static Rule<String> keyword(String text) {
    return token(new Literal(text, true));
  }

  /** A keyword in any case. */
  public static Rule<String> keywordIgnoringCase(String text) {
    return token(new CaselessLiteral(text, true));
  }

  /** What a sticky JavaScript regular expression would match, by code point and in linear time. */
  public static Rule<String> pattern(String source) {
    return pattern(source, "", Limits.defaults());
  }

  /** A pattern with JavaScript's flags, no larger than {@link Limits#patternSize}. */
  public static Rule<String> pattern(String source, String flags, Limits limits) {
    Regex regex = Regex.compile(source, flags, limits.patternSize());
    if (regex.hasNamedGroups()) {
      throw new GrammarException(
          "pattern(): " + regex + " has named groups, so it gives a row; use namedGroups()");
    }
    return token(new PatternTerminal(regex));
  }

  /**
   * A pattern whose named groups are its captures, each null if it took no part in the match.
   *
   * @since 0.2
   */
  public static Rule<Row> namedGroups(String source) {
    return namedGroups(source, "", Limits.defaults());
  }

  /**
   * The same with JavaScript's flags, no larger than {@link Limits#patternSize}.
   *
   * @since 0.2
   */
  public static Rule<Row> namedGroups(String source, String flags, Limits limits) {
    Regex regex = Regex.compile(source, flags, limits.patternSize());
    if (!regex.hasNamedGroups()) {
      throw new GrammarException(
          "namedGroups(): " + regex + " has none; write one as (?<name>...), or use pattern()");
    }
    return token(CapturingPattern.ofNamedGroups(regex));
  }

  /** One or more Unicode letters, with their marks, digits or underscores. */
  public static Rule<String> word() {
    return token(Run.WORD);
  }

  /** One or more characters that are not white space. */
  public static Rule<String> nonSpace() {
    return token(Run.NON_SPACE);
  }

  /** One or more spaces or tabs. */
  public static Rule<String> spaces() {
    return token(Run.SPACES);
  }

  /** Exactly this many characters of one line: a fixed-width column. */
  public static Rule<String> chars(int count) {
    return token(new FixedWidth(count));
  }

  /**
   * The shortest text on this line, possibly empty, after which the next parts of its sequence
   * match, up to and including the first that must take text. If the parts run out, the line must
   * end there, blanks aside.
   */
  public static Rule<String> field() {
    return RuleHandle.of(Node.of(NodeKind.FIELD));
  }

  /**
   * The text, across lines, up to where the rule matches. Leaves that unread, and fails without.
   */
  public static Rule<String> until(Rule<?> stop) {
    return RuleHandle.of(Node.of(NodeKind.UNTIL, RuleHandle.nodeOf(stop)));
  }

  /** All that is left of the record. */
  public static Rule<String> rest() {
    return token(Anchor.REST);
  }

  /** Nothing, at the start of a line. */
  public static Rule<@Nullable Void> lineStart() {
    return RuleHandle.of(new Node.Token(Anchor.LINE_START, true));
  }

  /** Any spaces or tabs, then LF, CRLF or the end. */
  public static Rule<@Nullable Void> lineEnd() {
    return RuleHandle.of(new Node.Token(LineEnd.INSTANCE, true));
  }

  /** Nothing, at the end of the record. */
  public static Rule<@Nullable Void> end() {
    return RuleHandle.of(new Node.Token(Anchor.END_OF_RECORD, true));
  }

  /** Nothing, anywhere. The value is the number of the line, from 1. */
  public static Rule<Number> lineNumber() {
    return token(Anchor.LINE_NUMBER);
  }

  /** Signed decimal digits that fit in 64 bits. */
  public static Rule<Long> integer() {
    return token(Numeral.LONG);
  }

  /**
   * Signed decimal digits of any size, as the smallest of {@code Integer}, {@code Long} and {@code
   * BigInteger} that holds them. This is {@code integer} in scripts.
   */
  public static Rule<Number> anyInteger() {
    return token(Numeral.INTEGER);
  }

  /** Like {@link #anyInteger}, or a {@code Double} if a fraction or an exponent follows. */
  public static Rule<Number> number() {
    return token(Numeral.NUMBER);
  }

  /**
   * A number as people write it, such as {@code -1.234,56}, {@code .25} or {@code 3.}; exact, as
   * for {@link #anyInteger}, unless it has a fraction or an exponent.
   *
   * @param group what may stand between groups of digits, or the empty text
   * @param point "." or ","
   * @since 0.2
   */
  public static Rule<Number> decimal(String group, String point) {
    return token(Decimal.of(group, point));
  }

  /** The word {@code true} or {@code false}. This is {@code boolean} in scripts. */
  public static Rule<Boolean> bool() {
    return choice(keyword("true").value(true), keyword("false").value(false)).label("a boolean");
  }

  /** A duration such as {@code 1h30m}, in ns, us, ms, s, m, h and d. The value is milliseconds. */
  public static Rule<Number> duration() {
    return token(new DurationTerminal());
  }

  /** An IPv4 or IPv6 address, as text. */
  public static Rule<String> ip() {
    return token(new IpAddress());
  }

  /** A string in double quotes, with backslash escapes. The value is the unescaped text. */
  public static Rule<String> quoted() {
    return quoted("\"", QuoteEscapes.BACKSLASH);
  }

  /** A string in these quotes, which may span lines. */
  public static Rule<String> quoted(String quote, QuoteEscapes escapes) {
    return token(new Quoted(quote, escapes));
  }

  /**
   * An ISO 8601 timestamp: an {@code OffsetDateTime}, or a {@code LocalDateTime} without a zone.
   */
  public static Rule<Temporal> timestamp() {
    return timestamp(null, TimestampOptions.defaults());
  }

  /** A timestamp in a {@code java.time} pattern. A space in the pattern also takes padding. */
  public static Rule<Temporal> timestamp(String pattern) {
    return timestamp(pattern, TimestampOptions.defaults());
  }

  /** A timestamp in a pattern, or in ISO 8601 if that is null. */
  public static Rule<Temporal> timestamp(@Nullable String pattern, TimestampOptions options) {
    return token(new TimestampTerminal(options.format(pattern), pattern));
  }

  /**
   * The same, but the value is ISO 8601 text with a fixed number of digits after the second, which
   * no {@code java.time} value can remember. Such text sorts in order of time if it has one offset.
   *
   * @param digits 0 to 9; further digits are cut off
   * @since 0.2
   */
  public static Rule<String> timestampText(
      @Nullable String pattern, TimestampOptions options, int digits) {
    return token(TimestampTerminal.asText(options.format(pattern), pattern, digits));
  }

  /** One or more pairs, as in {@code a=1 b="x y"}. A repeated key makes a list. */
  public static Rule<Map<String, Object>> keyValues() {
    return keyValues(KeyValueOptions.defaults());
  }

  /** Pairs with another separator, after which blanks are skipped, and another assignment sign. */
  public static Rule<Map<String, Object>> keyValues(String separator, String assign) {
    return keyValues(KeyValueOptions.defaults().withSeparator(separator).withAssign(assign));
  }

  /**
   * Pairs in another dialect.
   *
   * @since 0.2
   */
  public static Rule<Map<String, Object>> keyValues(KeyValueOptions options) {
    return RuleHandle.of(options.node());
  }

  /**
   * Any JSON value, without blanks around it, as maps, lists, text, booleans, null and what {@link
   * #number} gives. Of a key that is repeated, the last value wins.
   *
   * @since 0.2
   */
  public static Rule<@Nullable Object> json() {
    return RuleHandle.of(new Node.Token(JsonValue.INSTANCE, false));
  }

  /**
   * A JSON object of which some members, in any order, are each read by a rule, and the others
   * passed over. A rule sees its value as written, quotes and all. One without captures is captured
   * under the member's name. A member may be absent or null if its rule can match nothing.
   *
   * @param members in the order of the row's columns
   * @since 0.2
   */
  public static Rule<Row> jsonObject(Map<String, ? extends Rule<?>> members) {
    return RuleHandle.of(
        Node.Members.capturing(List.copyOf(members.keySet()), nodesOf(members.values())));
  }

  /** The longest of the matcher's symbols that starts here. The value is its key. */
  public static Rule<String> symbolOf(DictionaryMatcher matcher) {
    return token(new DictionaryTerminal(matcher));
  }

  /**
   * Each part in turn. With captures the value is a {@link Row}. Without, it is a list of the
   * parts' values, less those of plain text, anchors and lookaheads; or that value, if only one is
   * left.
   */
  public static Rule<Object> seq(Rule<?>... parts) {
    return RuleHandle.of(Node.of(NodeKind.SEQUENCE, nodesOf(Arrays.asList(parts))));
  }

  /** Two rules in turn, and a function of their values, which runs as for {@link Rule#map}. */
  public static <A, B, R> Rule<R> seq(Rule<A> a, Rule<B> b, BiFunction<A, B, R> combine) {
    return tuple(a, b).map(v -> combine.apply(part(v, 0), part(v, 1)));
  }

  /** Three rules in turn, and a function of their values. */
  public static <A, B, C, R> Rule<R> seq(
      Rule<A> a, Rule<B> b, Rule<C> c, Function3<A, B, C, R> combine) {
    return tuple(a, b, c).map(v -> combine.apply(part(v, 0), part(v, 1), part(v, 2)));
  }

  /** Four rules in turn, and a function of their values. */
  public static <A, B, C, D, R> Rule<R> seq(
      Rule<A> a, Rule<B> b, Rule<C> c, Rule<D> d, Function4<A, B, C, D, R> combine) {
    return tuple(a, b, c, d)
        .map(v -> combine.apply(part(v, 0), part(v, 1), part(v, 2), part(v, 3)));
  }

  /** Five rules in turn, and a function of their values. For more, use {@link #row}. */
  public static <A, B, C, D, E, R> Rule<R> seq(
      Rule<A> a, Rule<B> b, Rule<C> c, Rule<D> d, Rule<E> e, Function5<A, B, C, D, E, R> combine) {
    return tuple(a, b, c, d, e)
        .map(v -> combine.apply(part(v, 0), part(v, 1), part(v, 2), part(v, 3), part(v, 4)));
  }

  /** A sequence that must have captures, so that its value is known to be a {@link Row}. */
  public static Rule<Row> row(Rule<?>... parts) {
    return RuleHandle.of(Mistakes.requireCaptures("row", RuleHandle.nodeOf(seq(parts))));
  }

  /**
   * A sequence written as the text it matches, with <code>{}</code> for each hole. A run of spaces
   * takes one or more spaces or tabs, or nothing at the end of a line; a line break is {@link
   * #lineEnd}; all else is exact.
   */
  public static Rule<Object> template(String text, Rule<?>... holes) {
    return template(List.of(text.split("\\{}", -1)), Arrays.asList(holes));
  }

  /** A template given as the texts around its holes, so that they may hold <code>{}</code>. */
  public static Rule<Object> template(List<String> texts, List<? extends Rule<?>> holes) {
    return RuleHandle.of(Templates.node(texts, nodesOf(holes)));
  }

  /** The first of the rules that matches. */
  @SafeVarargs
  @SuppressWarnings("varargs") // The array is only read.
  public static <T extends @Nullable Object> Rule<T> choice(Rule<? extends T>... branches) {
    return RuleHandle.of(Node.of(NodeKind.CHOICE, nodesOf(Arrays.asList(branches))));
  }

  /**
   * The first of the rules that takes all the rest of the record, blanks aside. The row has that
   * rule's name under the key, then the captures of all the rules.
   *
   * @param cases in the order to try them, as a {@code LinkedHashMap} keeps it
   * @since 0.2
   */
  public static Rule<Row> cases(String key, Map<String, ? extends Rule<?>> cases) {
    return RuleHandle.of(new Node.Cases(key, List.copyOf(cases.keySet()), nodesOf(cases.values())));
  }

  /** The rule, or nothing and null. */
  public static <T extends @Nullable Object> Rule<@Nullable T> optional(Rule<T> rule) {
    return RuleHandle.of(Node.of(NodeKind.OPTIONAL, RuleHandle.nodeOf(rule)));
  }

  /** The rule, any number of times. */
  public static <T extends @Nullable Object> Rule<List<T>> many(Rule<T> item) {
    return many(item, 0, Integer.MAX_VALUE, null);
  }

  /** The rule, any number of times, with a literal between. A trailing one is left unread. */
  public static <T extends @Nullable Object> Rule<List<T>> many(Rule<T> item, String separator) {
    return many(item, 0, Integer.MAX_VALUE, plain(separator));
  }

  /** The rule, from {@code min} to {@code max} times, with an optional separator between. */
  public static <T extends @Nullable Object> Rule<List<T>> many(
      Rule<T> item, int min, int max, @Nullable Rule<?> separator) {
    Node between = separator == null ? null : RuleHandle.nodeOf(separator);
    return RuleHandle.of(new Node.Many(RuleHandle.nodeOf(item), between, min, max));
  }

  /** Nothing, if the rule matches here. */
  public static Rule<@Nullable Void> ahead(Rule<?> rule) {
    return RuleHandle.of(Node.of(NodeKind.AHEAD, RuleHandle.nodeOf(rule)));
  }

  /** Nothing, if the rule does not match here. */
  public static Rule<@Nullable Void> not(Rule<?> rule) {
    return RuleHandle.of(Node.of(NodeKind.NOT, RuleHandle.nodeOf(rule)));
  }

  /** A rule that is made later, for recursion. The supplier is called once. */
  public static <T extends @Nullable Object> Rule<T> lazy(Supplier<? extends Rule<T>> rule) {
    return RuleHandle.of(new Node.Lazy(() -> RuleHandle.nodeOf(rule.get())));
  }

  /** An expression of operands and operators, whose levels run tightest first. */
  public static <T extends @Nullable Object> Rule<T> operators(
      Rule<? extends T> operand, List<Level<T>> levels) {
    List<Node> parts =
        nodesOf(
            Stream.concat(Stream.of(operand), levels.stream().map(level -> level.operator))
                .toList());
    return RuleHandle.of(
        new Node.Operators(parts, levels.stream().map(level -> level.operation).toList()));
  }

  /**
   * One or more matches on the following lines, all indented alike and deeper than the line above
   * them. Blank lines are passed over.
   *
   * @since 0.2
   */
  public static <T extends @Nullable Object> Rule<List<T>> indented(Rule<T> item) {
    return RuleHandle.of(Node.of(NodeKind.INDENTED, RuleHandle.nodeOf(item)));
  }

  /**
   * A number of bytes, then exactly those, which the rule must match whole.
   *
   * @since 0.2
   */
  public static <T extends @Nullable Object> Rule<T> counted(Rule<?> length, Rule<T> rule) {
    return RuleHandle.of(Node.of(NodeKind.COUNTED, nodesOf(List.of(length, rule))));
  }

  /** The rest of the record, seeking each part's first match anywhere in it. Absent is null. */
  public static Rule<Row> gather(Rule<?>... parts) {
    List<Node> sought = nodesOf(Arrays.asList(parts));
    return RuleHandle.of(Mistakes.requireCaptures("gather", Node.of(NodeKind.GATHER, sought)));
  }

  /** The rest of the record, seeking all matches of the rule in it. */
  public static <T extends @Nullable Object> Rule<List<T>> every(Rule<T> rule) {
    return RuleHandle.of(Node.of(NodeKind.EVERY, RuleHandle.nodeOf(rule)));
  }

  private static <T> Rule<T> token(Terminal terminal) {
    return RuleHandle.of(new Node.Token(terminal, false));
  }

  private static Rule<List<?>> tuple(Rule<?>... parts) {
    return RuleHandle.of(Node.of(NodeKind.TUPLE, nodesOf(Arrays.asList(parts))));
  }

  @SuppressWarnings("TypeParameterUnusedInFormals") // The rule at that index fixed the type.
  private static <T> T part(List<?> values, int index) {
    return Values.cast(values.get(index));
  }

  private static List<Node> nodesOf(Collection<? extends Rule<?>> rules) {
    return rules.stream().map(RuleHandle::nodeOf).toList();
  }
}
