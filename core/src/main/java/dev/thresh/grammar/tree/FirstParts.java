package dev.thresh.grammar.tree;

import dev.thresh.grammar.tape.Operation;
import dev.thresh.grammar.terminal.Anchor;
import java.util.ArrayList;
import java.util.List;

/** Finds the parts of a rule that can be tried where the rule itself starts. */
public final class FirstParts {
  private FirstParts() {}

  /** Those directly beneath the node. */
  public static List<Node> of(Node node, Facts facts) {
    return switch (node.kind()) {
      case SEQUENCE, TUPLE, BETWEEN, MANY, PHRASE, COUNTED ->
          throughFirstRequired(node.parts(), facts);
      case OPERATORS -> operandAndPrefixes((Node.Operators) node, facts);
      // After a token, the second rule may get less text than there was. If it never does, the
      // nesting limit ends it.
      case REPARSE ->
          ((Node.Reparse) node).quoted() != null || node.inner().kind() == NodeKind.TOKEN
              ? List.of(node.inner())
              : node.parts();
      case TOKEN, FIELD, UNTIL, CAPTURE, CHOICE, OPTIONAL, AHEAD, NOT, GATHER -> node.parts();
      case SKIPPING, LEXEME, LOCATED -> node.parts();
      case RECOVER -> List.of(node.inner());
      case MEMBERS, INDENTED -> List.of();
      case CASES, EVERY, MAP, PAIRS, JOIN, TABLES, CONSTANT, TEXT, WHERE, LABEL, TRIM, LAZY ->
          facts.beneath(node);
    };
  }

  /** The same, less the trivia of a {@code skipping} and the second rule of an {@code as}. */
  public static List<Node> takingText(Node node, Facts facts) {
    return node.kind() == NodeKind.SKIPPING || node.kind() == NodeKind.REPARSE
        ? List.of(node.inner())
        : of(node, facts);
  }

  /**
   * Whether each match of the rule starts with a grok. That seeks by itself, so a search tries such
   * a rule once: tried at each position, it would find its {@code ^} everywhere.
   */
  public static boolean areGrok(Node node, Facts facts) {
    if (node instanceof Node.Token token) {
      return token.isGrok();
    } else if (node.kind() == NodeKind.NOT) {
      return false;
    }
    List<Node> first =
        takingText(node, facts).stream()
            .filter(
                part -> !(part instanceof Node.Token mark && mark.terminal() == Anchor.POSITION))
            .toList();
    return !first.isEmpty() && first.stream().allMatch(part -> areGrok(part, facts));
  }

  private static List<Node> throughFirstRequired(List<Node> parts, Facts facts) {
    int count = 0;
    while (count < parts.size() && facts.canBeEmpty(parts.get(count))) {
      count++;
    }
    return parts.subList(0, Math.min(count + 1, parts.size()));
  }

  private static List<Node> operandAndPrefixes(Node.Operators operators, Facts facts) {
    List<Node> first = new ArrayList<>(List.of(operators.inner()));
    for (int i = 0; i < operators.levels().size(); i++) {
      if (operators.levels().get(i).fixity() == Operation.Fixity.PREFIX
          || facts.canBeEmpty(operators.inner())) {
        first.add(operators.operator(i));
      }
    }
    return first;
  }
}
