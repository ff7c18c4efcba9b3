package dev.thresh.machine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Numbers states in the order they are first mentioned, so no two names share an id. */
final class StateNames {
  private final List<String> names = new ArrayList<>();
  private final Map<String, Long> ids = new HashMap<>();

  StateNames() {
    ids.put(TransitionParser.STOP, TransitionParser.STOP_ID);
  }

  StateNames(StateNames original) {
    names.addAll(original.names);
    ids.putAll(original.ids);
  }

  /** The id of a name, which is given one if it has none. */
  long add(String name) {
    Long known = ids.putIfAbsent(name, (long) names.size());
    if (known != null) {
      return known;
    }
    names.add(name);
    return names.size() - 1L;
  }

  @Nullable Long idOf(String name) {
    return ids.get(name);
  }

  String nameOf(long id) {
    return id >= 0 && id < names.size() ? names.get((int) id) : TransitionParser.STOP;
  }

  List<String> all() {
    return Collections.unmodifiableList(names);
  }
}
