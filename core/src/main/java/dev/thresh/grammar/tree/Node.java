package dev.thresh.grammar.tree;

import dev.thresh.grammar.GrammarException;
import dev.thresh.grammar.Literals;
import dev.thresh.grammar.Rule;
import dev.thresh.grammar.Rules;
import dev.thresh.grammar.terminal.Quoted;
import dev.thresh.grammar.terminal.Terminal;
import dev.thresh.source.Whitespace;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A rule as it was written. Nodes share parts, so they are compared by identity, never by value.
 */
public sealed interface Node {
  /** The nodes directly beneath this one. A {@link Lazy} has none. */
  List<Node> parts();

  /** A node with one part. */
  sealed interface Wrapper extends Node {
    /** That part. */
    Node inner();

    @Override
    default List<Node> parts() {
      return List.of(inner());
    }
  }

  /** A terminal. A sequence leaves a silent one out of its value. */
  record Token(Terminal terminal, boolean silent) implements Node {
    @Override
    public List<Node> parts() {
      return List.of();
    }
  }

  /** The text between two holes of a template, which is one part of its sequence. */
  record Phrase(String text, List<Node> parts) implements Node {}

  /** See {@link Rules#field}. */
  record Field() implements Node {
    @Override
    public List<Node> parts() {
      return List.of();
    }
  }

  /** See {@link Rules#until}. */
  record Until(Node inner) implements Wrapper {}

  /** Parts in turn. A tuple's value is always the list of all their values. */
  record Sequence(List<Node> parts, boolean tuple) implements Node {}

  /** See {@link Rule#named}. */
  record Capture(String name, Node inner) implements Wrapper {}

  /** See {@link Rules#choice}. */
  record Choice(List<Node> parts) implements Node {}

  /** See {@link Rules#optional}. */
  record Maybe(Node inner) implements Wrapper {}

  /** See {@link Rules#many}. */
  record Many(Node item, @Nullable Node separator, int min, int max) implements Node {
    @Override
    public List<Node> parts() {
      return separator == null ? List.of(item) : List.of(item, separator);
    }
  }

  /** {@link Rules#ahead} if a match is wanted, else {@link Rules#not}. */
  record Look(Node inner, boolean wanted) implements Wrapper {}

  /** See {@link Rules#gather}. */
  record Gather(List<Node> parts) implements Node {}

  /** See {@link Rules#every}. For {@link Rule#findAll}, the rule may be able to match nothing. */
  record Every(Node inner, boolean mayBeEmpty) implements Wrapper {}

  /** A function of the value: the user's callback, or one of ours that any thread may run. */
  record Convert(
      Node inner, Function<@Nullable Object, @Nullable Object> function, boolean callback)
      implements Wrapper {}

  /** See {@link Rule#toObject}. */
  record Pairs(Node inner) implements Wrapper {}

  /** See {@link Rule#value}. */
  record Constant(Node inner, @Nullable Object value) implements Wrapper {}

  /** See {@link Rule#text}. */
  record Text(Node inner) implements Wrapper {}

  /** See {@link Rule#where}. */
  record Where(Node inner, Predicate<@Nullable Object> test) implements Wrapper {}

  /** See {@link Rule#label}. */
  record Label(Node inner, String name) implements Wrapper {}

  /** See {@link Rule#trim}; or, for source code, {@link Literals#trim}. */
  record Trim(Node inner, Whitespace left, Whitespace right, boolean source) implements Wrapper {
    /** The same blanks around another node. */
    public Trim around(Node other) {
      return new Trim(other, left, right, source);
    }
  }

  /** See {@link Rule#as}. */
  record Reparse(Node outer, Node inner) implements Node {
    /** The string whose unescaped text is parsed, if the outer rule is one. */
    public @Nullable Quoted quoted() {
      Node core = outer;
      while (core instanceof Where || core instanceof Label) {
        core = core.parts().get(0);
      }
      return core instanceof Token token && token.terminal() instanceof Quoted string
          ? string
          : null;
    }

    @Override
    public List<Node> parts() {
      return List.of(outer, inner);
    }
  }

  /** See {@link Rule#between}. */
  record Between(Node open, Node inner, Node close) implements Node {
    @Override
    public List<Node> parts() {
      return List.of(open, inner, close);
    }
  }

  /** See {@link Rules#operators}. */
  record Operators(Node operand, List<Operator> levels) implements Node {
    @Override
    public List<Node> parts() {
      return Stream.concat(Stream.of(operand), levels.stream().map(Operator::rule)).toList();
    }
  }

  /** One level of {@link Operators}. */
  record Operator(Fixity fixity, Node rule, @Nullable Apply apply) {}

  /** Where an operator stands. */
  enum Fixity {
    LEFT,
    RIGHT,
    PREFIX,
    POSTFIX;

    /** Whether it stands between two operands. */
    public boolean isInfix() {
      return this == LEFT || this == RIGHT;
    }
  }

  /** Works out one operation. */
  interface Apply {
    /** The value of the operator on its one or two operands. */
    @Nullable Object apply(@Nullable Object operator, List<@Nullable Object> operands);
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
    public synchronized Node target() {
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
    public List<Node> parts() {
      return List.of();
    }
  }
}
