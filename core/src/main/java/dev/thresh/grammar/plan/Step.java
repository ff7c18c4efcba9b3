package dev.thresh.grammar.plan;

import dev.thresh.grammar.Limits;
import dev.thresh.grammar.tape.Tape;
import dev.thresh.grammar.terminal.Scan;
import dev.thresh.grammar.terminal.Terminal;
import dev.thresh.grammar.token.Quoted;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What the engines run. The planner has settled what each {@code field} stops at and which values
 * are wanted, so a step only moves the position and writes to the tape. One that fails may leave
 * entries behind; whoever tries something else takes them back. Compared by identity.
 */
public sealed interface Step {
  /** Succeeds, and does nothing. */
  Step NOTHING = new All(List.of());

  /** What the engines and the passes over steps switch on. */
  enum Kind {
    READ,
    PUT,
    CALL,
    ALL,
    FIRST,
    REPEAT,
    LOOK,
    SEEK,
    FIND,
    FIND_ALL,
    SPAN,
    GROUP,
    COLUMN,
    TEST,
    REPARSE,
    NAMED,
    SPACED,
    RECOVER,
    INDENTED,
    COUNTED
  }

  /** Which step this is. */
  Kind kind();

  /** The steps directly beneath this one. A {@link Call} has none. */
  List<Step> parts();

  /** A step with one part. */
  sealed interface Wrapper extends Step {
    /** That part. */
    Step inner();

    @Override
    default List<Step> parts() {
      return List.of(inner());
    }
  }

  /** A step that tries its part at one position after another. */
  sealed interface Search extends Wrapper {
    /**
     * Whether the part may start with a typed token. The search then keeps {@link Scan#searchAt} at
     * the position that it tries, except at first where it {@link Scan#followsText}.
     */
    boolean checksEdges();
  }

  /** A step with no parts. */
  sealed interface Leaf extends Step {
    @Override
    default List<Step> parts() {
      return List.of();
    }
  }

  /** Matches a terminal, and writes its value if that is kept. */
  record Read(Terminal terminal, boolean keep) implements Leaf {
    @Override
    public Kind kind() {
      return Kind.READ;
    }
  }

  /** Writes a constant. */
  record Put(@Nullable Object value) implements Leaf {
    @Override
    public Kind kind() {
      return Kind.PUT;
    }
  }

  /** Runs a procedure. */
  record Call(Procedure procedure) implements Leaf {
    @Override
    public Kind kind() {
      return Kind.CALL;
    }
  }

  /** Each in turn. */
  record All(List<Step> parts) implements Step {
    @Override
    public Kind kind() {
      return Kind.ALL;
    }
  }

  /** The first that matches. */
  record First(List<Step> parts) implements Step {
    @Override
    public Kind kind() {
      return Kind.FIRST;
    }
  }

  /** Repeats while there is progress. The first item needs none if a separator will follow it. */
  record Repeat(Step item, Step separator, int min, int max) implements Step {
    @Override
    public Kind kind() {
      return Kind.REPEAT;
    }

    @Override
    public List<Step> parts() {
      return List.of(item, separator);
    }

    /** How many of the first items count even if they take no text. */
    public int emptyItemsKept() {
      return Math.max(min, separator == NOTHING ? 0 : 1);
    }
  }

  /** Stays in place, and writes nothing, if the inner step's result is the wanted one. */
  record Look(Step inner, boolean wanted) implements Wrapper {
    @Override
    public Kind kind() {
      return Kind.LOOK;
    }
  }

  /** Moves to the first place where the inner step would match. */
  record Seek(Step inner, boolean withinLine, int id, boolean checksEdges) implements Search {
    @Override
    public Kind kind() {
      return Kind.SEEK;
    }
  }

  /** Stays in place, and runs the inner step at its first match from here on, if there is one. */
  record Find(Step inner, int id, boolean checksEdges) implements Search {
    /** The id of one that is not among the {@link Plan#gatherParts}. */
    public static final int UNCOUNTED = -1;

    @Override
    public Kind kind() {
      return Kind.FIND;
    }
  }

