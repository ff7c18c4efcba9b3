package dev.thresh.grammar.plan;

import static dev.thresh.grammar.plan.Steps.all;
import static java.util.Objects.requireNonNull;

import dev.thresh.grammar.pattern.CapturingPattern;
import dev.thresh.grammar.tape.Joiner;
import dev.thresh.grammar.tape.Operation;
import dev.thresh.grammar.tape.Shape;
import dev.thresh.grammar.tape.Tape;
import dev.thresh.grammar.terminal.Anchor;
import dev.thresh.grammar.terminal.LineEnd;
import dev.thresh.grammar.terminal.Literal;
import dev.thresh.grammar.terminal.SkipBlanks;
import dev.thresh.grammar.terminal.Terminal;
import dev.thresh.grammar.token.CaseName;
import dev.thresh.grammar.tree.Facts;
import dev.thresh.grammar.tree.FirstParts;
import dev.thresh.grammar.tree.Node;
import dev.thresh.grammar.tree.NodeKind;
import dev.thresh.grammar.tree.Printer;
import dev.thresh.grammar.tree.Types;
import dev.thresh.source.Whitespace;
import dev.thresh.text.Escapes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Turns a rule into steps, once for each way in which its parts' values are wanted.
 *
 * <p>Two things are passed down the tree: what is {@link Want wanted} of a part, and its follow,
 * the step at which a {@code field} in it stops. In {@code seq(field, ",", word)}, the field's
 * follow reads the comma.
 */
final class Planner {

  static final Step LINE_END = new Step.Read(LineEnd.INSTANCE, false);
  private static final Step REST = new Step.Read(Anchor.REST, false);

  /** What is wanted of a rule: its value, its captures in a shape, or only the match. */
  private static final class Want {
    final @Nullable Shape shape;
    final Map<@Nullable Trivia, IdentityHashMap<Node, Step>> planned = new HashMap<>(2);

    Want(@Nullable Shape shape) {
      this.shape = shape;
    }
  }

  private final Want value = new Want(null);
  private final Want matchOnly = new Want(null);
  private final Facts facts;
  private final Types types;
  private final boolean anyCallback;
  private final EndCondition end;
  private final Deque<Runnable> undefined = new ArrayDeque<>();
  private final IdentityHashMap<Node, Integer> gatherIds = new IdentityHashMap<>();
  private final TriviaPlanner trivia;

  final List<String> gatherParts = new ArrayList<>();
  final List<CaseName> cases = new ArrayList<>();
  final Procedures procedures = new Procedures();
  boolean searches;
  boolean recovers;
  boolean indents;

  Planner(Facts facts, Types types, boolean anyCallback, EndCondition end) {
    this.end = end;
    this.facts = facts;
    this.types = types;
    this.anyCallback = anyCallback;
    trivia = new TriviaPlanner(facts, procedures);
  }

  /** The steps for a whole rule. If its value is a row, that may have only some columns. */
  Step planRoot(Node rule, Plan.Goal goal, @Nullable List<String> columns) {
    Step root =
        switch (goal) {
          case VALUE ->
              columns != null && facts.makesRow(rule)
                  ? row(rule, columns, LINE_END)
                  : plan(rule, value, LINE_END);
          case MATCH -> plan(rule, matchOnly, LINE_END);
          case ALL_MATCHES -> plan(Node.of(NodeKind.EVERY, rule), value, LINE_END);
        };
    while (!undefined.isEmpty()) {
      undefined.remove().run();
    }
    return root;
  }

  /** Plans a rule. Its steps are shared between its uses, unless they depend on the follow. */
  private Step plan(Node node, Want want, Step follow) {
    boolean shareable = !facts.needsFollow(node);
    IdentityHashMap<Node, Step> planned =
        want.planned.computeIfAbsent(trivia.current, key -> new IdentityHashMap<>());
    Step step = shareable ? planned.get(node) : null;
    if (step == null) {
      step = trivia.withSkip(node, planAnew(node, want, follow));
      if (shareable) {
        planned.put(node, step);
      }
    }
    return step;
  }

