package dev.thresh.grammar.tape;

import dev.thresh.grammar.Row;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes one object whose names come from the input. */
final class ObjectBuilder {
  /** The values of a name that was given more than once, as against one value that is a list. */
  private static final class Repeats extends ArrayList<@Nullable Object> {
    private static final long serialVersionUID = 1;
  }

  private final @Nullable Object[] values;
  private final boolean keepsAll;
  private Layout layout;

  // In place of the layout and its values, once the names are too many to have a layout.
  private @Nullable Map<String, @Nullable Object> members;

  /**
   * A builder of an object with at most this many names. A name that is given again makes a list if
   * it keeps all, and else replaces the value.
   */
  ObjectBuilder(Layout empty, int most, boolean keepsAll) {
    this.keepsAll = keepsAll;
    layout = empty;
    values = new Object[most];
  }

  void put(String name, @Nullable Object value) {
    Layout next = members == null ? layout.with(name) : null;
    if (next == null) {
      putWithoutLayout(name, value);
    } else if (next == layout) {
      int column = layout.shape().indexOf(name);
      values[column] = keepsAll ? repeated(values[column], value) : value;
    } else {
      append(next, value);
    }
  }

  /** What {@link #append} takes if these bytes spell the expected name, which needs no string. */
  @Nullable Layout expecting(byte[] bytes, int start, int end) {
    return members == null ? layout.withExpected(bytes, start, end) : null;
  }

  /** Puts the value of the name that a layout adds. */
  void append(Layout next, @Nullable Object value) {
    values[layout.size] = value;
    layout = next;
  }

  Object finish() {
    return members != null ? Collections.unmodifiableMap(members) : row();
  }

  private Row row() {
    return layout
        .shape()
        .row(values.length == layout.size ? values : Arrays.copyOf(values, layout.size));
  }

  private void putWithoutLayout(String name, @Nullable Object value) {
    if (members == null) {
      members = new LinkedHashMap<>(row());
    }
    put(members, name, value, keepsAll);
  }

  /** Puts a value in a map. A name that is there makes a list, or else has its value replaced. */
  static void put(
      Map<String, @Nullable Object> map, String name, @Nullable Object value, boolean keepsAll) {
    map.put(name, keepsAll && map.containsKey(name) ? repeated(map.get(name), value) : value);
  }

  private static Repeats repeated(@Nullable Object earlier, @Nullable Object value) {
    Repeats repeats = earlier instanceof Repeats known ? known : new Repeats();
    if (repeats.isEmpty()) {
      repeats.add(earlier);
    }
    repeats.add(value);
    return repeats;
  }
}
