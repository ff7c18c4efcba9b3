package dev.thresh.grammar.tree;

import dev.thresh.grammar.GrammarException;
import dev.thresh.grammar.terminal.Terminal;
import dev.thresh.grammar.terminal.Traits;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** What can be told of rules without input. Remembers its answers; for one thread. */
public final class Facts {
  private static final Set<NodeKind> ROW_MAKERS =
      Set.of(
          NodeKind.TOKEN,
          NodeKind.CAPTURE,
          NodeKind.SEQUENCE,
          NodeKind.GATHER,
          NodeKind.CASES,
          NodeKind.MEMBERS);
  private static final int MOST_RULES = 1_000_000;
  private static final int LONGEST_LAZY_CHAIN = 5_000;

  private final boolean resolves;
  private final IdentityHashMap<Node, Boolean> empty = new IdentityHashMap<>();
  private final IdentityHashMap<Node, Boolean> capturing = new IdentityHashMap<>();
  private final IdentityHashMap<Node, Boolean> needingFollow = new IdentityHashMap<>();

  /**
   * Facts for one grammar.
   *
   * @param resolves whether to look behind {@code lazy}. While a rule is being made its target may
   *     not exist yet, and it then counts as a rule that takes text and captures nothing.
   */
  public Facts(boolean resolves) {
    this.resolves = resolves;
  }

  /** The nodes beneath one, including a lazy rule's target if that may be asked for. */
  public List<Node> beneath(Node node) {
    return resolves && node.kind() == NodeKind.LAZY ? List.of(node.inner()) : node.parts();
  }

  /** Every node that can be reached from this one, itself first. */
  public List<Node> reachable(Node root) {
    Set<Node> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    List<Node> all = new ArrayList<>(List.of(root));
    seen.add(root);
    // Breadth first, so the rounds that meet a lazy rule measure the longest chain of them.
    int roundEnd = 0;
    int lazyRounds = 0;
    boolean counted = false;
    for (int i = 0; i < all.size(); i++) {
      if (i == roundEnd) {
        roundEnd = all.size();
        counted = false;
      }
      if (all.get(i).kind() == NodeKind.LAZY && !counted) {
        counted = true;
        lazyRounds++;
      }
      for (Node part : beneath(all.get(i))) {
        if (seen.add(part)) {
          all.add(part);
        }
      }
      if (all.size() > MOST_RULES || lazyRounds > LONGEST_LAZY_CHAIN) {
        throw new GrammarException(
            "the grammar has more than "
                + (all.size() > MOST_RULES
                    ? MOST_RULES + " rules"
                    : LONGEST_LAZY_CHAIN + " lazy rules in a chain")
                + ", and never ends if each function of lazy() makes another; keep the rule in a"
                + " variable and return that, or stop at some depth");
      }
    }
    return all;
  }

  /** The traits of all that the rule reaches. */
  public Traits traitsOf(Node root) {
    return reachable(root).stream().map(this::ownTraits).reduce(Traits.NONE, Traits::and);
  }

  private Traits ownTraits(Node node) {
    return switch (node.kind()) {
      case TOKEN -> ((Node.Token) node).terminal().traits();
      case MAP -> Traits.CALLS_FOR_VALUES;
      case WHERE -> Traits.CALLS_WHILE_MATCHING;
      case LOCATED -> Traits.NEEDS_LINE_NUMBERS;
      case COUNTED -> computesItsValue(node.inner()) ? Traits.CALLS_WHILE_MATCHING : Traits.NONE;
      case SKIPPING, LEXEME, RECOVER, INDENTED -> Traits.NONE;
      case OPERATORS ->
          ((Node.Operators) node).levels().stream().anyMatch(level -> level.apply() != null)
              ? Traits.CALLS_FOR_VALUES
              : Traits.NONE;
      case PHRASE, FIELD, UNTIL, SEQUENCE, TUPLE, CAPTURE, CHOICE, OPTIONAL, MANY -> Traits.NONE;
      case AHEAD, NOT, GATHER, EVERY, PAIRS, JOIN, TABLES, CONSTANT, TEXT, LABEL, TRIM ->
          Traits.NONE;
      case REPARSE, BETWEEN, LAZY, CASES, MEMBERS -> Traits.NONE;
    };
  }

  private boolean computesItsValue(Node root) {
    return reachable(root).stream()
        .anyMatch(node -> node.kind() != NodeKind.COUNTED && ownTraits(node).callsForValues());
  }

  /** Whether the rule reaches such a terminal. */
  public boolean hasTerminal(Node root, Predicate<Terminal> test) {
    return reachable(root).stream()
        .anyMatch(node -> node instanceof Node.Token token && test.test(token.terminal()));
  }

