package dev.thresh.machine;

import dev.thresh.text.Escapes;
import dev.thresh.text.WordLists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A transition with its place in a machine, as one line of configuration gives it. Immutable.
 *
 * @param state the state that it leaves
 * @param token the text that it waits for
 * @param nextState the state that it enters, or {@link TransitionParser#STOP}
 * @param flags its flags
 * @param callback what gets the value, if anything does
 */
public record TransitionDirective(
    String state,
    String token,
    String nextState,
    Set<Flag> flags,
    Transition.@Nullable Callback callback) {
  private static final int FIELDS = 5;
  private static final String ESCAPES = ":nrt";
  private static final String ESCAPED = ":\n\r\t";

  /** Copies the flags. */
  public TransitionDirective(
      String state,
      String token,
      String nextState,
      Set<Flag> flags,
      Transition.@Nullable Callback callback) {
    Set<Flag> copy = EnumSet.noneOf(Flag.class);
    copy.addAll(flags);
    this.state = state;
    this.token = token;
    this.nextState = nextState;
    this.flags = Collections.unmodifiableSet(copy);
    this.callback = callback;
  }

  /**
   * Reads {@code state:token:nextState:flag,flag:callback}. In every field {@code \:}, {@code \n},
   * {@code \r} and {@code \t} are decoded and any other backslash stays. Every field but the token
   * is then trimmed. Flags may be in any case; an unknown flag is dropped, and an unknown callback
   * name means no callback.
   *
   * @throws IllegalArgumentException unless there are exactly five fields
   */
  public static TransitionDirective parse(
      String directive, Map<String, ? extends Transition.Callback> callbacks) {
    List<String> fields = split(directive);
    if (fields.size() != FIELDS) {
      throw new IllegalArgumentException(
          "the directive "
              + Escapes.quote(directive)
              + " has "
              + (fields.size() == 1 ? "1 field" : fields.size() + " fields")
              + ", not the 5 of state:token:nextState:flags:callback"
              + (fields.size() > FIELDS ? "; write \\: for a colon in a field" : ""));
    }
    Set<Flag> flags = EnumSet.noneOf(Flag.class);
    for (String name : fields.get(3).toLowerCase(Locale.ROOT).split(",", -1)) {
      for (Flag flag : Flag.values()) {
        if (flag.name().toLowerCase(Locale.ROOT).equals(trim(name))) {
          flags.add(flag);
        }
      }
    }
    return new TransitionDirective(
        trim(fields.get(0)),
        fields.get(1),
        trim(fields.get(2)),
        flags,
        callbacks.get(trim(fields.get(4))));
  }

  private static List<String> split(String directive) {
    List<String> fields = new ArrayList<>();
    StringBuilder field = new StringBuilder();
    int at = 0;
    while (at < directive.length()) {
      char next = directive.charAt(at++);
      int escape =
          next == '\\' && at < directive.length() ? ESCAPES.indexOf(directive.charAt(at)) : -1;
      if (escape >= 0) {
        field.append(ESCAPED.charAt(escape));
        at++;
      } else if (next == ':') {
        fields.add(field.toString());
        field.setLength(0);
      } else {
        field.append(next);
      }
    }
    fields.add(field.toString());
    return fields;
  }

  private static String trim(String field) {
    return String.join("", WordLists.trimEmpty(List.of(field)));
  }
}
