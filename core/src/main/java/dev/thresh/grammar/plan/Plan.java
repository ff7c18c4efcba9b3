package dev.thresh.grammar.plan;

import dev.thresh.grammar.ValueType;
import dev.thresh.grammar.terminal.NextPart;
import dev.thresh.grammar.terminal.Terminal;
import dev.thresh.grammar.terminal.Traits;
import dev.thresh.grammar.token.CaseName;
import dev.thresh.grammar.tree.Facts;
import dev.thresh.grammar.tree.Mistakes;
import dev.thresh.grammar.tree.Node;
import dev.thresh.grammar.tree.Types;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A checked rule, as steps.
 *
 * @param type of the rule's whole value
 * @param spellsLineBreak whether a literal or a pattern in it has a line break
 * @param recovers whether it may go on after an error
 * @param procedures how many results of procedures and tests an engine may have to remember
 * @param seeks the same for seeks
 * @param gatherParts the parts of its gathers as written, by the id of their {@link Step.Find}
 * @param cases those whose names it writes, by their id
 */
public record Plan(
    Step root,
    EndCondition end,
    ValueType type,
    Traits traits,
    boolean spellsLineBreak,
    boolean recovers,
    int procedures,
    int seeks,
    List<String> gatherParts,
    List<CaseName> cases) {
  /** What the steps write to the tape. */
  public enum Goal {
    /** The rule's value. */
    VALUE,
    /** Nothing. */
    MATCH,
    /** A list of the values of all the rule's matches that take text. */
    ALL_MATCHES
  }

  /**
   * Resolves the rule's lazy parts, checks it, and plans it.
   *
   * @param columns if the value is a row, the only columns that it needs; null for all
   */
  public static Plan of(Node rule, Goal goal, EndCondition end, @Nullable List<String> columns) {
    var facts = new Facts(true);
    var types = new Types(facts, false);
    Mistakes.checkAll(rule, facts);
    Traits traits = facts.traitsOf(rule);
    ValueType type = types.typeOf(rule);
    var planner = new Planner(facts, types, traits.callsForValues(), end);
    Step body = planner.planRoot(rule, goal, columns);
    // The second pass copies steps, so it is left out where it would change nothing.
    if (facts.hasTerminal(
        rule,
        terminal ->
            (planner.searches && terminal.profile.edges() != null)
                || terminal.before(NextPart.ALL) != terminal)) {
      body = EdgePlanner.fit(body, planner.procedures);
    }
    // The last line of an indented text is likely to end with a line break.
    EndCondition last = planner.indents && end == EndCondition.INPUT ? EndCondition.DOCUMENT : end;
    return new Plan(
        Steps.all(List.of(body, last.step())),
        end,
        type,
        traits,
        planner.indents || facts.hasTerminal(rule, Terminal::spellsLineBreak),
        planner.recovers,
        planner.procedures.count,
        planner.procedures.seeks,
        List.copyOf(planner.gatherParts),
        List.copyOf(planner.cases));
  }
}
