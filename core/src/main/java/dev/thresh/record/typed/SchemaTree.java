package dev.thresh.record.typed;

import static java.util.stream.Collectors.joining;

import dev.thresh.grammar.Row;
import dev.thresh.grammar.ValueType;
import dev.thresh.grammar.ValueType.ListOf;
import dev.thresh.grammar.ValueType.RowOf;
import dev.thresh.grammar.ValueType.Scalar;
import dev.thresh.grammar.tape.Shape;
import dev.thresh.grammar.tree.Presence;
import dev.thresh.record.Schema;
import dev.thresh.record.plan.ParserPlan;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The one kind of {@link Schema}.
 *
 * @param mayLackOffset whether it is a {@code TIMESTAMP} whose text need not have an offset
 */
public record SchemaTree(
    ValueType type,
    boolean nullable,
    Map<String, Schema> columns,
    @Nullable SchemaTree element,
    boolean mayLackOffset)
    implements Schema {
  /** The schema of values of which nothing is known. */
  public static final SchemaTree UNKNOWN = of(Scalar.ANY);

  private static final Shape LINE = new Shape(List.of("name", "type", "nullable"));

  /** The schema of a parser's records. */
  public static SchemaTree of(ParserPlan plan) {
    return of(plan.recordType(true).type(), plan.recordType(false).type(), plan.presence());
  }

  /** The schema of values of a type, any of which may be null. */
  public static SchemaTree of(ValueType type) {
    return of(type, type, Presence.UNKNOWN);
  }

  private static SchemaTree of(ValueType inTable, ValueType inJava, Presence presence) {
    Map<String, Schema> columns = new LinkedHashMap<>();
    SchemaTree element = null;
    if (inTable instanceof RowOf row) {
      Map<String, ValueType> java = inJava instanceof RowOf it ? it.columns() : Map.of();
      row.columns()
          .forEach(
              (name, type) ->
                  columns.put(
                      name, of(type, java.getOrDefault(name, Scalar.ANY), presence.column(name))));
    } else if (inTable instanceof ListOf list) {
      ValueType java = inJava instanceof ListOf it ? it.element() : Scalar.ANY;
      element = of(list.element(), java, presence.element());
    }
    return new SchemaTree(
        inTable,
        !presence.always(),
        Collections.unmodifiableMap(columns),
        element,
        inTable == Scalar.TIMESTAMP && inJava != Scalar.TIMESTAMP);
  }

  @Override
  public void checkFits(Class<? extends Record> recordClass) {
    RecordClass.of(recordClass, this);
  }

  /** The type's name in messages and listings; a scalar's is as {@code .columns()} takes it. */
  public static String nameOf(ValueType type) {
    if (type instanceof Scalar scalar) {
      return scalar == Scalar.LOCAL_TIMESTAMP
          ? "localTimestamp"
          : scalar.name().toLowerCase(Locale.ROOT);
    }
    return type instanceof ListOf ? "list" : "object";
  }

  /**
   * A line for each column at any depth, with names such as {@code user.name} and {@code tags[]}.
   * Records that are not known to be objects have the one column {@code value}.
   */
  public List<Row> lines() {
    List<Row> lines = new ArrayList<>();
    (type instanceof RowOf ? columns : Map.<String, Schema>of("value", this))
        .forEach((name, column) -> list(name, column, lines));
    return lines;
  }

  private static void list(String path, Schema schema, List<Row> lines) {
    lines.add(LINE.row(List.of(path, nameOf(schema.type()), schema.nullable())));
    schema.columns().forEach((name, column) -> list(path + "." + name, column, lines));
    Schema inside = schema.element();
    if (inside != null) {
      list(path + "[]", inside, lines);
    }
  }

  @Override
  public String toString() {
    String text = element == null ? nameOf(type) : "[" + element + "]";
    if (type instanceof RowOf) {
      text =
          columns.entrySet().stream()
              .map(column -> column.getKey() + ": " + column.getValue())
              .collect(joining(", ", "{", "}"));
    }
    return nullable ? text + "?" : text;
  }
}
