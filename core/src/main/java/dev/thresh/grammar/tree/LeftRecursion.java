package dev.thresh.grammar.tree;

import dev.thresh.grammar.GrammarException;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;

/** Finds a rule that can reach itself before it has taken any text. */
final class LeftRecursion {
  private final Facts facts;

  // True while a node is on the path being walked, false once it is known to be clear.
  private final IdentityHashMap<Node, Boolean> open = new IdentityHashMap<>();

  private LeftRecursion(Facts facts) {
    this.facts = facts;
  }

  static void refuse(List<Node> nodes, Facts facts) {
    var search = new LeftRecursion(facts);
    nodes.stream().filter(node -> node instanceof Node.Lazy).forEach(search::visit);
  }

  private void visit(Node node) {
    Boolean onPath = open.putIfAbsent(node, true);
    if (onPath == null) {
      firstParts(node).forEach(this::visit);
      open.put(node, false);
    } else if (onPath) {
      Node shown = node instanceof Node.Lazy lazy ? lazy.target() : node;
      throw new GrammarException(
          "left recursion: "
              + Printer.brief(shown)
              + " can reach itself before it has taken any text, so it would never end; use operators() for an expression, or many() for a list");
    }
  }

  /** The parts that can be tried where the node starts. */
  private List<Node> firstParts(Node node) {
    if (node instanceof Node.Operators operators) {
      List<Node> first = new ArrayList<>(List.of(operators.operand()));
      for (Node.Operator level : operators.levels()) {
        if (level.fixity() == Node.Fixity.PREFIX || facts.canBeEmpty(operators.operand())) {
          first.add(level.rule());
        }
      }
      return first;
    }
    if (node instanceof Node.Reparse reparse
        && (reparse.quoted() != null || reparse.outer() instanceof Node.Token)) {
      // The inner rule may read less text than there was; if it never does, the nesting limit ends
      // it.
      return List.of();
    }
    if (node instanceof Node.Sequence
        || node instanceof Node.Between
        || node instanceof Node.Many) {
      List<Node> parts = node.parts();
      for (int i = 0; i < parts.size(); i++) {
        if (!facts.canBeEmpty(parts.get(i))) {
          return parts.subList(0, i + 1);
        }
      }
    }
    return facts.beneath(node);
  }
}
