package dev.thresh.grammar.tree;

import dev.thresh.grammar.GrammarException;
import dev.thresh.grammar.Literals;
import dev.thresh.grammar.Rule;
import dev.thresh.grammar.Rules;
import dev.thresh.grammar.ValueType;
import dev.thresh.grammar.pattern.CapturingPattern;
import dev.thresh.grammar.tape.Operation;
import dev.thresh.grammar.terminal.Literal;
import dev.thresh.grammar.terminal.Terminal;
import dev.thresh.grammar.token.Quoted;
import dev.thresh.source.Whitespace;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A rule as it was written. Nodes share parts, so they are compared by identity, never by value.
 */
public sealed interface Node {
  /** What a pass over the grammar switches on. */
  NodeKind kind();

  /** The nodes directly beneath this one. A {@link Lazy} has none. */
  List<Node> parts();

  /** The first part, which of most kinds is the only one. */
  default Node inner() {
    return parts().get(0);
  }

  /** A node that its kind and its parts describe fully, such as a choice or an optional. */
  static Node of(NodeKind kind, List<Node> parts) {
    return new Plain(kind, parts);
  }

  /** The same, for parts that are not in a list yet. */
  static Node of(NodeKind kind, Node... parts) {
    return new Plain(kind, List.of(parts));
  }

  /** See {@link #of}. */
  record Plain(NodeKind kind, List<Node> parts) implements Node {}

  /** A node with one part, and something more to say about it. */
  sealed interface Wrapper extends Node {
    @Override
    Node inner();

    @Override
    default List<Node> parts() {
      return List.of(inner());
    }
  }

  /** A terminal. A sequence leaves a silent one out of its value. */
  record Token(Terminal terminal, boolean silent) implements Node {
    @Override
    public NodeKind kind() {
      return NodeKind.TOKEN;
    }

    /** The captures, if it is a pattern that has its own; else null. */
    public @Nullable Map<String, ValueType> captures() {
      return terminal instanceof CapturingPattern
          ? ((ValueType.RowOf) terminal.profile.type()).columns()
          : null;
    }

    boolean isGrok() {
      return terminal instanceof CapturingPattern && terminal.takesRest();
    }

    /** The text, if it is a literal or a keyword. */
    public @Nullable String exactText() {
      return terminal instanceof Literal ? terminal.profile.prefix() : null;
    }

    @Override
    public List<Node> parts() {
      return List.of();
    }
  }

  /** The text between two holes of a template, which is one part of its sequence. */
  record Phrase(String text, List<Node> parts) implements Node {
    @Override
    public NodeKind kind() {
      return NodeKind.PHRASE;
    }
  }

  /** A capture or a label. */
  record Named(NodeKind kind, String name, Node inner) implements Wrapper {}

  /** See {@link Rules#many}. */
  record Many(Node inner, @Nullable Node separator, int min, int max) implements Node {
    @Override
    public NodeKind kind() {
      return NodeKind.MANY;
    }

    @Override
    public List<Node> parts() {
      return separator == null ? List.of(inner) : List.of(inner, separator);
    }
  }

  /** See {@link Rules#cases}. Each part has a name, which the key's column gets. */
  record Cases(String key, List<String> names, List<Node> parts) implements Node {
    @Override
    public NodeKind kind() {
      return NodeKind.CASES;
    }
  }

  /** See {@link Rules#jsonObject}. Each part reads the value of the member with its name. */
  record Members(List<String> names, List<Node> parts) implements Node {
    /** The members, where a rule that captures nothing is captured under its member's name. */
    public static Members capturing(List<String> names, List<Node> rules) {
      var facts = new Facts(false);
      List<Node> parts = new ArrayList<>(rules);
      for (int i = 0; i < parts.size(); i++) {
        if (!facts.captures(parts.get(i))) {
          parts.set(i, new Named(NodeKind.CAPTURE, names.get(i), parts.get(i)));
        }
      }
      return new Members(names, List.copyOf(parts));
    }

    @Override
    public NodeKind kind() {
      return NodeKind.MEMBERS;
    }
  }

  /** See {@link Rule#map}. */
  record Mapped(Node inner, Function<@Nullable Object, @Nullable Object> function)
      implements Wrapper {
    @Override
    public NodeKind kind() {
      return NodeKind.MAP;
    }
  }

  /** See {@link Rule#toObject}. Of a repeated key, it keeps a list of all values, or the last. */
  record Pairs(Node inner, boolean keepsAll) implements Wrapper {
    @Override
    public NodeKind kind() {
      return NodeKind.PAIRS;
    }
  }

  /** See {@link Rule#join}. */
  record Joined(Node inner, String separator) implements Wrapper {
    @Override
    public NodeKind kind() {
      return NodeKind.JOIN;
    }
  }

  /** See {@link Rule#value}. */
  record Constant(Node inner, @Nullable Object value) implements Wrapper {
    @Override
    public NodeKind kind() {
      return NodeKind.CONSTANT;
    }
  }

  /** See {@link Rule#where}. */
  record Where(Node inner, Predicate<@Nullable Object> test, @Nullable String message)
      implements Wrapper {
    @Override
    public NodeKind kind() {
      return NodeKind.WHERE;
    }
  }

  /** See {@link Rule#trim}; or, for source code, {@link Literals#trim}. */
  record Trim(Node inner, Whitespace left, Whitespace right, boolean source) implements Wrapper {
    @Override
    public NodeKind kind() {
      return NodeKind.TRIM;
    }

    /** The same blanks around another node. */
    public Trim around(Node other) {
      return new Trim(other, left, right, source);
    }
  }

  /** See {@link Rule#as}: the second rule parses the text that the inner one took. */
  record Reparse(Node inner, Node second) implements Node {
    @Override
    public NodeKind kind() {
      return NodeKind.REPARSE;
    }

    @Override
    public List<Node> parts() {
      return List.of(inner, second);
    }

    /** The string whose unescaped text is parsed, if the inner rule is one. */
    public @Nullable Quoted quoted() {
      Node core = inner;
      while (Set.of(NodeKind.WHERE, NodeKind.LABEL, NodeKind.LEXEME).contains(core.kind())) {
        core = core.inner();
      }
      return core instanceof Token token && token.terminal() instanceof Quoted string
          ? string
          : null;
    }
  }

  /** See {@link Rules#operators}. The parts are the operand, then each level's operator. */
  record Operators(List<Node> parts, List<Operation> levels) implements Node {
    @Override
    public NodeKind kind() {
      return NodeKind.OPERATORS;
    }

    /** The rule for the operators of a level, counted from 0. */
    public Node operator(int level) {
      return parts.get(level + 1);
    }
  }

  /** See {@link Rules#lazy}. */
  final class Lazy implements Node {
    private final Supplier<Node> supplier;
    private @Nullable Node target;
    private boolean resolving;

    /** The rule that the supplier will give. */
    public Lazy(Supplier<Node> supplier) {
      this.supplier = supplier;
    }

    /** The rule, asking the supplier the first time. */
    @Override
    public synchronized Node inner() {
      if (target == null) {
        if (resolving) {
          throw new GrammarException(
              "lazy(): the function uses the rule that it is making; it should only return it");
        }
        resolving = true;
        try {
          target = supplier.get();
        } finally {
          resolving = false;
        }
      }
      return target;
    }

    @Override
    public NodeKind kind() {
      return NodeKind.LAZY;
    }

    @Override
    public List<Node> parts() {
      return List.of();
    }
  }
}
