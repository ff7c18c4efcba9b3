package dev.thresh.scripting.jsr223;

import java.util.AbstractMap;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.graalvm.polyglot.Value;
import org.jspecify.annotations.Nullable;

/**
 * A script's object as a read-only map that remembers the object, for {@code invokeMethod}. Plain
 * data is copied at once; anything else, such as an object with functions, when it is first read.
 */
final class ScriptObject extends AbstractMap<String, @Nullable Object> {
  private final Scope scope;
  private final Value value;
  private final boolean plain;
  private volatile @Nullable Map<String, @Nullable Object> members;

  ScriptObject(Scope scope, Value value, @Nullable Map<?, ?> data) {
    this.scope = scope;
    this.value = value;
    plain = data != null;
    if (data != null) {
      Map<String, @Nullable Object> copy = new LinkedHashMap<>();
      data.forEach((key, member) -> copy.put((String) key, member));
      members = copy;
    }
  }

  Scope scope() {
    return scope;
  }

  Value value() {
    return value;
  }

  @Override
  public Set<Map.Entry<String, @Nullable Object>> entrySet() {
    Map<String, @Nullable Object> known = members;
    if (known == null) {
      Map<String, @Nullable Object> read = new LinkedHashMap<>();
      scope.run(
          () -> {
            value.getMemberKeys().forEach(key -> read.put(key, scope.toJava(value.getMember(key))));
            return read;
          });
      known = read;
      members = read;
    }
    return Collections.unmodifiableMap(known).entrySet();
  }

  /** An object that is not plain data may contain itself, which only the script can print. */
  @Override
  public String toString() {
    return plain ? super.toString() : scope.describe(value);
  }
}
