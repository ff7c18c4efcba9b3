package dev.thresh.machine;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.thresh.grammar.Limits;
import dev.thresh.grammar.diagnose.Mismatch;
import dev.thresh.grammar.diagnose.Wording;
import dev.thresh.grammar.tape.LimitPassed;
import dev.thresh.grammar.tape.Shape;
import dev.thresh.grammar.tape.Tape;
import dev.thresh.grammar.tape.Values;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Writes the record that a machine's actions are building to the tape, as a rule's match would. So
 * values are made, and callbacks run, only once the record is known to be whole.
 */
final class Assembly {
  /** An object or an array that is being filled. Reused for one level of nesting. */
  private static final class Level {
    int entry;
    boolean isArray;

    // The key that awaits a value, as distances from the record's start. It goes to the tape with
    // that value, since a field with a name of its own may come between them.
    @Nullable Edge keyEdge;
    int keyFrom;
    int keyTo;
  }

  /** How far a record that was opened by an action, and not by its first field, has come. */
  private enum Root {
    IMPLIED,
    OPEN,
    CLOSED
  }

  /** Whether the last failure was a rule's, or the nesting limit's. */
  boolean ruleFailed;

  boolean tooDeep;

  private final MachineBuffer buffer;
  private final FieldRules rules;
  private final Tape tape;
  private final Limits limits;
  private final List<Level> levels = new ArrayList<>(List.of(new Level()));
  private Level innermost = levels.get(0);
  private int depth;
  private Root root = Root.IMPLIED;

  // If the machine has fixed columns: those, and the one that is stored next.
  private final @Nullable Shape shape;
  private int column;

  Assembly(MachineBuffer buffer, FieldRules rules, Limits limits, @Nullable Shape shape) {
    this.shape = shape;
    this.buffer = buffer;
    this.rules = rules;
    this.limits = limits;
    tape = rules.tape();
    clear();
  }

  /** Forgets the record in hand. */
  void clear() {
    tape.clear();
    depth = 0;
    root = Root.IMPLIED;
    column = 0;
    if (shape == null) {
      begin(false, buffer.at);
    } else {
      innermost.entry = tape.add(Tape.ROW, buffer.at, 0, shape);
    }
  }

  /** Whether a nested value is open. */
  boolean isNested() {
    return depth > 0 || root == Root.OPEN;
  }

  /**
   * Does an edge's actions, all but the emit, with the value {@code [from, to)}. Gives what is
   * wrong if they cannot be done; a limit or the user's code may also throw.
   */
  @Nullable Mismatch act(Edge edge, int from, int to) {
    if (shape != null) {
      return !edge.storesField || storeColumn(edge, from, to) ? null : ruleMismatch(edge, from, to);
    }
    Mismatch mismatch = null;
    if (edge.storesKey) {
      mismatch = storeKey(edge, from, to);
    }
    if (edge.storesField && mismatch == null) {
      mismatch = storeField(edge, from, to);
    }
    if (edge.closes && mismatch == null) {
      mismatch = close(to);
    }
    if (edge.opens && mismatch == null) {
      mismatch = open(edge.opensArray, to);
    }
    return mismatch;
  }

  /**
   * Stores the next of the fixed columns; or gives false, and leaves it to {@link #act} to say why.
   */
  boolean tryColumn(Edge edge, int from, int to) {
    int entries = tape.size;
    try {
      boolean stored = rules.tryColumn(edge, buffer, from, to, column);
      column += stored ? 1 : 0;
      return stored;
    } catch (RuntimeException | StackOverflowError thrownAgainByAct) {
      tape.size = entries;
      return false;
    }
  }

  /** Ends the record, whose value is then the tape's first entry. It fails as an action does. */
  @Nullable Mismatch complete(int at) {
    if (isNested()) {
      String kind = innermost.isArray ? "an array" : "an object";
      return refusal(at, "the record ends while " + kind + " is still open");
    }
    end();
    return null;
  }

  private void begin(boolean array, int at) {
    if (depth == levels.size()) {
      levels.add(new Level());
    }
    innermost = levels.get(depth);
    innermost.entry = tape.add(array ? Tape.LIST : Tape.OBJECT, at, 0);
    innermost.isArray = array;
    innermost.keyEdge = null;
  }

  private void end() {
    settleKey();
    tape.close(innermost.entry);
  }

