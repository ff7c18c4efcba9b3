package dev.thresh.grammar.tape;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.thresh.scan.raw.EightBytes;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The names that an object has been given so far. Layouts form a tree that one run grows as it
 * reads, so records with the same names share a {@link Shape}, and storing the name that came next
 * last time costs one comparison.
 */
final class Layout {
  // Keys come from the input, so the tree must not grow with it.
  private static final int MAX_LAYOUTS = 4096;
  private static final int MAX_NAMES = 128;
  private static final int MAX_NAME_LENGTH = 256;

  private static final int SHORT_NAME = 16;

  final int size;

  private final Layout root;
  private final @Nullable Layout parent;
  private int layouts;

  // The layout that followed this one last time, and all that have, once there are two.
  private @Nullable Layout lastChild;
  private @Nullable Map<String, Layout> children;

  private @Nullable Shape shape;

  // The last of the names. Its bytes and their first two words are for ASCII, and else match
  // nothing.
  private final String name;
  private final byte[] nameBytes;
  private final int nameLength;
  private final long nameLow;
  private final long nameHigh;

  /** The layout of an empty object, and the root of a tree. */
  Layout() {
    this(null, "");
  }

  private Layout(@Nullable Layout parent, String name) {
    this.parent = parent;
    this.name = name;
    size = parent == null ? 0 : parent.size + 1;
    root = parent == null ? this : parent.root;
    root.layouts++;
    byte[] bytes = name.getBytes(US_ASCII);
    // What is not ASCII has become a question mark.
    nameLength = EightBytes.find(bytes, 0, bytes.length, '?') == bytes.length ? bytes.length : -1;
    nameBytes = Arrays.copyOf(bytes, Math.max(bytes.length, SHORT_NAME));
    nameLow = EightBytes.read(nameBytes, 0);
    nameHigh = EightBytes.read(nameBytes, 8);
  }

  /** The layout with one more name; this one if it has the name; null if the tree is full. */
  @Nullable Layout with(String next) {
    return lastChild != null && next.equals(lastChild.name) ? lastChild : lookUp(next);
  }

  /** The layout with one more name, if these bytes spell what came next last time; else null. */
  @Nullable Layout withExpected(byte[] bytes, int start, int end) {
    Layout child = lastChild;
    int length = end - start;
    return child != null
            && child.nameLength == length
            && start + SHORT_NAME <= bytes.length
            && child.nameLow == EightBytes.readFirst(bytes, start, length)
            && child.nameHigh == EightBytes.readFirst(bytes, start + 8, length - 8)
            && (length <= SHORT_NAME
                || Arrays.equals(child.nameBytes, 0, length, bytes, start, end))
        ? child
        : null;
  }

  Shape shape() {
    if (shape == null) {
      String[] names = new String[size];
      for (Layout at = this; at.parent != null; at = at.parent) {
        names[at.size - 1] = at.name;
      }
      shape = new Shape(List.of(names));
    }
    return shape;
  }

  private @Nullable Layout lookUp(String next) {
    Layout child = children == null ? null : children.get(next);
    if (child == null) {
      if (has(next)) {
        return this;
      } else if (root.layouts > MAX_LAYOUTS
          || size == MAX_NAMES
          || next.length() > MAX_NAME_LENGTH) {
        return null;
      }
      child = new Layout(this, next);
      if (lastChild != null) {
        children = children == null ? new HashMap<>(Map.of(lastChild.name, lastChild)) : children;
        children.put(next, child);
      }
    }
    lastChild = child;
    return child;
  }

  private boolean has(String wanted) {
    for (Layout at = this; at.parent != null; at = at.parent) {
      if (at.name.hashCode() == wanted.hashCode() && at.name.equals(wanted)) {
        return true;
      }
    }
    return false;
  }
}
