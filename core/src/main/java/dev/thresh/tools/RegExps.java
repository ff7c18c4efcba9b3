package dev.thresh.tools;

import dev.thresh.grammar.Limits;
import dev.thresh.grammar.Rule;
import dev.thresh.grammar.Rules;
import dev.thresh.grammar.pattern.CapturingPattern;
import dev.thresh.grammar.run.RuleHandle;
import dev.thresh.grammar.terminal.PatternTerminal;
import dev.thresh.grammar.tree.Node;
import dev.thresh.regex.Regex;

/** Makes rules of a script's regular expressions, whose type is not stated in advance. */
public final class RegExps {
  private RegExps() {}

  /** {@link Rules#namedGroups} if it has any, and otherwise {@link Rules#pattern}. */
  public static Rule<?> rule(String source, String flags, Limits limits) {
    Regex regex = Regex.compile(source, flags, limits.patternSize());
    var terminal =
        regex.hasNamedGroups() ? CapturingPattern.ofNamedGroups(regex) : new PatternTerminal(regex);
    return RuleHandle.of(new Node.Token(terminal, false));
  }
}
