package dev.thresh.grammar.compile;

import dev.thresh.grammar.engine.Step;
import dev.thresh.grammar.terminal.Terminal;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;

/** Which bytes a step can succeed before, so that choices and searches need not try the others. */
final class Starts {
  private static final int SYMBOLS = Terminal.END + 1;

  /** The next bytes with which a step may take text, and those before which it may take none. */
  private record Sets(BitSet takes, BitSet passes) {
    BitSet either() {
      var union = (BitSet) takes.clone();
      union.or(passes);
      return union;
    }
  }

  private final IdentityHashMap<Object, Sets> known = new IdentityHashMap<>();

  /** The next bytes, {@link Terminal#END} among them, before which the step might succeed. */
  BitSet of(Step step) {
    return sets(step).either();
  }

  private Sets sets(Step step) {
    Object key =
        step instanceof Step.Read read
            ? read.terminal()
            : step instanceof Step.Call call ? call.procedure() : step;
    // A procedure that meets itself learns nothing from the provisional answer.
    Sets sets = known.putIfAbsent(key, new Sets(all(), all()));
    if (sets == null) {
      sets = find(step);
      known.put(key, sets);
    }
    return sets;
  }

  private Sets find(Step step) {
    if (step instanceof Step.Read read) {
      var sets = new Sets(new BitSet(), new BitSet());
      for (int next = 0; next < SYMBOLS; next++) {
        sets.takes.set(next, next != Terminal.END && read.terminal().canStartWith(next));
        sets.passes.set(next, read.terminal().canPassBefore(next));
      }
      return sets;
    } else if (step instanceof Step.All) {
      return inTurn(step.parts());
    } else if (step instanceof Step.First) {
      var sets = new Sets(new BitSet(), new BitSet());
      for (Step part : step.parts()) {
        sets.takes.or(sets(part).takes);
        sets.passes.or(sets(part).passes);
      }
      return sets;
    } else if (step instanceof Step.Repeat repeat) {
      Sets item = sets(repeat.item());
      return new Sets(
          item.passes.isEmpty() ? item.takes : all(), repeat.min() == 0 ? all() : item.passes);
    } else if (step instanceof Step.Call call) {
      return sets(call.procedure().body());
    } else if (step instanceof Step.Look look) {
      return new Sets(new BitSet(), look.wanted() ? of(look.inner()) : all());
    } else if (step instanceof Step.Put) {
      return new Sets(new BitSet(), all());
    } else if (step instanceof Step.Seek
        || step instanceof Step.Find
        || step instanceof Step.FindAll) {
      return new Sets(all(), all());
    }
    return sets(step.parts().get(0));
  }

  private Sets inTurn(List<Step> parts) {
    var sets = new Sets(new BitSet(), all());
    for (int i = 0; i < parts.size() && !sets.passes.isEmpty(); i++) {
      Sets part = sets(parts.get(i));
      var reached = (BitSet) part.takes.clone();
      reached.and(sets.passes);
      sets.takes.or(reached);
      sets.passes.and(part.passes);
    }
    return sets;
  }

  private static BitSet all() {
    var set = new BitSet();
    set.set(0, SYMBOLS);
    return set;
  }
}
