package dev.thresh.record.plan;

import dev.thresh.grammar.Row;
import dev.thresh.grammar.tape.Shape;
import dev.thresh.grammar.tape.Values;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Puts the fields of an object in the place of one field of a record, and any other value in that
 * field. Where names clash, the object's value wins unless it is null. The places are worked out
 * once for each run of records with the same names. For one thread.
 */
public final class Splicer {
  private final String name;
  private List<String> outerNames = List.of();
  private List<String> innerNames = List.of();
  private Shape shape = new Shape(List.of());

  // For each column of the shape, its index in either part, or -1.
  private int[] fromOuter = {};
  private int[] fromInner = {};

  /** A splicer for the field with this name. */
  public Splicer(String name) {
    this.name = name;
  }

  /** The record with the value in the field's place. */
  public Row splice(Map<String, @Nullable Object> outer, @Nullable Object value) {
    Map<String, @Nullable Object> inner =
        Values.plain(value) instanceof Map<?, ?> map
            ? Values.cast(map)
            : Collections.singletonMap(name, value);
    if (!outerNames.equals(namesOf(outer)) || !innerNames.equals(namesOf(inner))) {
      findPlaces(outer, inner);
    }
    @Nullable Object[] values = new Object[fromOuter.length];
    for (int i = 0; i < values.length; i++) {
      Object own = valueAt(inner, innerNames, fromInner[i]);
      values[i] = own == null ? valueAt(outer, outerNames, fromOuter[i]) : own;
    }
    return shape.row(values);
  }

  private void findPlaces(
      Map<String, @Nullable Object> outer, Map<String, @Nullable Object> inner) {
    outerNames = namesOf(outer);
    innerNames = namesOf(inner);
    shape = new Shape(namesOf(spliced(outer, name, inner, (a, b) -> a)));
    var outerShape = new Shape(outerNames);
    fromOuter =
        shape.names().stream()
            .mapToInt(column -> column.equals(name) ? -1 : outerShape.indexOf(column))
            .toArray();
    fromInner = shape.names().stream().mapToInt(new Shape(innerNames)::indexOf).toArray();
  }

  private static List<String> namesOf(Map<String, ?> fields) {
    return fields instanceof Row row ? row.names() : List.copyOf(fields.keySet());
  }

  private static @Nullable Object valueAt(Map<String, ?> fields, List<String> names, int index) {
    return index < 0
        ? null
        : fields instanceof Row row ? row.valueAt(index) : fields.get(names.get(index));
  }

  /** The outer fields, with the inner ones in the place of the field with this name. */
  static <V extends @Nullable Object> Map<String, V> spliced(
      Map<String, V> outer, String name, Map<String, V> inner, BiFunction<V, V, V> clash) {
    Map<String, V> fields = new LinkedHashMap<>();
    outer.forEach(
        (key, value) -> {
          if (key.equals(name)) {
            inner.forEach(fields::putIfAbsent);
          } else {
            fields.put(key, inner.containsKey(key) ? clash.apply(value, inner.get(key)) : value);
          }
        });
    return fields;
  }
}
