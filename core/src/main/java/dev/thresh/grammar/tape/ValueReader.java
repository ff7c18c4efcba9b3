package dev.thresh.grammar.tape;

import dev.thresh.grammar.ForeignValue;
import dev.thresh.grammar.Row;
import dev.thresh.time.Moment;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Makes Java values of a tape's entries, running their callbacks in input order. */
final class ValueReader {
  private static final int SHORT_GROUP = 16;

  private final Tape tape;
  private final Layout noNames = new Layout();
  private boolean metForeign;

  /** A reader of whatever the tape holds at the time. */
  ValueReader(Tape tape) {
    this.tape = tape;
  }

  /** The value of an entry. It shares nothing with the tape or the input. */
  @Nullable Object read(int entry) {
    String text = tape.plainText(entry);
    return text != null ? text : read(entry, tape.kind(entry));
  }

  private @Nullable Object read(int entry, int kind) {
    return switch (kind) {
      case Tape.TEXT -> Strings.of(tape.source(entry), tape.start(entry), tape.end(entry));
      case Tape.INTEGER -> Numerals.integer(tape.source(entry), tape.start(entry), tape.end(entry));
      case Tape.LONG ->
          Long.valueOf(Numerals.longValue(tape.source(entry), tape.start(entry), tape.end(entry)));
      case Tape.DECIMAL ->
          Double.valueOf(Numerals.decimal(tape.source(entry), tape.start(entry), tape.end(entry)));
      case Tape.TIMESTAMP -> Moment.toValue(tape.packedTime(entry), tape.nanos(entry));
      case Tape.CONSTANT -> tape.reference(entry);
      case Tape.DECODED ->
          Values.<Tape.Decoder>cast(tape.reference(entry))
              .decode(tape.source(entry), tape.start(entry), tape.end(entry));
      case Tape.LIST -> list(entry);
      case Tape.ROW -> row(entry);
      case Tape.OBJECT -> object(entry);
      case Tape.MEMBERS -> jsonObject(entry);
      case Tape.ONLY -> list(entry).get(0);
      default -> computed(entry, kind);
    };
  }

  /** The value of a group that may fail, in which case the message points at its text. */
  private @Nullable Object computed(int group, int kind) {
    try {
      Object value =
          switch (kind) {
            case Tape.MAPPED -> {
              Function<@Nullable Object, @Nullable Object> function =
                  Values.cast(tape.reference(group));
              yield function.apply(argumentFor(function, group + 1));
            }
            case Tape.PAIRS -> pairs(group + 1, Boolean.TRUE.equals(tape.reference(group)));
            case Tape.TABLES -> Tables.of(tape, this, group + 1);
            case Tape.EXPRESSION -> Expression.evaluate(tape, this, group);
            default -> throw new IllegalStateException("unknown kind of entry: " + kind);
          };
      metForeign |= kind != Tape.PAIRS && value instanceof ForeignValue;
      return value;
    } catch (RuntimeException e) {
      tape.noteFailure(e, tape.start(group), kind == Tape.MAPPED);
      throw e;
    }
  }

  /** An entry's value, in the form that a callback needs. */
  @Nullable Object argumentFor(Object callback, int entry) {
    Object value = read(entry);
    return metForeign && !(callback instanceof PlainValues.Needless)
        ? PlainValues.forCallback(value)
        : value;
  }

  private Object object(int group) {
    int end = tape.end(group);
    // Like a list's size, this is exact unless there are groups inside.
    int most = (end - group <= 4 * SHORT_GROUP ? end - group : members(group)) / 2;
    var object = new ObjectBuilder(noNames, most, true);
    for (int key = group + 1; key < end; ) {
      String name =
          tape.kind(key) == Tape.CONSTANT && tape.reference(key) instanceof String given
              ? given
              : key(key);
      int value = tape.next(key);
      // A blank key without a value was only the space before something else.
      if (tape.column(value) != Tape.NO_VALUE || !name.isBlank()) {
        object.put(name, read(value));
      }
      key = tape.next(value);
    }
    return object.finish();
  }