  private Step planAnew(Node node, Want want, Step follow) {
    searches |= node.kind().isSearch();
    if (want == value && facts.makesRow(node)) {
      return row(node, List.copyOf(types.columnsOf(node).keySet()), follow);
    }
    if (want.shape != null && !facts.captures(node)) {
      return dropped(node, follow);
    }
    return switch (node.kind()) {
      case TOKEN -> token(((Node.Token) node).terminal(), want);
      case PHRASE -> phrase((Node.Phrase) node);
      case FIELD -> seek(follow, true, want);
      case UNTIL -> seek(plan(node.inner(), matchOnly, LINE_END), false, want);
      case SEQUENCE, TUPLE -> sequence(node, want);
      case BETWEEN -> between(node.parts(), want, follow);
      case CAPTURE -> capture((Node.Named) node, want, follow);
      case CHOICE ->
          new Step.First(node.parts().stream().map(branch -> plan(branch, want, follow)).toList());
      case CASES -> cases((Node.Cases) node, want);
      case MEMBERS ->
          JsonObjects.plan((Node.Members) node, facts, (rule, next) -> tight(rule, want, next));
      case OPTIONAL -> new Step.First(List.of(plan(node.inner(), want, follow), nullIf(want)));
      case MANY -> many((Node.Many) node, want, follow);
      case AHEAD, NOT -> {
        Step inner = plan(node.inner(), matchOnly, LINE_END);
        yield all(List.of(new Step.Look(inner, node.kind() == NodeKind.AHEAD), nullIf(want)));
      }
      case LAZY -> lazy(node, want);
      case SKIPPING ->
          trivia.skipping(
              node,
              follow,
              part -> tight(part, matchOnly, LINE_END),
              stop -> plan(node.inner(), want, stop));
      case LEXEME -> new Step.Named(tight(node.inner(), want, follow), Step.Role.TOKEN, "token");
      case LOCATED -> {
        Step inner = plan(node.inner(), want, follow);
        yield want == value ? LanguageSteps.located(inner) : inner;
      }
      case RECOVER -> recover(node, want, follow);
      case INDENTED -> {
        indents = true;
        Step item = plan(node.inner(), want, LINE_END);
        yield groupIf(want, Tape.LIST, null, LanguageSteps.indented(item, trivia.current));
      }
      case COUNTED ->
          new Step.Counted(plan(node.inner(), value, LINE_END), whole(node.parts().get(1), want));
      case OPERATORS -> operators((Node.Operators) node, want, follow);
      case GATHER -> gather(node.parts(), want);
      case EVERY -> groupIf(want, Tape.LIST, null, every(node.inner(), want));
      case MAP -> mapped((Node.Mapped) node, want, follow);
      case TABLES -> groupIf(want, Tape.TABLES, null, plan(node.inner(), want, follow));
      case JOIN ->
          mapped(
              new Node.Mapped(node.inner(), new Joiner(((Node.Joined) node).separator())),
              want,
              follow);
      case PAIRS ->
          groupIf(
              want, Tape.PAIRS, ((Node.Pairs) node).keepsAll(), plan(node.inner(), want, follow));
      case LABEL ->
          new Step.Named(
              plan(node.inner(), want, follow), Step.Role.LABEL, ((Node.Named) node).name());
      case TRIM -> trim((Node.Trim) node, want, follow);
      case WHERE -> where((Node.Where) node, want, follow);
      case REPARSE ->
          replaced(node, want, follow, taken -> reparse((Node.Reparse) node, taken, want));
      case TEXT ->
          replaced(node, want, follow, taken -> want == value ? new Step.Span(taken) : taken);
      case CONSTANT -> {
        Step put = want == value ? new Step.Put(((Node.Constant) node).value()) : Step.NOTHING;
        yield replaced(node, want, follow, taken -> all(List.of(taken, put)));
      }
    };
  }

  private Step token(Terminal terminal, Want want) {
    return want.shape != null && terminal instanceof CapturingPattern pattern
        ? new Step.Read(pattern.writingInto(want.shape), true)
        : new Step.Read(terminal, want == value);
  }

