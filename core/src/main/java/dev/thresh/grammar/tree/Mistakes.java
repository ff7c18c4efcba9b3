package dev.thresh.grammar.tree;

import dev.thresh.grammar.GrammarException;
import dev.thresh.grammar.ValueType;
import dev.thresh.grammar.ValueType.Scalar;
import dev.thresh.grammar.terminal.Anchor;
import dev.thresh.grammar.terminal.Run;
import dev.thresh.grammar.terminal.Terminal;
import dev.thresh.text.Escapes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Refuses, by name and with the cure, rules that cannot do what they seem to. */
public final class Mistakes {
  /** The kinds whose parts see only a piece of the text, or take none of it. */
  private static final Set<NodeKind> BOUNDING =
      Set.of(
          NodeKind.REPARSE,
          NodeKind.COUNTED,
          NodeKind.MEMBERS,
          NodeKind.AHEAD,
          NodeKind.NOT,
          NodeKind.UNTIL);

  private final Facts facts;

  /** Whether it is known that no trivia may stand between the parts of what is checked. */
  private final boolean partsTouch;

  private Mistakes(Facts facts, boolean partsTouch) {
    this.facts = facts;
    this.partsTouch = partsTouch;
  }

  /** Checks a rule as it is made, as far as that can be done without its lazy parts. */
  public static void checkNew(Node node) {
    new Mistakes(new Facts(false), false).check(node);
  }

  /** Checks a whole grammar. The facts look behind its lazy rules. */
  public static void checkAll(Node root, Facts facts) {
    List<Node> nodes = facts.reachable(root);
    if (nodes.stream().anyMatch(node -> node.kind() == NodeKind.LAZY)) {
      LeftRecursion.refuse(nodes, facts);
      nodes.forEach(new Mistakes(facts, false)::check);
    }
    var touching = new Mistakes(facts, true);
    for (Node node : reachedOutside(Set.of(NodeKind.SKIPPING), root, facts)) {
      if (node.kind() == NodeKind.MANY || isSeries(node)) {
        touching.check(node);
      }
    }
  }

  /** Checks the rule of {@code records}, where the rest of the record is the rest of the input. */
  public static void checkEndsItself(Node root) {
    for (Node node : reachedOutside(BOUNDING, root, new Facts(true))) {
      if (node instanceof Node.Token token && token.isGrok()) {
        throw new GrammarException(
            "records(): "
                + Printer.brief(node)
                + " takes the rest of the input, so all of it would be one record; use lines or"
                + " blocks, or cut its text out first, as in field.as(grok(...))");
      }
    }
  }

  /** The nodes that the root reaches without going into one of these kinds. */
  private static List<Node> reachedOutside(Set<NodeKind> kinds, Node root, Facts facts) {
    Set<Node> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    List<Node> all = new ArrayList<>(List.of(root));
    for (int i = 0; i < all.size(); i++) {
      if (!kinds.contains(all.get(i).kind())) {
        facts.beneath(all.get(i)).stream().filter(seen::add).forEach(all::add);
      }
    }
    return all;
  }

  /** The node, provided that it has captures. */
  public static Node requireCaptures(String function, Node node) {
    if (!new Facts(false).captures(node)) {
      throw new GrammarException(
          function
              + "(): no part captures anything; name what you want to keep, as in {count:"
              + " integer}");
    }
    return node;
  }

  private void checkSought(Node sought) {
    if (facts.canBeEmpty(sought)) {
      throw new GrammarException(
          "every(): "
              + Printer.brief(sought)
              + " can match nothing, so it would be found everywhere; seek a rule that must take"
              + " text");
    }
  }

  private void checkLength(Node length) {
    ValueType type = new Types(facts, false).typeOf(length);
    // Behind a lazy rule that may not be looked at yet, the type is that of null.
    if (!Set.of(Scalar.INTEGER, Scalar.NUMBER, Scalar.ANY, Scalar.NULL).contains(type)) {
      throw new GrammarException(
          "counted(): the value of "
              + Printer.brief(length)
              + " is not a number; the length must give one, as seq(integer, \":\") does");
    }
  }

  private static void checkBranches(Node node) {
    if (node.parts().isEmpty()) {
      throw new GrammarException(node.kind().scriptName + "(): needs at least one rule");
    }
  }

