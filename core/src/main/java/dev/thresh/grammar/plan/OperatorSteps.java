package dev.thresh.grammar.plan;

import static dev.thresh.grammar.plan.Steps.all;
import static dev.thresh.grammar.plan.Steps.optional;

import dev.thresh.grammar.tape.Operation;
import dev.thresh.grammar.tape.Operation.Fixity;
import dev.thresh.grammar.tree.Node;
import java.util.ArrayList;
import java.util.List;

/**
 * Plans {@code operators} as a flat run of operands and operators. Precedence does not change what
 * matches, so it is left to the reader of the tape.
 *
 * <p>Only a level that does not associate needs structure. With "+" tighter than "&lt;", and "and"
 * looser, what may follow the first operand is built up from the tightest level:
 *
 * <pre>
 *   sum        = ("+" operand)*
 *   comparison = sum ("&lt;" operand sum)?
 *   all        = comparison ("and" operand comparison)*
 * </pre>
 */
final class OperatorSteps {
  private OperatorSteps() {}

  /** The steps, given those of the operand and of each level's operator. */
  static Step plan(Node.Operators operators, Step operand, List<Step> signs, Planner planner) {
    Procedures procedures = planner.procedures;
    List<Operation> levels = operators.levels();
    List<Step> prefixes = new ArrayList<>();
    for (int i = 0; i < levels.size(); i++) {
      if (levels.get(i).fixity() == Fixity.PREFIX) {
        prefixes.add(signs.get(i));
      }
    }
    Step unary =
        prefixes.isEmpty()
            ? operand
            : procedures.outlined(
                new Step.First(List.of(all(List.of(repeat(prefixes, 1), operand)), operand)));
    Step tighter = Step.NOTHING;
    List<Step> tails = new ArrayList<>();
    for (int i = 0; i < levels.size(); i++) {
      Fixity fixity = levels.get(i).fixity();
      Step sign = signs.get(i);
      if (fixity == Fixity.NONE) {
        tighter = procedures.outlined(followedBy(tighter, tails));
        tails = new ArrayList<>();
        Step second =
            planner.refusal(operators.operator(i), "this operator does not chain; use parentheses");
        Step once = all(List.of(sign, unary, tighter, optional(second)));
        tighter = procedures.outlined(all(List.of(tighter, optional(once))));
      } else if (fixity != Fixity.PREFIX) {
        tails.add(all(List.of(sign, fixity.isInfix() ? unary : Step.NOTHING, tighter)));
      }
    }
    return all(List.of(unary, followedBy(tighter, tails)));
  }

  private static Step followedBy(Step tighter, List<Step> tails) {
    return tails.isEmpty() ? tighter : all(List.of(tighter, repeat(tails, 0)));
  }

  private static Step repeat(List<Step> alternatives, int min) {
    return new Step.Repeat(new Step.First(alternatives), Step.NOTHING, min, Integer.MAX_VALUE);
  }
}