  private @Nullable Mismatch storeKey(Edge edge, int from, int to) {
    if (edge.typesKey && !rules.accepts(edge, buffer, from, to)) {
      return ruleMismatch(edge, from, to);
    }
    if (innermost.isArray || root == Root.CLOSED) {
      return buffer.isBlank(from, to) ? null : misplaced("the key " + quoted(from, to), from);
    }
    settleKey();
    innermost.keyEdge = edge;
    innermost.keyFrom = from - buffer.at;
    innermost.keyTo = to - buffer.at;
    return null;
  }

  /** Writes a key that no value has come for. */
  private void settleKey() {
    if (innermost.keyEdge != null) {
      writeKey();
      tape.setColumn(tape.add(Tape.CONSTANT, 0, 0, null), Tape.NO_VALUE);
    }
  }

  /** Writes the key that awaits a value, if there is one. */
  private void writeKey() {
    Edge edge = innermost.keyEdge;
    innermost.keyEdge = null;
    int from = buffer.at + innermost.keyFrom;
    int to = buffer.at + innermost.keyTo;
    if (edge != null && !(edge.typesKey && rules.match(edge, buffer, from, to))) {
      tape.add(Tape.TEXT, from, to);
    }
  }

  private @Nullable Mismatch storeField(Edge edge, int from, int to) {
    String name = edge.fieldName;
    boolean fits = root != Root.CLOSED && (name != null ? !innermost.isArray : takesValue());
    if (!fits) {
      // A blank is what lies between a nested value and the next separator.
      return name == null && buffer.isBlank(from, to)
          ? null
          : misplaced(name == null ? quoted(from, to) : "the field " + Wording.quoted(name), from);
    }
    Edge keyEdge = innermost.keyEdge;
    if (name != null) {
      tape.add(Tape.CONSTANT, from, to, name);
    } else {
      writeKey();
    }
    if (!writeValue(edge, from, to)) {
      innermost.keyEdge = keyEdge;
      return ruleMismatch(edge, from, to);
    }
    return null;
  }

  private boolean storeColumn(Edge edge, int from, int to) {
    int entry = tape.size;
    if (!writeValue(edge, from, to)) {
      return false;
    }
    tape.setColumn(entry, column++);
    return true;
  }

  private boolean writeValue(Edge edge, int from, int to) {
    if (edge.rule != null) {
      return rules.match(edge, buffer, from, to);
    }
    tape.add(Tape.TEXT, from, to);
    return true;
  }

  private boolean takesValue() {
    return innermost.isArray || innermost.keyEdge != null;
  }

  private @Nullable Mismatch close(int at) {
    if (depth > 0) {
      end();
      innermost = levels.get(--depth);
    } else if (root == Root.OPEN) {
      root = Root.CLOSED;
    } else {
      return refusal(at, "there is no open object or array to close here");
    }
    return null;
  }

  private @Nullable Mismatch open(boolean array, int at) {
    if (root == Root.IMPLIED && tape.size == 1 && !takesValue()) {
      tape.clear();
      root = Root.OPEN;
    } else if (root == Root.CLOSED || !takesValue()) {
      return misplaced(array ? "the array that starts here" : "the object that starts here", at);
    } else if (depth + (root == Root.OPEN ? 1 : 0) >= limits.nesting()) {
      ruleFailed = false;
      tooDeep = true;
      return Mismatch.of(LimitPassed.nesting(at, limits), at);
    } else {
      writeKey();
      depth++;
    }
    begin(array, at);
    return null;
  }

  private Mismatch ruleMismatch(Edge edge, int from, int to) {
    ruleFailed = true;
    tooDeep = false;
    return rules.mismatch(edge, pendingKey(), from, to);
  }

  /** The key that awaits a value, for a message. No callback runs for a record that has failed. */
  private @Nullable String pendingKey() {
    Edge edge = innermost.keyEdge;
    if (edge == null || rules.callsForValue(edge)) {
      int length = innermost.keyTo - innermost.keyFrom;
      return edge == null
          ? null
          : new String(buffer.bytes, buffer.at + innermost.keyFrom, length, UTF_8);
    }
    int entry = tape.size;
    writeKey();
    return Values.key(tape.value(entry));
  }

  private Mismatch misplaced(String what, int at) {
    String cause =
        root == Root.CLOSED
            ? " comes after the record's value was closed"
            : innermost.isArray
                ? " is in an array, whose elements have no names"
                : " has no key to be stored under";
    return refusal(at, what + cause);
  }

  private Mismatch refusal(int at, String reason) {
    ruleFailed = false;
    tooDeep = false;
    return new Mismatch(at, reason);
  }

  private String quoted(int from, int to) {
    return Wording.quoted(buffer.bytes, from, to);
  }
}
