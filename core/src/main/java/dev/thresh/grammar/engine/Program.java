package dev.thresh.grammar.engine;

import dev.thresh.grammar.ValueType;
import dev.thresh.grammar.tree.Facts;
import dev.thresh.grammar.tree.Mistakes;
import dev.thresh.grammar.tree.Node;
import dev.thresh.grammar.tree.Types;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A checked and planned rule. Shared between threads, each of which runs it with a {@link Runner}.
 */
public final class Program {
  private final Step root;
  private final Ending ending;
  private final ValueType type;
  private final boolean hasCallback;
  private final boolean hasTest;
  private final int procedures;
  private final int seeks;
  private final List<String> gatherParts;

  private Program(Node rule, Ending ending, boolean values, @Nullable List<String> columns) {
    var facts = new Facts(true);
    var types = new Types(facts);
    Mistakes.checkAll(rule, facts);
    hasCallback = facts.hasCallback(rule);
    hasTest = facts.reachable(rule).stream().anyMatch(node -> node instanceof Node.Where);
    type = types.typeOf(rule);
    var planner = new Planner(facts, types, hasCallback);
    Step body =
        values
            ? planner.planValue(rule, facts.makesRow(rule) ? columns : null)
            : planner.planMatch(rule);
    root = Planner.all(List.of(body, ending.step()));
    this.ending = ending;
    procedures = planner.procedures;
    seeks = planner.seeks;
    gatherParts = List.copyOf(planner.gatherParts);
  }

  /** The program that writes the rule's value. */
  public static Program ofValue(Node rule, Ending ending) {
    return planned(rule, ending, true, null);
  }

  /** The same, but if the value is a row it may have these columns only. */
  public static Program ofColumns(Node rule, Ending ending, List<String> columns) {
    return planned(rule, ending, true, columns);
  }

  /** The program that writes a list of all the rule's matches that take text. */
  static Program ofAllMatches(Node rule) {
    return ofValue(new Node.Every(rule, true), Ending.INPUT);
  }

  /** The program that only tells whether the rule matches. */
  public static Program ofMatch(Node rule, Ending ending) {
    return planned(rule, ending, false, null);
  }

  private static Program planned(
      Node rule, Ending ending, boolean values, @Nullable List<String> columns) {
    try {
      return new Program(rule, ending, values, columns);
    } catch (StackOverflowError tooDeep) {
      throw RuleHandle.tooDeep();
    }
  }

  /** The first step. */
  public Step root() {
    return root;
  }

  /** The type of the rule's whole value. */
  public ValueType type() {
    return type;
  }

  /** Whether making the value runs the user's code, which must happen in order on one thread. */
  public boolean hasCallback() {
    return hasCallback;
  }

  /** Whether matching runs the user's code, which keeps it on the caller's thread. */
  public boolean hasTest() {
    return hasTest;
  }

  /** The parts of its gathers, as written, by the id of their {@link Step.Find}. */
  public List<String> gatherParts() {
    return gatherParts;
  }

  Ending ending() {
    return ending;
  }

  int procedures() {
    return procedures;
  }

  int seeks() {
    return seeks;
  }
}
