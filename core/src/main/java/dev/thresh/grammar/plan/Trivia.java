package dev.thresh.grammar.plan;

import static dev.thresh.grammar.plan.Steps.all;
import static dev.thresh.grammar.plan.Steps.repeated;

import dev.thresh.grammar.terminal.Anchor;
import dev.thresh.grammar.terminal.Characters;
import dev.thresh.grammar.terminal.Gap;
import dev.thresh.grammar.terminal.LineEnd;
import dev.thresh.grammar.terminal.PatternTerminal;
import dev.thresh.grammar.terminal.Run;
import dev.thresh.grammar.terminal.SkipClass;
import dev.thresh.grammar.terminal.Terminal;
import dev.thresh.grammar.tree.Facts;
import dev.thresh.grammar.tree.FirstParts;
import dev.thresh.grammar.tree.Node;
import dev.thresh.grammar.tree.NodeKind;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;

/**
 * The trivia of one {@code skipping}, and where to put the steps that skip it.
 *
 * <p>Trivia is skipped before a token and never after it, so a rule ends where its last token does.
 * The skip is then lifted as far out as it will go. {@code choice("a", seq("b", "c"))} becomes
 * {@code skip choice("a", seq("b", skip "c"))}: the choice sees the byte that decides it, and each
 * capture, text and place starts at its first token.
 *
 * <p>The exception is a token that is white space itself, such as {@code lineEnd}. The trivia would
 * swallow it, so it is skipped piece by piece until that token matches.
 */
final class Trivia {
  /** Skips all the trivia here, if any. */
  final Step skip;

  /** Takes one piece of it, or fails. */
  final Step piece;

  private final Facts facts;
  private final IdentityHashMap<Node, BitSet> firstBytes = new IdentityHashMap<>();
  private final IdentityHashMap<Node, Boolean> blankFirst = new IdentityHashMap<>();
  private final BitSet starts;

  /** The steps for a rule, given a way to plan the match of one. */
  Trivia(Node rule, Facts facts, Function<Node, Step> planner) {
    this.facts = facts;
    starts = firstBytesOf(rule);
    piece = quiet(planner.apply(rule));
    Step blanks = Step.NOTHING;
    List<Step> others = new ArrayList<>();
    var earlier = new BitSet();
    for (Node branch : rule.kind() == NodeKind.CHOICE ? rule.parts() : List.of(rule)) {
      if (blanks == Step.NOTHING
          && branch instanceof Node.Token token
          && isRun(token.terminal())
          && !firstBytesOf(branch).intersects(earlier)) {
        blanks = new Step.Read(new SkipClass(token.terminal()), false);
      } else {
        others.add(planner.apply(branch));
        earlier.or(firstBytesOf(branch));
      }
    }
    Step comments =
        others.isEmpty() ? Step.NOTHING : repeated(all(List.of(new Step.First(others), blanks)));
    skip = quiet(all(List.of(blanks, comments)));
  }

  private static boolean isRun(Terminal terminal) {
    return terminal == Run.SPACES
        || (terminal instanceof PatternTerminal pattern && pattern.isRun());
  }

  static Step quiet(Step step) {
    return new Step.Named(step, Step.Role.TRIVIA, "trivia");
  }

  /** Whether the skip may be put before the whole rule. */
  boolean mayPrecede(Node node) {
    return !startsWithBlank(node);
  }

  /** The step of a token that is white space itself, with the trivia before it. */
  Step beforeBlank(Node token, Step step) {
    if (token instanceof Node.Token gap && gap.terminal() == Gap.INSTANCE) {
      return new Step.First(List.of(all(List.of(piece, skip)), step));
    }
    // A run such as /\s+/ would go on past a line break, so spaces are tried alone first.
    Step little =
        starts.get(' ') && starts.get('\t')
            ? new Step.First(List.of(new Step.Read(Run.SPACES, false), piece))
            : piece;
    return all(List.of(quiet(repeated(all(List.of(new Step.Look(step, false), little)))), step));
  }

  /** The step without the skips at its start, for use where trivia has just been skipped. */
  Step afterSkip(Step step) {
    if (step instanceof Step.Spaced spaced && (Object) spaced.skip() == skip) {
      return spaced.inner();
    }
    List<Step> parts = new ArrayList<>(step.parts());
    int leading =
        switch (step.kind()) {
          case FIRST -> parts.size();
          case ALL, LOOK, SPAN, GROUP, COLUMN, TEST, REPARSE, NAMED, RECOVER, COUNTED ->
              Math.min(1, parts.size());
          case READ, PUT, CALL, REPEAT, SEEK, FIND, FIND_ALL, SPACED, INDENTED -> 0;
        };
    boolean changed = false;
    for (int i = 0; i < leading; i++) {
      changed |= (Object) parts.set(i, afterSkip(parts.get(i))) != parts.get(i);
    }
    return changed ? Steps.withParts(step, parts) : step;
  }

  private boolean startsWithBlank(Node node) {
    Boolean known = blankFirst.putIfAbsent(node, false);
    if (known == null) {
      if (node instanceof Node.Token token) {
        known = isSwallowed(token);
      } else {
        known =
            node.kind() == NodeKind.INDENTED
                || (!node.kind().isSearch()
                    && FirstParts.takingText(node, facts).stream().anyMatch(this::startsWithBlank));
      }
      blankFirst.put(node, known);
    }
    return known;
  }

  private boolean isSwallowed(Node.Token token) {
    Terminal terminal = token.terminal();
    if (terminal == LineEnd.INSTANCE) {
      return starts.get('\n');
    }
    BitSet first = firstBytesOf(token);
    BitSet ascii = first.get(0, 0x80);
    return terminal == Anchor.LINE_START
        || (first.intersects(starts)
            && !ascii.isEmpty()
            && ascii.stream().allMatch(next -> next < ' ' || Characters.isBlank(next)));
  }

  /** The bytes that a rule may start with, and perhaps more. */
  private BitSet firstBytesOf(Node node) {
    BitSet known = firstBytes.get(node);
    if (known == null) {
      known = new BitSet();
      firstBytes.put(node, known);
      if (node instanceof Node.Token token) {
        for (int next = 0; next < Terminal.END; next++) {
          known.set(next, token.terminal().canStartWith(next));
        }
      } else if (node.kind().isSearch()
          || node.kind() == NodeKind.TRIM
          || node.kind() == NodeKind.MEMBERS
          || node.kind() == NodeKind.INDENTED) {
        known.set(0, Terminal.END);
      }
      for (Node part : FirstParts.of(node, facts)) {
        known.or(firstBytesOf(part));
      }
    }
    return known;
  }
}
