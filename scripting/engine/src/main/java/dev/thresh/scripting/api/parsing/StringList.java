package dev.thresh.scripting.api.parsing;

import dev.thresh.scripting.declare.FromScript;
import java.util.List;

/** One string, or an array of them. */
record StringList(List<String> items) {
  /** Its spelling in the typings, which is clearer than a name would be. */
  static final String TYPE = "string | string[]";

  @FromScript
  static StringList one(String item) {
    return new StringList(List.of(item));
  }

  @FromScript
  static StringList several(List<String> items) {
    return new StringList(items);
  }

  String[] toArray() {
    return items.toArray(String[]::new);
  }
}
