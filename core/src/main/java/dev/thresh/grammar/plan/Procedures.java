package dev.thresh.grammar.plan;

import java.util.IdentityHashMap;

/** Makes one plan's procedures, and numbers the steps whose results an engine may remember. */
final class Procedures {
  /** A larger step becomes a procedure, so that sharing it cannot multiply the work. */
  private static final int LARGEST_INLINE = 150;

  private final IdentityHashMap<Step, Integer> weights = new IdentityHashMap<>();

  /** The next id for a procedure or a test. */
  int count;

  /** The next id for a seek. */
  int seeks;

  /** The step itself if it is small, or else a call to it. */
  Step outlined(Step step) {
    if (weight(step) <= LARGEST_INLINE) {
      return step;
    }
    var procedure = new Step.Procedure(count++, false);
    procedure.define(step);
    return new Step.Call(procedure);
  }

  private int weight(Step step) {
    Integer known = weights.get(step);
    if (known == null) {
      int sum = 1;
      for (Step part : step.parts()) {
        sum += Math.min(weight(part), LARGEST_INLINE);
      }
      known = sum;
      weights.put(step, known);
    }
    return known;
  }
}
