package dev.thresh.grammar;

import dev.thresh.grammar.engine.RuleHandle;
import dev.thresh.grammar.tape.Values;
import dev.thresh.grammar.tree.Node;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** One level of precedence for {@link Rules#operators}. Immutable. */
@SuppressWarnings("UnusedTypeParameter") // It ties the levels to their operand's type.
public final class Level<T extends @Nullable Object> {
  /** Works out an infix operation. */
  @FunctionalInterface
  public interface Infix<O extends @Nullable Object, T extends @Nullable Object> {
    /** The value of {@code left operator right}. */
    T apply(O operator, T left, T right);
  }

  private final Node.Operator operator;

  private Level(Node.Fixity fixity, Rule<?> rule, Node.@Nullable Apply apply) {
    operator = new Node.Operator(fixity, RuleHandle.nodeOf(rule), apply);
  }

  /** Infix operators that group to the left. */
  public static <O extends @Nullable Object, T extends @Nullable Object> Level<T> left(
      Rule<O> operator, Infix<O, T> apply) {
    return new Level<>(Node.Fixity.LEFT, operator, binary(apply));
  }

  /** The same, giving a {@link Row} of {@code op} and {@code operands}. */
  public static Level<Object> left(Rule<?> operator) {
    return new Level<>(Node.Fixity.LEFT, operator, null);
  }

  /** Infix operators that group to the right. */
  public static <O extends @Nullable Object, T extends @Nullable Object> Level<T> right(
      Rule<O> operator, Infix<O, T> apply) {
    return new Level<>(Node.Fixity.RIGHT, operator, binary(apply));
  }

  /** The same, giving a {@link Row} of {@code op} and {@code operands}. */
  public static Level<Object> right(Rule<?> operator) {
    return new Level<>(Node.Fixity.RIGHT, operator, null);
  }

  /** Operators before an operand. One may start any operand, so {@code 2 ^ -x} parses. */
  public static <O extends @Nullable Object, T extends @Nullable Object> Level<T> prefix(
      Rule<O> operator, BiFunction<O, T, T> apply) {
    return new Level<>(Node.Fixity.PREFIX, operator, unary(apply));
  }

  /** The same, giving a {@link Row} of {@code op} and {@code operands}. */
  public static Level<Object> prefix(Rule<?> operator) {
    return new Level<>(Node.Fixity.PREFIX, operator, null);
  }

  /** Operators after an operand. */
  public static <O extends @Nullable Object, T extends @Nullable Object> Level<T> postfix(
      Rule<O> operator, BiFunction<O, T, T> apply) {
    return new Level<>(Node.Fixity.POSTFIX, operator, unary(apply));
  }

  /** The same, giving a {@link Row} of {@code op} and {@code operands}. */
  public static Level<Object> postfix(Rule<?> operator) {
    return new Level<>(Node.Fixity.POSTFIX, operator, null);
  }

  Node.Operator operator() {
    return operator;
  }

  private static <O extends @Nullable Object, T extends @Nullable Object> Node.Apply binary(
      Infix<O, T> apply) {
    return (operator, operands) ->
        apply.apply(
            Values.<O>cast(operator),
            Values.<T>cast(operands.get(0)),
            Values.<T>cast(operands.get(1)));
  }

  private static <O extends @Nullable Object, T extends @Nullable Object> Node.Apply unary(
      BiFunction<O, T, T> apply) {
    return (operator, operands) ->
        apply.apply(Values.<O>cast(operator), Values.<T>cast(operands.get(0)));
  }
}