  /** Runs the inner step at all its matches from here on, and moves to the limit. */
  record FindAll(Step inner, boolean checksEdges) implements Search {
    @Override
    public Kind kind() {
      return Kind.FIND_ALL;
    }
  }

  /** Writes the text that the inner step took. */
  record Span(Step inner) implements Wrapper {
    @Override
    public Kind kind() {
      return Kind.SPAN;
    }
  }

  /** Writes a group of the {@link Tape}, whose members the inner step writes. */
  record Group(int tapeKind, @Nullable Object reference, Step inner) implements Wrapper {
    @Override
    public Kind kind() {
      return Kind.GROUP;
    }
  }

  /** Puts the one entry that the inner step writes in a column. */
  record Column(int column, Step inner) implements Wrapper {
    @Override
    public Kind kind() {
      return Kind.COLUMN;
    }
  }

  /**
   * Fails unless the test holds for the inner step's value, with the message if it has one. Its id
   * is among the procedures'.
   */
  record Test(
      Step inner, Predicate<@Nullable Object> test, @Nullable String message, boolean keep, int id)
      implements Wrapper {
    @Override
    public Kind kind() {
      return Kind.TEST;
    }

    /** Whether the test holds for the value at an entry, which was just written. */
    public boolean holds(Scan scan, int entry, int start) {
      if (scan.quotedAt >= 0) {
        scan.tape.moveToSide(entry, scan.quotedAt);
      }
      try {
        return scan.tape.holds(test, entry);
      } catch (RuntimeException e) {
        scan.tape.noteFailure(e, scan.quotedAt < 0 ? start : scan.quotedAt);
        throw e;
      }
    }
  }

  /** Runs the inner step on the text that the outer one took, or on its unescaped content. */
  record Reparse(Step outer, @Nullable Quoted quoted, Step inner) implements Step {
    @Override
    public Kind kind() {
      return Kind.REPARSE;
    }

    @Override
    public List<Step> parts() {
      return List.of(outer, inner);
    }
  }

  /** Skips trivia, and runs the inner step. If that takes nothing, the trivia is given back. */
  record Spaced(Step skip, Step inner, boolean mayBeEmpty) implements Wrapper {
    @Override
    public Kind kind() {
      return Kind.SPACED;
    }
  }

  /**
   * Runs the inner step. When a failed match is run again to find all its errors, it also notes the
   * inner step's failure and runs the resume step from there, unless the follow matches.
   */
  record Recover(Step inner, Step follow, Step resume, boolean keep) implements Wrapper {
    @Override
    public Kind kind() {
      return Kind.RECOVER;
    }
  }

  /** Runs the item on each line of an indented block. The gap leads to the next line with text. */
  record Indented(Step item, Step gap) implements Step {
    @Override
    public Kind kind() {
      return Kind.INDENTED;
    }

    @Override
    public List<Step> parts() {
      return List.of(item, gap);
    }
  }

  /** Runs the inner step on as many bytes as the value of the length says. */
  record Counted(Step length, Step inner) implements Step {
    @Override
    public Kind kind() {
      return Kind.COUNTED;
    }

    @Override
    public List<Step> parts() {
      return List.of(length, inner);
    }
  }

  /** Gives the inner step a name in messages. */
  record Named(Step inner, Role role, String name) implements Wrapper {
    @Override
    public Kind kind() {
      return Kind.NAMED;
    }
  }

  /** What a name is. */
  enum Role {
    CAPTURE,
    LABEL,
    CASE,
    PHRASE,
    /** Not a name: messages treat the step as one token. */
    TOKEN,
    /** Not a name: messages leave the step out. */
    TRIVIA
  }

  /** A lazy rule, or a large shared one: the unit whose results are remembered. */
  final class Procedure {
    private final int id;
    private final boolean nests;
    private Step body = NOTHING;

    Procedure(int id, boolean nests) {
      this.id = id;
      this.nests = nests;
    }

    /** Numbers the program's procedures from 0. */
    public int id() {
      return id;
    }

    /** Whether calling it counts against {@link Limits#nesting}. */
    public boolean nests() {
      return nests;
    }

    /** What it runs. */
    public Step body() {
      return body;
    }

    void define(Step step) {
      body = step;
    }
  }
}
