package dev.thresh.grammar.plan;

import static dev.thresh.grammar.plan.Steps.all;

import dev.thresh.grammar.terminal.Anchor;
import dev.thresh.grammar.tree.Facts;
import dev.thresh.grammar.tree.Node;
import dev.thresh.grammar.tree.NodeKind;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Knows which {@link Trivia} is in force as a rule is planned, and puts its skips in the steps. */
final class TriviaPlanner {
  private final Facts facts;
  private final Procedures procedures;
  private final IdentityHashMap<Node, Trivia> byRule = new IdentityHashMap<>();

  /** What may stand between the tokens of the rule that is being planned. */
  @Nullable Trivia current;

  TriviaPlanner(Facts facts, Procedures procedures) {
    this.facts = facts;
    this.procedures = procedures;
  }

  /** Plans something with other trivia in force, or with none. */
  Step under(@Nullable Trivia inner, Supplier<Step> planning) {
    Trivia outer = current;
    current = inner;
    Step step = planning.get();
    current = outer;
    return step;
  }

  /**
   * Plans a {@code skipping}.
   *
   * @param planTrivia plans the match of the trivia's rule, or of a branch of it
   * @param planInner plans the inner rule, given what follows that
   */
  Step skipping(
      Node node, Step follow, Function<Node, Step> planTrivia, UnaryOperator<Step> planInner) {
    Node rule = node.parts().get(1);
    Trivia inner = byRule.get(rule);
    if (inner == null) {
      inner = new Trivia(rule, facts, planTrivia);
      byRule.put(rule, inner);
    }
    if (inner == current) {
      return planInner.apply(follow);
    }
    Step stop = Steps.nowOrAfter(inner.skip, follow);
    boolean byLines =
        facts.reachable(node).stream().anyMatch(part -> part.kind() == NodeKind.INDENTED);
    Step after = byLines ? LanguageSteps.lastLinesOrSkip(inner) : inner.skip;
    return all(List.of(under(inner, () -> planInner.apply(stop)), after));
  }

  /** A rule's finished step, with the skip that goes before it. */
  Step withSkip(Node node, Step step) {
    Trivia trivia = current;
    boolean isMark = step instanceof Step.Read read && read.terminal() == Anchor.POSITION;
    if (trivia == null || isMark || all(List.of(step)) == Step.NOTHING) {
      return procedures.outlined(step);
    }
    if (trivia.mayPrecede(node)) {
      Step inner = procedures.outlined(trivia.afterSkip(step));
      return new Step.Spaced(trivia.skip, inner, facts.canBeEmpty(node));
    }
    boolean isToken = node.kind() == NodeKind.TOKEN || node.kind() == NodeKind.LEXEME;
    return procedures.outlined(isToken ? trivia.beforeBlank(node, step) : step);
  }

  /** The body of a lazy rule, less the skip that {@link #withSkip} puts before each call. */
  Step withoutSkip(Node lazy, Step body) {
    return current != null && current.mayPrecede(lazy) ? current.afterSkip(body) : body;
  }

  /** Wraps a rule's finished step, keeping its skip outside the wrapper. */
  Step insideSkip(Node node, Step step, UnaryOperator<Step> wrapper) {
    Step wrapped = wrapper.apply(current == null ? step : current.afterSkip(step));
    return current != null && current.mayPrecede(node) ? withSkip(node, wrapped) : wrapped;
  }

  /** The step here, or else after any trivia. */
  Step nowOrAfterSkip(Step step) {
    return current == null ? step : Steps.nowOrAfter(current.skip, step);
  }
}
