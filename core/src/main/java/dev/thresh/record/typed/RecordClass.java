package dev.thresh.record.typed;

import dev.thresh.grammar.Row;
import dev.thresh.grammar.tape.Blame;
import dev.thresh.record.write.Coercions;
import dev.thresh.text.Escapes;
import dev.thresh.text.Spelling;
import dev.thresh.text.WordLists;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Makes instances of a host's record class from records. Thread-safe once it is built. */
public final class RecordClass {
  /**
   * A component.
   *
   * @param column its key in the records; null if each record must be searched for one
   */
  record Component(String name, @Nullable String column, Target target) {}

  private record Search(List<String> names, List<String> keys) {}

  private final Constructor<?> constructor;
  private volatile @Nullable Search lastSearch;

  /** Filled after this is made, since a class may hold itself. */
  final List<Component> components = new ArrayList<>();

  RecordClass(Constructor<?> constructor) {
    this.constructor = constructor;
  }

  /**
   * The maker of a class from records of a schema.
   *
   * @throws IllegalArgumentException naming all that does not fit
   */
  public static RecordClass of(Class<? extends Record> type, SchemaTree schema) {
    return new ClassCheck().whole(type, schema);
  }

  /** The columns that it reads; null if the schema did not know them. */
  public @Nullable List<String> columns() {
    List<String> columns =
        components.stream().map(Component::column).filter(Objects::nonNull).toList();
    return columns.size() == components.size() ? columns.stream().distinct().toList() : null;
  }

  /**
   * The instance for a record.
   *
   * @param underHeader whether a field that is missing is a mistake. Otherwise it is null, as in
   *     JSON
   * @throws RuntimeException if a value does not fit, or as the class's constructor does
   */
  public Object make(@Nullable Object record, boolean underHeader) {
    Map<?, ?> fields =
        record instanceof Row row ? row : Coercions.toFields(record, "for a record class,");
    @Nullable Object[] values = new Object[components.size()];
    List<String> found = null;
    for (int i = 0; i < values.length; i++) {
      Component component = components.get(i);
      String column = component.column;
      // A column that was only stated may be missing from the header too.
      if (column == null || (underHeader && !fields.containsKey(column))) {
        found = found == null ? keysIn(fields, underHeader) : found;
        column = found.get(i);
      }
      values[i] = component.target.take(fields.get(column));
    }
    try {
      return constructor.newInstance(values);
    } catch (InvocationTargetException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException refusal
          ? Blame.ofCallback(refusal)
          : new IllegalStateException(e.getCause());
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  /** For each component, its key in one record. */
  @SuppressWarnings("ReferenceEquality") // Rows of one shape share their list of names.
  private List<String> keysIn(Map<?, ?> fields, boolean underHeader) {
    Search last = lastSearch;
    if (last != null && fields instanceof Row row && row.names() == last.names) {
      return last.keys;
    }
    List<String> keys = components.stream().map(it -> search(it, fields, underHeader)).toList();
    if (fields instanceof Row row) {
      lastSearch = new Search(row.names(), keys);
    }
    return keys;
  }

  private static String search(Component component, Map<?, ?> fields, boolean underHeader) {
    List<String> meant = Names.meantBy(component.name, fields.keySet());
    if (meant.size() > 1 || (meant.isEmpty() && underHeader)) {
      List<String> all = fields.keySet().stream().map(String::valueOf).toList();
      throw new IllegalArgumentException(
          withoutColumn(component.target.path(), component.name, meant, all));
    }
    return meant.isEmpty() ? component.name : meant.get(0);
  }

  /** Why a component has not exactly one column. */
  static String withoutColumn(
      String path, String name, List<String> meant, Collection<String> all) {
    if (!meant.isEmpty()) {
      return path + " could be " + WordLists.orList(meant.stream().map(Escapes::quote).toList());
    }
    String guess = Spelling.didYouMean(name, all);
    return path
        + " has no column"
        + (guess.isEmpty() && !all.isEmpty()
            ? "; there are " + WordLists.andList(List.copyOf(all))
            : guess);
  }
}
