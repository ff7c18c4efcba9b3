package dev.thresh.machine;

import dev.thresh.grammar.Rule;
import dev.thresh.text.Escapes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What happens when a token is found. Immutable: each method that adds something gives a new
 * transition.
 *
 * <p>The callback runs first. Under {@link TransitionParser#records}, the actions follow in this
 * order, however they were added: {@link #key}, {@link #field}, {@link #close}, {@link #openObject}
 * or {@link #openArray}, {@link #emit}.
 */
public final class Transition {
  /** Is told of the text before a token. */
  @FunctionalInterface
  public interface Callback {
    /** Gets the value, even an empty one, and the name of the state being left. */
    void accept(Fragment value, String state);
  }

  /** What a transition does to the record, in the order in which it does it. */
  enum Action {
    KEY,
    FIELD,
    CLOSE,
    OPEN_OBJECT,
    OPEN_ARRAY,
    EMIT
  }

  private final String nextState;

  // These two are changed only on a fresh copy.
  private final EnumSet<Flag> flags = EnumSet.noneOf(Flag.class);
  private final EnumSet<Action> actions = EnumSet.noneOf(Action.class);
  private final @Nullable Callback callback;
  private final @Nullable String fieldName;
  private final @Nullable Rule<?> rule;

  private Transition(
      String nextState,
      @Nullable Callback callback,
      @Nullable String fieldName,
      @Nullable Rule<?> rule) {
    this.nextState = Objects.requireNonNull(nextState, "nextState");
    this.callback = callback;
    this.fieldName = fieldName;
    this.rule = rule;
  }

  /** A transition into a state. The empty name is {@link TransitionParser#STOP}. */
  public static Transition to(String nextState, Flag... flags) {
    return of(nextState, Set.copyOf(List.of(flags)), null);
  }

  /** A transition that stops the machine. */
  public static Transition stop(Flag... flags) {
    return to(TransitionParser.STOP, flags);
  }

  /** A transition into a state, with its flags and perhaps a callback. */
  public static Transition of(String nextState, Set<Flag> flags, @Nullable Callback callback) {
    Transition made = new Transition(nextState, callback, null, null);
    made.flags.addAll(flags);
    return made;
  }

  /** Gives the value to a callback. */
  public Transition call(Callback callback) {
    return copy(Objects.requireNonNull(callback, "callback"), fieldName, rule);
  }

  /** Makes the value the pending key, which names the next value. */
  public Transition key() {
    return with(Action.KEY);
  }

  /** Stores the value under the pending key, or in the open array. */
  public Transition field() {
    return copy(callback, null, rule).with(Action.FIELD);
  }

  /** Stores the value under a name. A name stored twice in one object makes a list. */
  public Transition field(String name) {
    return copy(callback, Objects.requireNonNull(name, "name"), rule).with(Action.FIELD);
  }

  /**
   * Parses the field's text, whole, and stores the rule's value. With no field, it does that to the
   * key. Text that does not match rejects the record.
   */
  public Transition as(Rule<?> rule) {
    return copy(callback, fieldName, Objects.requireNonNull(rule, "rule"));
  }

  /** Ends the innermost nested value. */
  public Transition close() {
    return with(Action.CLOSE);
  }

  /** Starts an object under the pending key, in the open array, or as the record itself. */
  public Transition openObject() {
    Transition changed = with(Action.OPEN_OBJECT);
    changed.actions.remove(Action.OPEN_ARRAY);
    return changed;
  }

  /** Starts an array under the pending key, in the open array, or as the record itself. */
  public Transition openArray() {
    Transition changed = with(Action.OPEN_ARRAY);
    changed.actions.remove(Action.OPEN_OBJECT);
    return changed;
  }

  /** Ends the record. */
  public Transition emit() {
    return with(Action.EMIT);
  }

  /** The declared next state, or {@link TransitionParser#STOP}. */
  public String nextState() {
    return nextState;
  }

  /** The flags, in the order of {@link Flag}. */
  public Set<Flag> flags() {
    return Collections.unmodifiableSet(flags);
  }

  /** The callback, or null. */
  public @Nullable Callback callback() {
    return callback;
  }

  /** The actions in words, in the order they run, such as {@code field "size"} and {@code emit}. */
  public List<String> actions() {
    List<String> words = new ArrayList<>();
    for (Action action : actions) {
      words.add(
          switch (action) {
            case KEY -> "key";
            case FIELD -> fieldName == null ? "field" : "field " + Escapes.quote(fieldName);
            case CLOSE -> "close";
            case OPEN_OBJECT -> "open object";
            case OPEN_ARRAY -> "open array";
            case EMIT -> "emit";
          });
    }
    return List.copyOf(words);
  }

  @Override
  public String toString() {
    List<String> parts = new ArrayList<>();
    parts.add(nextState.isEmpty() ? "stop" : "to " + Escapes.quote(nextState));
    flags.forEach(flag -> parts.add(flag.name().toLowerCase(Locale.ROOT)));
    if (callback != null) {
      parts.add("call");
    }
    parts.addAll(actions());
    return String.join(", ", parts);
  }

  boolean has(Action action) {
    return actions.contains(action);
  }

  @Nullable String fieldName() {
    return fieldName;
  }

  @Nullable Rule<?> rule() {
    return rule;
  }

  private Transition with(Action action) {
    Transition changed = copy(callback, fieldName, rule);
    changed.actions.add(action);
    return changed;
  }

  private Transition copy(@Nullable Callback call, @Nullable String name, @Nullable Rule<?> as) {
    Transition copy = new Transition(nextState, call, name, as);
    copy.flags.addAll(flags);
    copy.actions.addAll(actions);
    return copy;
  }
}
