package dev.thresh.grammar.plan;

import static dev.thresh.grammar.plan.Steps.all;

import dev.thresh.grammar.tape.Shape;
import dev.thresh.grammar.tape.Tape;
import dev.thresh.grammar.terminal.Anchor;
import dev.thresh.grammar.terminal.PlaceMark;
import dev.thresh.grammar.terminal.SkipBlanks;
import dev.thresh.grammar.terminal.Terminal;
import dev.thresh.grammar.tree.Types;
import dev.thresh.source.Whitespace;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Plans {@code located}, {@code indented} and {@code recover}, given the steps of their parts. */
final class LanguageSteps {
  private static final Shape LOCATED = new Shape(Types.LOCATED_COLUMNS);
  private static final Step BLANKS = new Step.Read(SkipBlanks.of(Whitespace.LINES, false), false);
  private static final Step END = new Step.Read(Anchor.END_OF_RECORD, false);

  private LanguageSteps() {}

  /** The places are asked for in input order, which is the cheap way to count them. */
  static Step located(Step value) {
    return new Step.Group(
        Tape.ROW,
        LOCATED,
        all(
            List.of(
                column("start", PlaceMark.OFFSET),
                column("line", Anchor.LINE_NUMBER),
                column("column", PlaceMark.COLUMN),
                new Step.Column(LOCATED.indexOf("value"), value),
                column("end", PlaceMark.OFFSET))));
  }

  private static Step column(String name, Terminal mark) {
    return new Step.Column(LOCATED.indexOf(name), new Step.Read(mark, true));
  }

  static Step indented(Step item, @Nullable Trivia trivia) {
    return new Step.Indented(item, blankLines(trivia));
  }

  /** After an indented text, lines of trivia may end the record. */
  static Step lastLinesOrSkip(Trivia trivia) {
    return new Step.First(
        List.of(Trivia.quiet(all(List.of(blankLines(trivia), END))), trivia.skip));
  }

  private static Step blankLines(@Nullable Trivia trivia) {
    return trivia == null
        ? BLANKS
        : Trivia.quiet(all(List.of(BLANKS, Steps.repeated(all(List.of(trivia.piece, BLANKS))))));
  }

  static Step recover(
      Step inner, Step sync, Step follow, boolean keep, @Nullable Trivia trivia, Procedures ids) {
    Step next = withEnd(follow, all(List.of(blankLines(trivia), END)));
    Step over =
        new Step.First(
            List.of(next, all(List.of(BLANKS, next)), all(List.of(blankLines(trivia), END))));
    Step resume =
        new Step.First(
            List.of(all(List.of(seek(sync, trivia, ids), sync)), seek(over, trivia, ids)));
    return new Step.Recover(inner, over, resume, keep);
  }

  /** A field's follow falls back on the line's end. That of a recovery needs the record's. */
  private static Step withEnd(Step follow, Step end) {
    if ((Object) follow == Planner.LINE_END) {
      return end;
    }
    boolean joins = follow.kind() == Step.Kind.ALL || follow.kind() == Step.Kind.FIRST;
    return joins && !follow.parts().isEmpty()
        ? Steps.withParts(follow, follow.parts().stream().map(part -> withEnd(part, end)).toList())
        : follow;
  }

  /** Moves to where a step matches, but does not look inside comments. */
  private static Step seek(Step stop, @Nullable Trivia trivia, Procedures ids) {
    if (trivia == null) {
      return new Step.Seek(stop, false, ids.seeks++, false);
    }
    Step either =
        new Step.Seek(new Step.First(List.of(stop, trivia.piece)), false, ids.seeks++, false);
    Step pastTrivia = all(List.of(new Step.Look(stop, false), trivia.skip, either));
    return all(List.of(either, Steps.repeated(pastTrivia)));
  }
}
