package dev.thresh.record.run;

import dev.thresh.grammar.Row;
import dev.thresh.grammar.tape.Shape;
import dev.thresh.grammar.tape.Values;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** The stages that rearrange the fields of records. */
final class RowStages {
  private RowStages() {}

  /** Gives rows with the same names the same shape, as long as they come one after another. */
  private static final class Rows {
    private Shape shape = new Shape(List.of());

    Row of(Map<String, @Nullable Object> fields) {
      List<String> names = new ArrayList<>(fields.keySet());
      if (!shape.names().equals(names)) {
        shape = new Shape(names);
      }
      return shape.row(fields.values().toArray());
    }
  }

  static Stage flatten(String name) {
    var rows = new Rows();
    return (record, place, results) -> {
      Map<String, @Nullable Object> fields = fieldsOf(record, "flatten");
      Object list = Values.plain(fields.get(name));
      if (list != null && !(list instanceof List<?>)) {
        throw new IllegalArgumentException(
            "flatten(): \"" + name + "\" must be an array, got " + Values.kindOf(list));
      }
      for (Object element : list == null ? List.of() : (List<?>) list) {
        Map<String, @Nullable Object> inner =
            Values.plain(element) instanceof Map<?, ?> map
                ? Values.cast(map)
                : Collections.singletonMap(name, element);
        results.add(
            rows.of(spliced(fields, name, inner, (outer, own) -> own == null ? outer : own)));
      }
    };
  }

  /** Some fields, with those of an element in one's place. */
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

  static Stage fillDown(List<String> names) {
    var rows = new Rows();
    Map<String, @Nullable Object> last = new HashMap<>();
    return (record, place, results) -> {
      Map<String, @Nullable Object> fields = new LinkedHashMap<>(fieldsOf(record, "fillDown"));
      for (String name : names) {
        if (fields.get(name) == null) {
          fields.put(name, last.get(name));
        } else {
          last.put(name, fields.get(name));
        }
      }
      results.add(rows.of(fields));
    };
  }

  static Stage select(List<String> names) {
    var shape = new Shape(names);
    return (record, place, results) -> {
      if (record instanceof Row row && row.names().equals(shape.names())) {
        results.add(row);
      } else {
        Map<String, @Nullable Object> fields = fieldsOf(record, "select");
        results.add(shape.row(names.stream().map(fields::get).toArray()));
      }
    };
  }

  static Stage withHeader() {
    return new Stage() {
      private @Nullable Shape header;

      @Override
      public void apply(@Nullable Object record, Place place, List<@Nullable Object> results) {
        if (!(Values.plain(record) instanceof List<?> cells)) {
          throw new IllegalArgumentException(
              "withHeader(): each record must be an array, got "
                  + Values.kindOf(Values.plain(record)));
        }
        if (header == null) {
          header = new Shape(distinctNames(cells));
        } else if (cells.size() == header.names().size()) {
          results.add(header.row(cells.toArray()));
        } else {
          int wanted = header.names().size();
          throw new IllegalArgumentException(
              "expected "
                  + wanted
                  + (wanted == 1 ? " value" : " values")
                  + ", as in the header, found "
                  + cells.size());
        }
      }
    };
  }

  private static List<String> distinctNames(List<?> cells) {
    List<String> given = cells.stream().map(cell -> cell == null ? "" : Values.key(cell)).toList();
    Set<String> taken = new HashSet<>(given);
    Map<String, Integer> uses = new HashMap<>();
    List<String> names = new ArrayList<>();
    for (String name : given) {
      String distinct = name;
      if (uses.putIfAbsent(name, 1) != null) {
        do {
          distinct = name + "_" + uses.merge(name, 1, Integer::sum);
        } while (!taken.add(distinct));
      }
      names.add(distinct);
    }
    return names;
  }

  private static Map<String, @Nullable Object> fieldsOf(@Nullable Object record, String method) {
    Object plain = Values.plain(record);
    if (!(plain instanceof Map<?, ?>)) {
      throw new IllegalArgumentException(
          method + "(): each record must be an object, got " + Values.kindOf(plain));
    }
    return Values.cast(plain);
  }
}
