package dev.thresh.record.typed;

import dev.thresh.grammar.ValueType;
import dev.thresh.grammar.ValueType.ListOf;
import dev.thresh.grammar.ValueType.RowOf;
import dev.thresh.grammar.ValueType.Scalar;
import dev.thresh.record.write.Coercions;
import java.lang.reflect.Constructor;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Walks a record class beside a schema, choosing each conversion and gathering what is wrong. */
final class ClassCheck {
  private final Set<String> faults = new LinkedHashSet<>();

  /** Classes met where the schema says nothing. Reusing them ends the walk of a recursive one. */
  private final Map<Class<?>, RecordClass> unchecked = new HashMap<>();

  RecordClass whole(Class<?> type, SchemaTree schema) {
    String name = type.getSimpleName();
    if (!type.isRecord()) {
      throw new IllegalArgumentException(name + " is not a record class");
    } else if (!isUnknown(schema) && !(schema.type() instanceof RowOf)) {
      throw new IllegalArgumentException(
          "to make a "
              + name
              + ", each record must be an object; name the rule's parts, as in {count: integer}");
    }
    RecordClass made = recordClass(type, name, schema);
    if (!faults.isEmpty()) {
      throw new IllegalArgumentException(String.join("\n", faults));
    }
    return made;
  }

  private static boolean isUnknown(SchemaTree schema) {
    return schema.type() == Scalar.ANY || schema.type() == Scalar.NULL;
  }

  private RecordClass recordClass(Class<?> type, String path, SchemaTree schema) {
    boolean known = schema.type() instanceof RowOf;
    RecordClass made = known ? null : unchecked.get(type);
    if (made != null) {
      return made;
    }
    made = new RecordClass(constructorOf(type));
    if (!known) {
      unchecked.put(type, made);
    }
    for (RecordComponent component : type.getRecordComponents()) {
      String name = component.getName();
      // A class that is made once serves several places, so it goes by its own name.
      String place = (known ? path : type.getSimpleName()) + "." + name;
      Set<String> all = schema.columns().keySet();
      List<String> meant = Names.meantBy(name, all);
      if (known && meant.size() != 1) {
        faults.add(RecordClass.withoutColumn(place, name, meant, all));
      }
      String column = meant.size() == 1 ? meant.get(0) : null;
      var values = (SchemaTree) schema.columns().getOrDefault(column, SchemaTree.UNKNOWN);
      made.components.add(
          new RecordClass.Component(
              name, column, target(component.getGenericType(), place, values)));
    }
    return made;
  }

  private Constructor<?> constructorOf(Class<?> type) {
    Class<?>[] parameters =
        Arrays.stream(type.getRecordComponents())
            .map(RecordComponent::getType)
            .toArray(Class<?>[]::new);
    try {
      Constructor<?> constructor = type.getDeclaredConstructor(parameters);
      if (!constructor.trySetAccessible()) {
        faults.add(
            "%s is out of reach; add \"opens %s to dev.thresh.core;\" to its module"
                .formatted(type.getSimpleName(), type.getPackageName()));
      }
      return constructor;
    } catch (NoSuchMethodException e) {
      throw new IllegalStateException(e);
    }
  }

  private Target target(Type type, String path, SchemaTree schema) {
    if (type instanceof WildcardType wildcard) {
      return target(wildcard.getUpperBounds()[0], path, schema);
    }
    String shown = type.getTypeName().replaceAll("[\\p{L}\\w.$]*[.$]", "");
    Type raw = type instanceof ParameterizedType generic ? generic.getRawType() : type;
    if (raw == Optional.class) {
      Target inside = target(argument(type, 0), path, schema);
      return new Target(
          path, inside.javaType(), Optional.empty(), inside.conversion().andThen(Optional::of));
    }
    Function<Object, Object> conversion =
        raw instanceof Class<?> plain ? conversion(plain, type, path, shown, schema) : null;
    if (conversion == null) {
      faults.add(path + " has the type " + shown + ", which no column can fill");
      conversion = value -> value;
    }
    boolean primitive = raw instanceof Class<?> plain && plain.isPrimitive();
    return new Target(path, shown, primitive ? Target.REQUIRED : null, conversion);
  }

  private static Type argument(Type type, int index) {
    return type instanceof ParameterizedType generic
        ? generic.getActualTypeArguments()[index]
        : Object.class;
  }

  private @Nullable Function<Object, Object> conversion(
      Class<?> raw, Type type, String path, String shown, SchemaTree schema) {
    ValueType column = schema.type();
    JavaScalar scalar = JavaScalar.of(raw);
    Function<Object, Object> conversion;
    boolean fits;
    if (raw == Object.class) {
      return value -> value;
    } else if (scalar != null) {
      fits =
          scalar.columns().contains(column)
              || (raw == LocalDateTime.class && schema.mayLackOffset());
      conversion = scalar.conversion();
    } else if (raw == List.class) {
      fits = column instanceof ListOf;
      SchemaTree elements = Objects.requireNonNullElse(schema.element(), SchemaTree.UNKNOWN);
      Target element = target(argument(type, 0), path + "[]", elements);
      conversion = value -> toList(value, element);
    } else if (raw == Map.class) {
      fits = column instanceof RowOf;
      if (!target(argument(type, 0), path, SchemaTree.UNKNOWN)
          .javaType()
          .matches("String|Object")) {
        return null;
      }
      Target member = target(argument(type, 1), path + "[]", SchemaTree.UNKNOWN);
      conversion = value -> toMap(value, member);
    } else if (raw.isRecord()) {
      fits = column instanceof RowOf;
      RecordClass inner = recordClass(raw, path, schema);
      conversion = value -> inner.make(toMap(value), false);
    } else {
      return null;
    }
    if (!fits && !isUnknown(schema)) {
      faults.add(
          "%s has the type %s, but its column has the type %s%s"
              .formatted(path, shown, SchemaTree.nameOf(column), cure(column, scalar)));
    }
    return conversion;
  }

  private static String cure(ValueType column, @Nullable JavaScalar scalar) {
    Set<ValueType> wanted = scalar == null ? Set.of() : scalar.columns();
    if (column == Scalar.LOCAL_TIMESTAMP && wanted.contains(Scalar.TIMESTAMP)) {
      return "; give the timestamp a zone, or use LocalDateTime";
    }
    return column == Scalar.TEXT && wanted.contains(Scalar.INTEGER)
        ? "; read it with the rule integer or number"
        : "";
  }

  private static List<@Nullable Object> toList(Object value, Target element) {
    if (!(value instanceof List<?> list)) {
      throw new Coercions.Misfit();
    }
    List<@Nullable Object> made = new ArrayList<>(list.size());
    list.forEach(item -> made.add(element.take(item)));
    return Collections.unmodifiableList(made);
  }

  private static Map<String, @Nullable Object> toMap(Object value, Target member) {
    Map<String, @Nullable Object> made = new LinkedHashMap<>();
    toMap(value).forEach((key, item) -> made.put(String.valueOf(key), member.take(item)));
    return Collections.unmodifiableMap(made);
  }

  private static Map<?, ?> toMap(Object value) {
    if (value instanceof Map<?, ?> map) {
      return map;
    }
    throw new Coercions.Misfit();
  }
}
