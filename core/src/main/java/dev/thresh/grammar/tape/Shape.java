package dev.thresh.grammar.tape;

import dev.thresh.grammar.Row;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The columns that rows share. Immutable. */
public final class Shape {
  private final List<String> names;
  private final boolean[] repeated;
  private final boolean anyRepeated;
  private volatile @Nullable Map<String, Integer> indexes;
  private volatile JsonWriter.Piece @Nullable [] jsonKeys;

  /** Columns with these distinct names. */
  public Shape(List<String> names) {
    this(names, Set.of());
  }

  /** Columns of which some collect their values in a list. */
  public Shape(List<String> names, Set<String> repeatedNames) {
    this.names = List.copyOf(names);
    repeated = new boolean[names.size()];
    anyRepeated = !repeatedNames.isEmpty();
    for (int i = 0; anyRepeated && i < names.size(); i++) {
      repeated[i] = repeatedNames.contains(names.get(i));
    }
  }

  /** The names, in order. */
  public List<String> names() {
    return names;
  }

  /** The column of a name, or -1. */
  public int indexOf(@Nullable Object name) {
    Map<String, Integer> known = indexes;
    if (known == null) {
      known = new HashMap<>();
      for (int i = 0; i < names.size(); i++) {
        known.put(names.get(i), i);
      }
      indexes = known;
    }
    return known.getOrDefault(name, -1);
  }

  /** A row that takes over the array, which has a value for each column. */
  public Row row(@Nullable Object[] values) {
    return new ShapedRow(this, values);
  }

  /** A row of a list's values, one for each column. */
  public Row row(List<?> values) {
    return row(values instanceof Items items ? items.values : values.toArray());
  }

  int size() {
    return repeated.length;
  }

  boolean isRepeated(int column) {
    return anyRepeated && repeated[column];
  }

  boolean hasRepeated() {
    return anyRepeated;
  }

  /** For each column, the JSON before its value, with the opening brace or the comma. */
  JsonWriter.Piece[] jsonKeys() {
    JsonWriter.Piece[] keys = jsonKeys;
    if (keys == null) {
      keys = new JsonWriter.Piece[size()];
      for (int i = 0; i < keys.length; i++) {
        keys[i] = JsonWriter.Piece.of((i == 0 ? "{" : ",") + JsonWriter.toText(names.get(i)) + ":");
      }
      jsonKeys = keys;
    }
    return keys;
  }
}
