package dev.thresh.grammar.tape;

import java.util.AbstractList;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** An unmodifiable list that may hold null, and whose array a row can share. */
final class Items extends AbstractList<@Nullable Object> implements RandomAccess {
  final @Nullable Object[] values;

  Items(@Nullable Object[] values) {
    this.values = values;
  }

  @Override
  public @Nullable Object get(int index) {
    return values[index];
  }

  @Override
  public int size() {
    return values.length;
  }
}