  /** Whether the rule can match nothing. {@code lineEnd} and template text count as taking text. */
  public boolean canBeEmpty(Node node) {
    // Only left recursion meets the provisional answer, and that is refused.
    Boolean known = empty.putIfAbsent(node, false);
    if (known == null) {
      known = findCanBeEmpty(node);
      empty.put(node, known);
    }
    return known;
  }

  private boolean findCanBeEmpty(Node node) {
    return switch (node.kind()) {
      case TOKEN -> ((Node.Token) node).terminal().profile.canBeEmpty();
      case FIELD, UNTIL, GATHER, EVERY, OPTIONAL, AHEAD, NOT -> true;
      case MEMBERS -> false;
      case CHOICE, CASES, LAZY -> beneath(node).stream().anyMatch(this::canBeEmpty);
      case PHRASE, SEQUENCE, TUPLE, BETWEEN, REPARSE -> allCanBeEmpty(node.parts());
      case CAPTURE, MAP, PAIRS, JOIN, TABLES, CONSTANT, TEXT, WHERE, LABEL, TRIM, OPERATORS ->
          canBeEmpty(node.inner());
      case SKIPPING, LEXEME, LOCATED, RECOVER, INDENTED, COUNTED -> canBeEmpty(node.inner());
      case MANY -> {
        int min = ((Node.Many) node).min();
        yield min == 0 || (min == 1 ? canBeEmpty(node.inner()) : allCanBeEmpty(node.parts()));
      }
    };
  }

  private boolean allCanBeEmpty(List<Node> parts) {
    for (Node part : parts) {
      if (!canBeEmpty(part)) {
        return false;
      }
    }
    return true;
  }

  /** Whether the node takes text whatever it is, up to some place of its own choosing. */
  static boolean takesAnything(Node node) {
    return node.kind().extent == NodeKind.Extent.ANYTHING
        || (node instanceof Node.Token token && token.terminal().takesRest());
  }

  /** The parts whose captures pass outward through this node. */
  static List<Node> passingParts(Node node) {
    if (node.kind() == NodeKind.REPARSE || node.kind() == NodeKind.COUNTED) {
      return List.of(node.parts().get(1));
    }
    if (node.kind() == NodeKind.SKIPPING || node.kind() == NodeKind.RECOVER) {
      return List.of(node.inner());
    }
    return node.kind().captures == NodeKind.Captures.PASSED ? node.parts() : List.of();
  }

  /** Whether the rule gives captures to a sequence that holds it. */
  public boolean captures(Node node) {
    return node.kind() == NodeKind.CAPTURE
        || node.kind() == NodeKind.CASES
        || (node instanceof Node.Token token && token.captures() != null)
        || anyOf(node, passingParts(node), capturing, this::captures);
  }

  /** Whether the rule's own value is the row of its captures. */
  public boolean makesRow(Node node) {
    return node.kind() == NodeKind.CHOICE
        ? node.parts().stream().allMatch(this::captures)
        : ROW_MAKERS.contains(node.kind()) && captures(node);
  }

  /** Whether a {@code field} or a {@code recover} in the rule looks outward, to what follows it. */
  public boolean needsFollow(Node node) {
    if (node.kind() == NodeKind.RECOVER) {
      return true;
    }
    if (node.kind().fields != NodeKind.Fields.OPEN) {
      return node.kind() == NodeKind.FIELD;
    }
    List<Node> parts = node.kind() == NodeKind.REPARSE ? List.of(node.inner()) : node.parts();
    return anyOf(node, parts, needingFollow, this::needsFollow);
  }

  /** Whether a sequence leaves the rule out of its value. */
  public static boolean isSilent(Node node) {
    return switch (node.kind()) {
      case TOKEN -> ((Node.Token) node).silent();
      case PHRASE, AHEAD, NOT -> true;
      case SKIPPING, LEXEME, RECOVER -> isSilent(node.inner());
      case LOCATED, INDENTED, COUNTED -> false;
      case LABEL, SEQUENCE -> node.parts().stream().allMatch(Facts::isSilent);
      case FIELD, UNTIL, TUPLE, CAPTURE, CHOICE, OPTIONAL, MANY, GATHER, EVERY, MAP -> false;
      case PAIRS, JOIN, TABLES, CONSTANT, TEXT, WHERE, TRIM, REPARSE, BETWEEN, OPERATORS, LAZY ->
          false;
      case CASES, MEMBERS -> false;
    };
  }

  private static boolean anyOf(
      Node node, List<Node> parts, Map<Node, Boolean> answers, Predicate<Node> test) {
    Boolean known = answers.get(node);
    if (known == null) {
      known = false;
      for (int i = 0; i < parts.size() && !known; i++) {
        known = test.test(parts.get(i));
      }
      answers.put(node, known);
    }
    return known;
  }
}
