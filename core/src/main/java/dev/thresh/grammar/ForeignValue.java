package dev.thresh.grammar;

import org.jspecify.annotations.Nullable;

/**
 * A callback's result that belongs to another language. It is handed to later callbacks untouched,
 * and converted only when Java must look inside it.
 */
public interface ForeignValue {
  /** A deep copy as maps, lists, strings, numbers and booleans. */
  @Nullable Object toPlain();
}