  private void check(Node node) {
    Runnable ownCheck =
        switch (node.kind()) {
          case CAPTURE -> () -> checkName("capture", ((Node.Named) node).name());
          case CHOICE, MEMBERS -> () -> checkBranches(node);
          case CASES -> () -> checkCases((Node.Cases) node);
          case MANY -> () -> checkRepetition((Node.Many) node);
          case COUNTED -> () -> checkLength(node.inner());
          case SKIPPING, LEXEME, LOCATED, RECOVER, INDENTED -> () -> {};
          case EVERY -> () -> checkSought(node.inner());
          case OPERATORS -> () -> checkOperators((Node.Operators) node);
          case SEQUENCE, TUPLE, BETWEEN -> () -> checkNeighbours(node.parts());
          case TOKEN,
              PHRASE,
              FIELD,
              UNTIL,
              OPTIONAL,
              AHEAD,
              NOT,
              GATHER,
              MAP,
              PAIRS,
              JOIN,
              TABLES ->
              () -> {};
          case CONSTANT, TEXT, WHERE, LABEL, TRIM, REPARSE, LAZY -> () -> {};
        };
    ownCheck.run();
    if (facts.makesRow(node)) {
      Facts.passingParts(node).forEach(this::checkNothingIsLost);
    }
  }

  private static void checkName(String role, String name) {
    if (!name.isEmpty() && name.chars().allMatch(c -> c >= '0' && c <= '9')) {
      throw new GrammarException(
          "the "
              + role
              + " name \""
              + name
              + "\" looks like an integer, and JavaScript would move it to the front of its object;"
              + " start it with a letter, as in \"c"
              + name
              + "\"");
    }
  }

  private void checkCases(Node.Cases cases) {
    checkBranches(cases);
    checkName("capture", cases.key());
    var types = new Types(facts, false);
    for (int i = 0; i < cases.parts().size(); i++) {
      checkName("case", cases.names().get(i));
      if (types.columnsOf(cases.parts().get(i)).containsKey(cases.key())) {
        throw new GrammarException(
            "cases(): the case "
                + Escapes.quote(cases.names().get(i))
                + " captures "
                + Escapes.quote(cases.key())
                + ", which is where its name goes; give another key, as in {key: \"event\"}");
      }
    }
  }

  private void checkRepetition(Node.Many many) {
    if (many.min() < 0 || many.max() < many.min()) {
      throw new GrammarException(
          "many(): min must be between 0 and max, got min "
              + many.min()
              + " and max "
              + many.max());
    }
    Node separator = many.separator();
    if (separator != null && many.max() > 1) {
      checkNothingIsSwallowed(many.inner(), separator);
    }
    if (facts.canBeEmpty(many.inner()) && (separator == null || facts.canBeEmpty(separator))) {
      String cure =
          many.inner().kind() == NodeKind.OPTIONAL && separator == null
              ? "try many(" + Printer.brief(many.inner().inner()) + ")"
              : "repeat a rule that must take text, or give a separator that must";
      throw new GrammarException(
          "many(): the repeated rule "
              + Printer.brief(many.inner())
              + " can match nothing, so it would repeat for ever; "
              + cure);
    }
  }

  private void checkOperators(Node.Operators operators) {
    for (int i = 0; i < operators.levels().size(); i++) {
      if (facts.canBeEmpty(operators.operator(i))
          && (!operators.levels().get(i).fixity().isInfix()
              || facts.canBeEmpty(operators.inner()))) {
        throw new GrammarException(
            "operators(): the operator "
                + Printer.brief(operators.operator(i))
                + " can match nothing, so it would repeat for ever; use one that must take text");
      }
    }
  }

  private void checkNeighbours(List<Node> parts) {
    for (int i = 0; i + 1 < parts.size(); i++) {
      checkNothingIsSwallowed(parts.get(i), parts.get(i + 1));
      if (untrimmed(parts.get(i)).kind() == NodeKind.FIELD) {
        checkFieldCanTakeText(parts.subList(i + 1, parts.size()));
      }
    }
  }

