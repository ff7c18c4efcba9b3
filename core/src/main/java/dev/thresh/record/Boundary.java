package dev.thresh.record;

import dev.thresh.grammar.Rule;
import dev.thresh.grammar.Rules;
import org.jspecify.annotations.Nullable;

/** What divides the input of {@link Parsers#blocks} into groups of lines. Immutable. */
public final class Boundary {
  private final Rule<?> rule;
  private final boolean starts;

  private Boundary(Rule<?> rule, boolean starts) {
    this.rule = rule;
    this.starts = starts;
  }

  /** A line at whose start the rule matches begins a group. */
  public static Boundary startsWith(Rule<?> rule) {
    return new Boundary(rule, true);
  }

  /** A line at whose start the rule matches ends a group, and is dropped. */
  public static Boundary separatedBy(Rule<?> rule) {
    return new Boundary(rule, false);
  }

  /** Blank lines separate the groups. */
  public static Boundary blankLines() {
    return separatedBy(Rules.lineEnd());
  }

  @Nullable Rule<?> start() {
    return starts ? rule : null;
  }

  /** What makes a line be dropped. */
  @Nullable Rule<?> dropped(@Nullable Rule<?> skip) {
    return starts ? skip : skip == null ? rule : Rules.choice(skip, rule);
  }
}
