package dev.thresh.grammar.plan;

import dev.thresh.grammar.terminal.Literal;
import java.util.ArrayList;
import java.util.List;

/** Puts steps together, and copies them with changes. */
final class Steps {
  private Steps() {}

  /** The same step around other parts, given as {@link Step#parts} gives them. */
  static Step withParts(Step step, List<Step> parts) {
    Step first = parts.get(0);
    return switch (step.kind()) {
      case ALL -> all(parts);
      case FIRST -> new Step.First(List.copyOf(parts));
      case LOOK -> new Step.Look(first, ((Step.Look) step).wanted());
      case SPAN -> new Step.Span(first);
      case COLUMN -> new Step.Column(((Step.Column) step).column(), first);
      case REPARSE -> new Step.Reparse(first, ((Step.Reparse) step).quoted(), parts.get(1));
      case COUNTED -> new Step.Counted(first, parts.get(1));
      case INDENTED -> new Step.Indented(first, parts.get(1));
      case GROUP -> {
        var group = (Step.Group) step;
        yield new Step.Group(group.tapeKind(), group.reference(), first);
      }
      case TEST -> {
        var test = (Step.Test) step;
        yield new Step.Test(first, test.test(), test.message(), test.keep(), test.id());
      }
      case NAMED -> {
        var named = (Step.Named) step;
        yield new Step.Named(first, named.role(), named.name());
      }
      case SPACED -> {
        var spaced = (Step.Spaced) step;
        yield new Step.Spaced(spaced.skip(), first, spaced.mayBeEmpty());
      }
      case RECOVER -> {
        var recover = (Step.Recover) step;
        yield new Step.Recover(first, recover.follow(), recover.resume(), recover.keep());
      }
      case READ, PUT, CALL, REPEAT, SEEK, FIND, FIND_ALL ->
          throw new IllegalArgumentException("no pass copies a step of the kind " + step.kind());
    };
  }

  /** The steps in turn, without needless layers. */
  static Step all(List<Step> steps) {
    List<Step> flat = new ArrayList<>();
    for (Step step : steps) {
      if (step.kind() == Step.Kind.ALL) {
        flat.addAll(step.parts());
      } else if (!(step instanceof Step.Read read
          && !read.keep()
          && read.terminal() instanceof Literal literal
          && literal.isNothing())) {
        flat.add(step);
      }
    }
    return flat.isEmpty()
        ? Step.NOTHING
        : flat.size() == 1 ? flat.get(0) : new Step.All(List.copyOf(flat));
  }

  /** The step, any number of times. */
  static Step repeated(Step step) {
    return new Step.Repeat(step, Step.NOTHING, 0, Integer.MAX_VALUE);
  }

  /** The step here, or else after a skip. */
  static Step nowOrAfter(Step skip, Step step) {
    return skip == Step.NOTHING ? step : new Step.First(List.of(step, all(List.of(skip, step))));
  }

  static Step optional(Step step) {
    return new Step.First(List.of(step, Step.NOTHING));
  }
}