  private void checkNothingIsSwallowed(Node run, Node next) {
    List<String> texts =
        (core(next).kind() == NodeKind.CHOICE ? core(next).parts() : List.of(next))
            .stream().map(Mistakes::prefixOf).toList();
    if (lastOf(run).kind() == NodeKind.CASES && texts.stream().noneMatch(String::isBlank)) {
      throw new GrammarException(
          "cases() takes all the rest of the record, so the "
              + Escapes.quote(texts.get(0))
              + " after it would never match; cut its text out first, as in field.as(cases(...))");
    }
    if (lastOf(run) instanceof Node.Token token
        && texts.stream()
            .allMatch(text -> !text.isEmpty() && token.terminal().swallows(text.codePointAt(0)))) {
      boolean mayBeParted = !token.terminal().swallows(' ') && !(core(next) instanceof Node.Phrase);
      // In seq(word, keyword("in")), a skipping() that is yet to come will part the two.
      if (partsTouch || !mayBeParted || !Character.isLetter(texts.get(0).codePointAt(0))) {
        throw swallowed(token.terminal(), texts.get(0), mayBeParted && !partsTouch);
      }
    }
  }

  private static GrammarException swallowed(Terminal greedy, String next, boolean mayBeParted) {
    String text = Escapes.quote(next);
    String cure = "use field in its place, which stops before " + text;
    if (greedy == Run.SPACES) {
      cure = "leave out one of the two";
    } else if (greedy.takesRest() && greedy != Anchor.REST) {
      cure = "put that in the pattern, or cut its text out first, as in field.as(grok(...))";
    } else if (greedy == Anchor.REST) {
      cure += ", or until(" + text + ") across lines";
    } else if (mayBeParted) {
      cure += ", or .token() on it if skipping() will part the two";
    }
    return new GrammarException(
        greedy
            + " takes all it can and gives nothing back, so it would swallow the "
            + text
            + " after it and never match; "
            + cure);
  }

  private void checkFieldCanTakeText(List<Node> following) {
    for (Node part : following) {
      Node next = untrimmed(part);
      if (Facts.takesAnything(next) && !isConditional(part)) {
        throw new GrammarException(
            "field can only be empty here, as "
                + Printer.brief(next)
                + " after it matches at once; put the text that ends the field between them");
      }
      if (!(next.kind() == NodeKind.OPTIONAL
          || (next instanceof Node.Many many && many.min() == 0))) {
        return;
      }
    }
  }

  private static boolean isConditional(Node node) {
    return node.kind() == NodeKind.WHERE
        || (untrimmed(node) != node && isConditional(node.inner()));
  }

  private void checkNothingIsLost(Node part) {
    Facts.passingParts(part).forEach(this::checkNothingIsLost);
    String name =
        hidesCaptures(part)
            ? hiddenCapture(part, Collections.newSetFromMap(new IdentityHashMap<>()))
            : null;
    if (name != null) {
      throw new GrammarException(
          "the capture \""
              + name
              + "\" would be lost: it is behind "
              + part.kind().scriptName
              + "(), in a part that has no name; name that part, as in {items: "
              + Printer.brief(part)
              + "}");
    }
  }

  private static boolean hidesCaptures(Node node) {
    return node.kind().captures == NodeKind.Captures.HIDDEN;
  }

  private @Nullable String hiddenCapture(Node node, Set<Node> seen) {
    if (node.kind() == NodeKind.CAPTURE) {
      return ((Node.Named) node).name();
    }
    Map<String, ?> own = node instanceof Node.Token token ? token.captures() : null;
    if (own != null) {
      return own.keySet().stream().findFirst().orElse(null);
    }
    if (seen.add(node)) {
      for (Node part : hidesCaptures(node) ? facts.beneath(node) : Facts.passingParts(node)) {
        String name = hiddenCapture(part, seen);
        if (name != null) {
          return name;
        }
      }
    }
    return null;
  }

  /** The rule that does the matching, under whatever only names it or changes its value. */
  private static Node core(Node node) {
    return node.kind().extent == NodeKind.Extent.INNER ? core(node.inner()) : node;
  }

  private static Node untrimmed(Node node) {
    return core(node).kind() == NodeKind.TRIM ? untrimmed(core(node).inner()) : core(node);
  }

  private static Node lastOf(Node node) {
    Node core = core(node);
    if (core.kind() == NodeKind.REPARSE) {
      return lastOf(core.inner());
    }
    return isSeries(core) ? lastOf(core.parts().get(core.parts().size() - 1)) : core;
  }

  private static String prefixOf(Node node) {
    Node core = core(node);
    if (core instanceof Node.Token token) {
      return token.terminal().profile.prefix();
    }
    return isSeries(core) ? prefixOf(core.inner()) : "";
  }

  private static boolean isSeries(Node node) {
    return node.kind().extent == NodeKind.Extent.SERIES && !node.parts().isEmpty();
  }
}