  /** Plans a rule with no trivia in it. */
  private Step tight(Node node, Want want, Step follow) {
    return trivia.under(null, () -> plan(node, want, follow));
  }

  private Step lazy(Node lazy, Want want) {
    var procedure = new Step.Procedure(procedures.count++, true);
    Trivia around = trivia.current;
    Supplier<Step> body = () -> trivia.withoutSkip(lazy, plan(lazy.inner(), want, LINE_END));
    undefined.add(() -> procedure.define(trivia.under(around, body)));
    return new Step.Call(procedure);
  }

  private Step recover(Node node, Want want, Step follow) {
    recovers = true;
    searches = true;
    Step inner = plan(node.inner(), want, follow);
    Step sync = plan(node.parts().get(1), matchOnly, LINE_END);
    return LanguageSteps.recover(inner, sync, follow, want == value, trivia.current, procedures);
  }

  /** A step that always fails, with a message if the rule matches. */
  Step refusal(Node node, String message) {
    return trivia.insideSkip(
        node,
        plan(node, matchOnly, LINE_END),
        match -> {
          Step inner = all(List.of(new Step.Put(null), match));
          return new Step.Test(inner, nothing -> false, message, false, procedures.count++);
        });
  }

  private Step phrase(Node.Phrase phrase) {
    Step pieces =
        all(phrase.parts().stream().map(piece -> plan(piece, matchOnly, LINE_END)).toList());
    return phrase.parts().size() == 1
        ? pieces
        : new Step.Named(pieces, Step.Role.PHRASE, Escapes.quote(phrase.text()));
  }

  private Step seek(Step stop, boolean withinLine, Want want) {
    var seek = new Step.Seek(stop, withinLine, procedures.seeks++, false);
    return want == value ? new Step.Span(seek) : seek;
  }

  private Step mapped(Node.Mapped mapped, Want want, Step follow) {
    // Inside the blanks, the function's failure points at the text itself.
    return mapped.inner() instanceof Node.Trim trim
        ? plan(trim.around(new Node.Mapped(trim.inner(), mapped.function())), want, follow)
        : groupIf(want, Tape.MAPPED, mapped.function(), plan(mapped.inner(), want, follow));
  }

  private Step trim(Node.Trim trim, Want want, Step follow) {
    Step right = blanks(trim, trim.right());
    Step stop = Steps.nowOrAfter(right, follow);
    return all(List.of(blanks(trim, trim.left()), plan(trim.inner(), want, stop), right));
  }

  private Step where(Node.Where where, Want want, Step follow) {
    Step inner = plan(where.inner(), value, follow);
    Step test =
        new Step.Test(inner, where.test(), where.message(), want == value, procedures.count++);
    // The test needs the rule's own value, and a row around it needs the captures: two matches.
    return want.shape == null
        ? test
        : all(List.of(new Step.Look(test, true), plan(where.inner(), want, follow)));
  }

  private Step reparse(Node.Reparse reparse, Step taken, Want want) {
    return new Step.Reparse(taken, reparse.quoted(), whole(reparse.second(), want));
  }

  /** Plans a rule for text that has been cut out, all of which it must take. */
  private Step whole(Node node, Want want) {
    return all(List.of(tight(node, want, LINE_END), new Step.Read(Anchor.END_OF_TEXT, false)));
  }

  /** Plans a method that matches its inner rule, and gives another value in place of that one's. */
  private Step replaced(Node method, Want want, Step follow, UnaryOperator<Step> replacement) {
    Step taken = unused(method.inner(), want, follow);
    return alone(replacement.apply(taken), want, List.of(method.inner()));
  }

  private Step row(Node node, List<String> names, Step follow) {
    Set<String> repeated = new HashSet<>();
    types
        .columnsOf(node)
        .forEach(
            (name, column) -> {
              if (column.repeated()) {
                repeated.add(name);
              }
            });
    var shape = new Shape(names, repeated);
    return new Step.Group(Tape.ROW, shape, plan(node, new Want(shape), follow));
  }