  private Object jsonObject(int group) {
    var object = new ObjectBuilder(noNames, members(group) / 2, false);
    for (int key = group + 1; key < tape.end(group); key = tape.next(key + 1)) {
      Layout expected =
          tape.kind(key) == Tape.TEXT
              ? object.expecting(tape.source(key), tape.start(key), tape.end(key))
              : null;
      if (expected == null) {
        object.put(key(key), read(key + 1));
      } else {
        object.append(expected, read(key + 1));
      }
    }
    return object.finish();
  }

  private String key(int entry) {
    return tape.kind(entry) == Tape.TEXT
        ? Strings.key(tape.source(entry), tape.start(entry), tape.end(entry))
        : Values.key(Values.plain(read(entry)));
  }

  private List<@Nullable Object> list(int group) {
    int end = tape.end(group);
    // A short group seldom has groups inside, so its size is guessed rather than counted.
    @Nullable Object[] values =
        new Object[end - group <= SHORT_GROUP ? end - group - 1 : members(group)];
    int count = tape.plainTexts(group + 1, end, values);
    for (int entry = group + 1 + count; entry < end; ) {
      boolean kept = tape.column(entry) != Tape.DROPPED;
      int next = tape.next(entry);
      Object value = read(entry);
      if (kept) {
        values[count++] = value;
      }
      entry = next;
    }
    return new Items(count == values.length ? values : Arrays.copyOf(values, count));
  }

  private int members(int group) {
    int count = 0;
    for (int entry = group + 1; entry < tape.end(group); entry = tape.next(entry)) {
      count++;
    }
    return count;
  }

  private Row row(int group) {
    Shape shape = Values.cast(tape.reference(group));
    @Nullable Object[] values = new Object[shape.size()];
    int end = tape.end(group);
    for (int entry = group + 1; entry < end; ) {
      int column = tape.column(entry);
      Object value = tape.plainText(entry);
      int next = entry + 1;
      if (value == null) {
        next = tape.next(entry);
        value = read(entry, tape.kind(entry));
      }
      if (column < values.length) {
        values[column] = shape.isRepeated(column) ? appended(values[column], value) : value;
      }
      entry = next;
    }
    return shape.row(values);
  }

  private static List<@Nullable Object> appended(@Nullable Object earlier, @Nullable Object value) {
    List<@Nullable Object> all = earlier == null ? new ArrayList<>() : Values.cast(earlier);
    all.add(value);
    return all;
  }

  /** A real map and not a row, since callers of {@code toObject} may change it. */
  private Map<String, @Nullable Object> pairs(int list, boolean keepsAll) {
    Map<String, @Nullable Object> map = new LinkedHashMap<>();
    if (tape.kind(list) != Tape.LIST) {
      Object pairs = Values.plain(read(list));
      if (pairs != null && !(pairs instanceof List<?>)) {
        throw new IllegalArgumentException(
            "toObject() needs an array of pairs, got " + Values.kindOf(pairs));
      }
      if (pairs instanceof List<?> all) {
        all.forEach(pair -> putPair(map, pair, keepsAll));
      }
      return map;
    }
    int end = tape.end(list);
    for (int pair = list + 1; pair < end; pair = tape.next(pair)) {
      if (tape.isPairWithPlainKey(pair)) {
        ObjectBuilder.put(map, key(pair + 1), read(pair + 2), keepsAll);
      } else if (tape.column(pair) == Tape.DROPPED) {
        read(pair);
      } else {
        putPair(map, read(pair), keepsAll);
      }
    }
    return map;
  }

  private static void putPair(
      Map<String, @Nullable Object> map, @Nullable Object pair, boolean keepsAll) {
    if (pair == null) {
      // A rule that recovered from an error stands where the pair would.
      return;
    }
    Object plain = Values.plain(pair);
    Object parts = plain instanceof Map<?, ?> row ? new ArrayList<>(row.values()) : plain;
    if (!(parts instanceof List<?> two) || two.size() != 2) {
      throw new IllegalArgumentException(
          "toObject() needs pairs of a key and a value, got " + Values.kindOf(plain));
    }
    ObjectBuilder.put(map, Values.key(Values.plain(two.get(0))), two.get(1), keepsAll);
  }
}
