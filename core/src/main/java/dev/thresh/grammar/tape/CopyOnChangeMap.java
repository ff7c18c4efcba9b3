package dev.thresh.grammar.tape;

import java.io.Serializable;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What {@code toObject} gives: a map that its user may change. Few do, so it starts as a row, which
 * is much cheaper to make, and turns into a {@link LinkedHashMap} at the first change.
 */
final class CopyOnChangeMap extends AbstractMap<String, @Nullable Object> implements Serializable {
  private static final long serialVersionUID = 1;

  private Map<String, @Nullable Object> members;

  CopyOnChangeMap(Map<String, @Nullable Object> row) {
    members = row;
  }

  /** The members as they are now, to be read only. */
  Map<String, @Nullable Object> members() {
    return members;
  }

  private Map<String, @Nullable Object> changeable() {
    if (members instanceof ShapedRow) {
      members = new LinkedHashMap<>(members);
    }
    return members;
  }

  @Override
  public int size() {
    return members.size();
  }

  @Override
  public boolean containsKey(@Nullable Object name) {
    return members.containsKey(name);
  }

  @Override
  public @Nullable Object get(@Nullable Object name) {
    return members.get(name);
  }

  @Override
  public @Nullable Object put(String name, @Nullable Object value) {
    return changeable().put(name, value);
  }

  @Override
  public @Nullable Object remove(@Nullable Object name) {
    return changeable().remove(name);
  }

  @Override
  public Set<Map.Entry<String, @Nullable Object>> entrySet() {
    return new AbstractSet<>() {
      @Override
      public int size() {
        return members.size();
      }

      @Override
      public Iterator<Map.Entry<String, @Nullable Object>> iterator() {
        return members instanceof ShapedRow row
            ? new RowEntries(row)
            : members.entrySet().iterator();
      }
    };
  }

  private Object writeReplace() {
    return new LinkedHashMap<>(members);
  }

  /** Goes by the row's names, and passes changes on to the map. */
  private final class RowEntries implements Iterator<Map.Entry<String, @Nullable Object>> {
    private final ShapedRow row;
    private final Iterator<String> names;
    private int column;
    private @Nullable String last;

    RowEntries(ShapedRow row) {
      this.row = row;
      names = row.names().iterator();
    }

    @Override
    public boolean hasNext() {
      return names.hasNext();
    }

    @Override
    public Map.Entry<String, @Nullable Object> next() {
      String name = names.next();
      last = name;
      return new SimpleEntry<>(name, members == row ? row.valueAt(column++) : get(name)) {
        @Override
        public @Nullable Object setValue(@Nullable Object value) {
          put(name, value);
          return super.setValue(value);
        }
      };
    }

    @Override
    public void remove() {
      if (last == null) {
        throw new IllegalStateException("remove() needs a next() before it");
      }
      changeable().remove(last);
      last = null;
    }
  }
}