  private Step capture(Node.Named capture, Want want, Step follow) {
    int column = want.shape == null ? -1 : want.shape.indexOf(capture.name());
    Step inner =
        column < 0
            ? unused(capture.inner(), want, follow)
            : new Step.Column(column, plan(capture.inner(), value, follow));
    return new Step.Named(inner, Step.Role.CAPTURE, capture.name());
  }

  private Step cases(Node.Cases node, Want want) {
    List<Step> branches = new ArrayList<>();
    Step after = trivia.nowOrAfterSkip(end.afterCase());
    for (int i = 0; i < node.parts().size(); i++) {
      String name = node.names().get(i);
      Step mark = Step.NOTHING;
      if (want.shape != null) {
        // The name is written even if no column holds it, since the summary counts it.
        int column = want.shape.indexOf(node.key());
        var token = new CaseName(node.key(), name, cases.size());
        cases.add(token);
        mark = new Step.Column(column < 0 ? Tape.DROPPED : column, new Step.Read(token, true));
      }
      Step whole = all(List.of(mark, plan(node.parts().get(i), want, LINE_END), after));
      branches.add(procedures.outlined(new Step.Named(whole, Step.Role.CASE, name)));
    }
    return new Step.First(branches);
  }

  private Step sequence(Node sequence, Want want) {
    boolean tuple = sequence.kind() == NodeKind.TUPLE;
    List<Node> parts = sequence.parts();
    Step[] follows = follows(parts, LINE_END);
    List<Step> steps = new ArrayList<>();
    int kept = 0;
    for (int i = 0; i < parts.size(); i++) {
      boolean silent = want == value && !tuple && Facts.isSilent(parts.get(i));
      steps.add(plan(parts.get(i), silent ? matchOnly : want, follows[i]));
      kept += silent ? 0 : 1;
    }
    return kept == 1 && !tuple ? all(steps) : groupIf(want, Tape.LIST, null, all(steps));
  }

