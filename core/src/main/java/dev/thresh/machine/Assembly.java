package dev.thresh.machine;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.thresh.grammar.Limits;
import dev.thresh.grammar.engine.Mismatch;
import dev.thresh.grammar.engine.Wording;
import dev.thresh.grammar.tape.Values;
import dev.thresh.grammar.terminal.LimitPassed;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The record that a machine's actions are building. */
final class Assembly {
  /** An action to do again, with offsets from the record's start. */
  private record Deed(Edge edge, int from, int to) {}

  /** How far a record that was opened by an action, and not by its first field, has come. */
  private enum Root {
    IMPLIED,
    OPEN,
    CLOSED
  }

  /** Whether the last failure was a rule's, or the nesting limit's. */
  boolean ruleFailed;

  boolean tooDeep;

  private final Feed feed;
  private final FieldRules rules;
  private final Limits limits;
  private final Layout empty = new Layout();
  private final List<OpenValue> levels = new ArrayList<>();
  private final OpenValue outermost = new OpenValue(empty);
  private OpenValue innermost = outermost;
  private int depth;
  private Root root = Root.IMPLIED;

  // A rule's map() may run only once its record is known to be whole. Until then the actions are
  // rehearsed without values, and noted here.
  private final @Nullable List<Deed> rehearsed;
  private boolean rehearsing;

  Assembly(Feed feed, FieldRules rules, Limits limits) {
    this.feed = feed;
    this.rules = rules;
    this.limits = limits;
    levels.add(outermost);
    rehearsed = rules.haveCallback() ? new ArrayList<>() : null;
    rehearsing = rehearsed != null;
  }

  /** Forgets the record in hand. */
  void clear() {
    restart();
    if (rehearsed != null) {
      rehearsed.clear();
      rehearsing = true;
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
    if (rehearsed != null && rehearsing) {
      rehearsed.add(new Deed(edge, from - feed.start, to - feed.start));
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

  /** Makes the values that were put off. Call it once, at the emit; it fails as an action does. */
  @Nullable Mismatch complete(int at) {
    if (isNested()) {
      return refusal(at, "the record ends while " + innermostKind() + " is still open");
    }
    if (rehearsed != null) {
      restart();
      rehearsing = false;
      for (Deed deed : rehearsed) {
        Mismatch mismatch = act(deed.edge, feed.start + deed.from, feed.start + deed.to);
        if (mismatch != null) {
          return mismatch;
        }
      }
    }
    return null;
  }

  /** The completed record. */
  Object finish() {
    return outermost.finish();
  }

  static String shown(String key) {
    byte[] bytes = key.getBytes(UTF_8);
    return Wording.quoted(bytes, 0, bytes.length);
  }

  private void restart() {
    for (; depth > 0; depth--) {
      levels.get(depth).start(false);
    }
    innermost = outermost;
    outermost.start(false);
    root = Root.IMPLIED;
  }

  private @Nullable Mismatch storeKey(Edge edge, int from, int to) {
    boolean typed = edge.rule != null && !edge.storesField;
    if (typed && !rules.match(edge, feed, from, to)) {
      return ruleMismatch(edge, from, to);
    }
    if (innermost.isArray() || root == Root.CLOSED) {
      return feed.isBlank(from, to) ? null : misplaced("the key " + quoted(from, to), from);
    }
    innermost.settleKey();
    innermost.key = typed && !rehearsing ? Values.key(Values.plain(rules.value())) : text(from, to);
    return null;
  }

  private @Nullable Mismatch storeField(Edge edge, int from, int to) {
    String name = edge.fieldName;
    boolean fits =
        root != Root.CLOSED
            && (name != null ? !innermost.isArray() : innermost.isArray() || innermost.key != null);
    if (!fits) {
      // A blank is what lies between a nested value and the next separator.
      return name == null && feed.isBlank(from, to)
          ? null
          : misplaced(name == null ? quoted(from, to) : "the field " + shown(name), from);
    }
    Object value;
    if (edge.rule == null) {
      value = text(from, to);
    } else if (rules.match(edge, feed, from, to)) {
      value = rehearsing ? null : rules.value();
    } else {
      return ruleMismatch(edge, from, to);
    }
    if (name != null) {
      innermost.put(name, value);
    } else {
      innermost.add(value);
    }
    return null;
  }

  private @Nullable Mismatch close(int at) {
    if (depth > 0) {
      Object closed = innermost.finish();
      innermost.start(false);
      innermost = levels.get(--depth);
      innermost.add(closed);
    } else if (root == Root.OPEN) {
      root = Root.CLOSED;
    } else {
      return refusal(at, "there is no open object or array to close here");
    }
    return null;
  }

  private @Nullable Mismatch open(boolean array, int at) {
    if (depth == 0 && root == Root.IMPLIED && outermost.isUntouched()) {
      outermost.start(array);
      root = Root.OPEN;
      return null;
    }
    if (root == Root.CLOSED || (!innermost.isArray() && innermost.key == null)) {
      return misplaced(array ? "the array that starts here" : "the object that starts here", at);
    }
    if (depth + (root == Root.OPEN ? 1 : 0) >= limits.nesting()) {
      Mismatch mismatch = refusal(at, Mismatch.of(LimitPassed.nesting(at, limits), at).reason());
      tooDeep = true;
      return mismatch;
    }
    if (++depth == levels.size()) {
      levels.add(new OpenValue(empty));
    }
    innermost = levels.get(depth);
    innermost.start(array);
    return null;
  }

  private Mismatch ruleMismatch(Edge edge, int from, int to) {
    ruleFailed = true;
    tooDeep = false;
    return rules.mismatch(edge, innermost.key, from, to);
  }

  private Mismatch misplaced(String what, int at) {
    String cause =
        root == Root.CLOSED
            ? " comes after the record's value was closed"
            : innermost.isArray()
                ? " is in an array, whose elements have no names"
                : " has no key to be stored under";
    return refusal(at, what + cause);
  }

  private Mismatch refusal(int at, String reason) {
    ruleFailed = false;
    tooDeep = false;
    return new Mismatch(at, reason);
  }

  private String innermostKind() {
    return innermost.isArray() ? "an array" : "an object";
  }

  private String quoted(int from, int to) {
    return Wording.quoted(feed.bytes, from, to);
  }

  private String text(int from, int to) {
    return from == to ? "" : new String(feed.bytes, from, to - from, UTF_8);
  }
}
