package dev.thresh.scripting.binding;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;

/** Collects the TypeScript definitions of the named types that signatures mention. */
public final class TypeNames {
  private final Map<String, Class<?>> owners = new HashMap<>();
  private final Map<String, String> definitions = new TreeMap<>();

  /** The definitions, ordered by name. */
  public Collection<String> definitions() {
    return definitions.values();
  }

  String define(String name, Class<?> type, Supplier<String> definition) {
    Class<?> owner = owners.putIfAbsent(name, type);
    if (owner == null) {
      definitions.put(name, definition.get());
    } else if (owner != type) {
      throw new IllegalStateException(owner + " and " + type + " are both called " + name);
    }
    return name;
  }
}