  private Step between(List<Node> given, Want want, Step follow) {
    List<Node> parts = asBrackets(given);
    Step[] follows = follows(parts, follow);
    List<Step> steps = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      boolean kept = i == 1 || want != value;
      steps.add(kept ? plan(parts.get(i), want, follows[i]) : dropped(parts.get(i), follows[i]));
    }
    return alone(all(steps), want, List.of(parts.get(0), parts.get(2)));
  }

  /** The parts of a {@code between}, with two literals around it marked as a pair. */
  private static List<Node> asBrackets(List<Node> parts) {
    if (parts.get(0) instanceof Node.Token first
        && first.terminal() instanceof Literal open
        && parts.get(2) instanceof Node.Token last
        && last.terminal() instanceof Literal close
        && open.opens == 0
        && close.opens == 0
        && !open.profile.prefix().isBlank()
        && !close.profile.prefix().isBlank()) {
      return List.of(
          new Node.Token(open.asBracket(true), first.silent()),
          parts.get(1),
          new Node.Token(close.asBracket(false), last.silent()));
    }
    return parts;
  }

  /** For each part, the next parts up to the first that must take text, or else the tail. */
  private Step[] follows(List<Node> parts, Step tail) {
    Step[] follows = new Step[parts.size()];
    Arrays.fill(follows, tail);
    for (int i = parts.size() - 2; i >= 0; i--) {
      if (!facts.needsFollow(parts.get(i))) {
        continue;
      }
      List<Step> next = new ArrayList<>();
      boolean settled = false;
      for (int j = i + 1; j < parts.size() && !settled; j++) {
        Node part = parts.get(j);
        next.add(plan(part, matchOnly, follows[j]));
        // A closing ahead() says where to stop; asking for the line's end too could never match.
        settled =
            !facts.canBeEmpty(part)
                || (j == parts.size() - 1
                    && part.kind() == NodeKind.AHEAD
                    && !facts.canBeEmpty(part.inner()));
      }
      next.add(settled ? Step.NOTHING : tail);
      follows[i] = all(next);
    }
    return follows;
  }

  private Step many(Node.Many many, Want want, Step follow) {
    Node separator = many.separator();
    Step stop =
        separator == null || !facts.needsFollow(many.inner())
            ? follow
            : new Step.First(List.of(plan(separator, matchOnly, LINE_END), follow));
    Step between = separator == null ? Step.NOTHING : unused(separator, want, LINE_END);
    return groupIf(
        want,
        Tape.LIST,
        null,
        new Step.Repeat(plan(many.inner(), want, stop), between, many.min(), many.max()));
  }

  private Step operators(Node.Operators operators, Want want, Step follow) {
    List<Operation> levels = operators.levels();
    List<Step> stops = new ArrayList<>(List.of(follow));
    IntStream.range(0, levels.size())
        .filter(i -> levels.get(i).fixity() != Operation.Fixity.PREFIX)
        .forEach(i -> stops.add(plan(operators.operator(i), matchOnly, LINE_END)));
    Step operand = plan(operators.inner(), want, new Step.First(stops));
    List<Step> signs = new ArrayList<>();
    for (int i = 0; i < levels.size(); i++) {
      Step sign = plan(operators.operator(i), want, LINE_END);
      signs.add(want == value ? new Step.Column(i + 1, sign) : sign);
    }
    return groupIf(
        want, Tape.EXPRESSION, levels, OperatorSteps.plan(operators, operand, signs, this));
  }

  private Step gather(List<Node> parts, Want want) {
    List<Step> steps = new ArrayList<>();
    for (Node part : parts) {
      // An engine may skip a lookahead that cannot matter, so only a wanted part is counted.
      int id = want == matchOnly ? Step.Find.UNCOUNTED : gatherId(part);
      Step sought = plan(part, want, LINE_END);
      if (FirstParts.areGrok(part, facts)) {
        // The outer search ends at its first try, and the inner one only counts the part as found.
        Step counted = all(List.of(sought, new Step.Find(Step.NOTHING, id, false)));
        steps.add(new Step.Find(Steps.optional(counted), Step.Find.UNCOUNTED, false));
      } else {
        steps.add(new Step.Find(sought, id, false));
      }
    }
    steps.add(REST);
    return all(steps);
  }

  private int gatherId(Node part) {
    if (gatherIds.putIfAbsent(part, gatherParts.size()) == null) {
      gatherParts.add(Printer.brief(part));
    }
    return requireNonNull(gatherIds.get(part));
  }

  private Step every(Node rule, Want want) {
    Step sought = plan(rule, want, LINE_END);
    return FirstParts.areGrok(rule, facts)
        ? all(List.of(Steps.repeated(sought), REST))
        : new Step.FindAll(sought, false);
  }

  /** Plans a rule whose value nobody reads, inside one of which something may be wanted. */
  private Step unused(Node node, Want outer, Step follow) {
    return outer == matchOnly ? plan(node, matchOnly, follow) : dropped(node, follow);
  }

  /** Only matches the rule, unless its callbacks must run. */
  private Step dropped(Node node, Step follow) {
    return hasCallback(node)
        ? new Step.Column(Tape.DROPPED, plan(node, value, follow))
        : plan(node, matchOnly, follow);
  }

  /** Dropped values with callbacks are still written, so a group makes one entry of them all. */
  private Step alone(Step step, Want want, List<Node> dropped) {
    return dropped.stream().anyMatch(this::hasCallback)
        ? groupIf(want, Tape.ONLY, null, step)
        : step;
  }

  private boolean hasCallback(Node node) {
    return anyCallback && facts.traitsOf(node).callsForValues();
  }

  private Step groupIf(Want want, int kind, @Nullable Object reference, Step members) {
    return want == value ? new Step.Group(kind, reference, members) : members;
  }

  private Step nullIf(Want want) {
    return want == value ? new Step.Put(null) : Step.NOTHING;
  }

  private static Step blanks(Node.Trim trim, Whitespace blanks) {
    return blanks == Whitespace.NONE
        ? Step.NOTHING
        : new Step.Read(SkipBlanks.of(blanks, trim.source()), false);
  }
}
