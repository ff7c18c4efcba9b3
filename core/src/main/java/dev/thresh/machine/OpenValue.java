package dev.thresh.machine;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An object or an array that is being filled. Reused for one level of nesting. */
final class OpenValue {
  private static final Object[] NO_VALUES = {};

  /** The values of a name that was stored more than once, as against one value that is a list. */
  private static final class Repeats extends ArrayList<@Nullable Object> {
    private static final long serialVersionUID = 1;
  }

  /** The key that awaits a value. */
  @Nullable String key;

  private final Layout empty;
  private Layout layout;
  private @Nullable Object[] values = NO_VALUES;
  private int lastSize;

  // In place of the layout and its values: an array, or an object whose names have no layout.
  private @Nullable List<@Nullable Object> elements;
  private @Nullable Map<String, @Nullable Object> members;

  OpenValue(Layout empty) {
    this.empty = empty;
    this.layout = empty;
  }

  void start(boolean array) {
    key = null;
    layout = empty;
    values = NO_VALUES;
    elements = array ? new ArrayList<>() : null;
    members = null;
  }

  boolean isArray() {
    return elements != null;
  }

  /** Whether this is an object with no member and no pending key. */
  boolean isUntouched() {
    return layout == empty && key == null && elements == null && members == null;
  }

  /** Stores a value in this array, or under the pending key. */
  void add(@Nullable Object value) {
    if (elements != null) {
      elements.add(value);
    } else {
      put(requireNonNull(key), value);
      key = null;
    }
  }

  void put(String name, @Nullable Object value) {
    Layout next = members == null ? layout.with(name) : null;
    if (next == null) {
      putWithoutLayout(name, value);
    } else if (next == layout) {
      int column = layout.shape().indexOf(name);
      values[column] = repeated(values[column], value);
    } else {
      int column = layout.size;
      if (column == values.length) {
        values = Arrays.copyOf(values, Math.max(lastSize, 2 * column + 1));
      }
      values[column] = value;
      layout = next;
    }
  }

  /** Gives a pending key the value null. A blank one was only the space before something else. */
  void settleKey() {
    if (key != null && !key.isBlank()) {
      put(key, null);
    }
    key = null;
  }

  /** The finished value, which shares nothing that will be changed. */
  Object finish() {
    if (elements != null) {
      return elements;
    }
    settleKey();
    if (members != null) {
      return Collections.unmodifiableMap(members);
    }
    lastSize = layout.size;
    return layout.shape().row(values.length == lastSize ? values : Arrays.copyOf(values, lastSize));
  }

  private void putWithoutLayout(String name, @Nullable Object value) {
    if (members == null) {
      members = new LinkedHashMap<>();
      for (int column = 0; column < layout.size; column++) {
        members.put(layout.names.get(column), values[column]);
      }
    }
    members.put(name, members.containsKey(name) ? repeated(members.get(name), value) : value);
  }

  private static Repeats repeated(@Nullable Object earlier, @Nullable Object value) {
    if (earlier instanceof Repeats repeats) {
      repeats.add(value);
      return repeats;
    }
    Repeats repeats = new Repeats();
    repeats.add(earlier);
    repeats.add(value);
    return repeats;
  }
}
