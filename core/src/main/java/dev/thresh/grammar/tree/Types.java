package dev.thresh.grammar.tree;

import dev.thresh.grammar.ValueType;
import dev.thresh.grammar.ValueType.Scalar;
import java.math.BigInteger;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Works out the columns of rules and the types of their values. For one thread. */
public final class Types {
  /** A captured name: the type of one value, and whether one path captures it more than once. */
  public record Column(ValueType type, boolean repeated) {}

  private final Facts facts;
  private final IdentityHashMap<Node, ValueType> types = new IdentityHashMap<>();
  private final IdentityHashMap<Node, Map<String, Column>> columns = new IdentityHashMap<>();

  /** Types that follow from these facts. */
  public Types(Facts facts) {
    this.facts = facts;
  }

  /** The captures that a rule passes outward, in the order written. */
  public Map<String, Column> columnsOf(Node node) {
    Map<String, Column> known = columns.get(node);
    if (known != null) {
      return known;
    }
    Map<String, Column> found = new LinkedHashMap<>();
    if (node instanceof Node.Capture capture) {
      found.put(capture.name(), new Column(typeOf(capture.inner()), false));
    }
    boolean onePath = !(node instanceof Node.Choice);
    for (Node part : Facts.passingParts(node)) {
      columnsOf(part)
          .forEach(
              (name, column) ->
                  found.merge(
                      name,
                      column,
                      (a, b) ->
                          new Column(
                              either(a.type(), b.type()),
                              onePath || a.repeated() || b.repeated())));
    }
    columns.put(node, found);
    return found;
  }

  /** The type of a rule's value. */
  public ValueType typeOf(Node node) {
    // A rule that holds itself meets this provisional answer.
    ValueType known = types.putIfAbsent(node, Scalar.ANY);
    if (known == null) {
      known = facts.makesRow(node) ? rowOf(node) : findType(node);
      types.put(node, known);
    }
    return known;
  }

  private ValueType rowOf(Node node) {
    Map<String, ValueType> row = new LinkedHashMap<>();
    columnsOf(node)
        .forEach(
            (name, column) ->
                row.put(
                    name, column.repeated() ? new ValueType.ListOf(column.type()) : column.type()));
    return new ValueType.RowOf(row);
  }

  private ValueType findType(Node node) {
    if (node instanceof Node.Token token) {
      return token.terminal().type();
    } else if (node instanceof Node.Field
        || node instanceof Node.Until
        || node instanceof Node.Text
        || node instanceof Node.Phrase) {
      return Scalar.TEXT;
    } else if (node instanceof Node.Look) {
      return Scalar.NULL;
    } else if (node instanceof Node.Constant constant) {
      return typeOfConstant(constant.value());
    } else if (node instanceof Node.Convert
        || node instanceof Node.Pairs
        || node instanceof Node.Operators) {
      return Scalar.ANY;
    } else if (node instanceof Node.Many || node instanceof Node.Every) {
      return new ValueType.ListOf(typeOf(node.parts().get(0)));
    } else if (node instanceof Node.Between || node instanceof Node.Reparse) {
      return typeOf(node.parts().get(1));
    } else if (node instanceof Node.Sequence) {
      List<Node> kept = node.parts().stream().filter(part -> !Facts.isSilent(part)).toList();
      return kept.size() == 1 ? typeOf(kept.get(0)) : new ValueType.ListOf(anyOf(kept));
    }
    return anyOf(facts.beneath(node));
  }

  private ValueType anyOf(List<Node> nodes) {
    ValueType type = Scalar.NULL;
    for (Node node : nodes) {
      type = either(type, typeOf(node));
    }
    return type;
  }

  /** The type of a value that may be of either. */
  public static ValueType either(ValueType a, ValueType b) {
    if (a == Scalar.NULL || b == Scalar.NULL) {
      return a == Scalar.NULL ? b : a;
    }
    return a.equals(b) ? a : Scalar.ANY;
  }

  private static ValueType typeOfConstant(@Nullable Object value) {
    if (value instanceof Integer || value instanceof Long || value instanceof BigInteger) {
      return Scalar.INTEGER;
    } else if (value instanceof Number) {
      return Scalar.NUMBER;
    } else if (value instanceof String) {
      return Scalar.TEXT;
    } else if (value instanceof Boolean) {
      return Scalar.BOOLEAN;
    }
    return value == null ? Scalar.NULL : Scalar.ANY;
  }
}
