package dev.thresh.record.plan;

import dev.thresh.grammar.ValueType;
import dev.thresh.grammar.tape.Blame;
import dev.thresh.grammar.tape.PlainValues;
import dev.thresh.grammar.terminal.Traits;
import dev.thresh.grammar.tree.Presence;
import dev.thresh.record.Origin;
import dev.thresh.record.Parser;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One of a parser's methods, with its arguments. */
public sealed interface Stage {
  /** What applying it involves. */
  default Traits traits() {
    return Traits.NONE;
  }

  /** What it makes of the records' type. */
  default RecordType after(RecordType before) {
    return before;
  }

  /** What it makes of the parts that are never null. */
  default Presence after(Presence before) {
    return before;
  }

  /** Starts on an input; null if it leaves the records alone. */
  @Nullable StageRun start();

  /**
   * {@link Parser#filter} or {@link Parser#map}.
   *
   * @param filters whether the function tells if a record stays, rather than what it becomes
   * @param seesOrigin whether it may look at its second argument
   */
  record Callback(
      BiFunction<@Nullable Object, Origin, @Nullable Object> function,
      boolean filters,
      boolean seesOrigin)
      implements Stage {
    @Override
    public Traits traits() {
      return Traits.CALLS_FOR_VALUES.and(seesOrigin ? Traits.NEEDS_LINE_NUMBERS : Traits.NONE);
    }

    @Override
    public RecordType after(RecordType before) {
      return filters ? before : RecordType.UNKNOWN;
    }

    @Override
    public Presence after(Presence before) {
      return filters ? before : Presence.UNKNOWN;
    }

    @Override
    public StageRun start() {
      return (record, text) -> {
        Object result;
        try {
          result = function.apply(record, new Origin(text.input.name(), text.line));
        } catch (RuntimeException e) {
          throw Blame.ofCallback(e);
        }
        return !filters ? result : Boolean.TRUE.equals(result) ? record : StageRun.Records.NONE;
      };
    }
  }

  /** Converts what a script's callbacks gave, before a Java callback sees it. */
  record MakePlain() implements Stage {
    @Override
    public StageRun start() {
      return (record, text) -> PlainValues.forCallback(record);
    }
  }

  /** Makes each record into typed output, or throws if it does not fit. */
  record Convert(Function<@Nullable Object, ?> conversion) implements Stage {
    @Override
    public RecordType after(RecordType before) {
      return RecordType.UNKNOWN;
    }

    @Override
    public Presence after(Presence before) {
      return Presence.ALWAYS;
    }

    @Override
    public StageRun start() {
      return (record, text) -> conversion.apply(record);
    }
  }

  /** {@link Parser#flatten}. */
  record Flatten(String name) implements Stage {
    @Override
    public RecordType after(RecordType before) {
      return before.flattened(name);
    }

    @Override
    public Presence after(Presence before) {
      return before.with(name, before.column(name).element());
    }

    @Override
    public StageRun start() {
      return RowStages.flatten(name);
    }
  }

  /** {@link Parser#fillDown}. */
  record FillDown(List<String> names) implements Stage {
    @Override
    public Traits traits() {
      return Traits.KEEPS_STATE;
    }

    @Override
    public StageRun start() {
      return RowStages.fillDown(names);
    }
  }

  /** {@link Parser#withHeader}. */
  record WithHeader() implements Stage {
    @Override
    public Traits traits() {
      return Traits.KEEPS_STATE;
    }

    @Override
    public RecordType after(RecordType before) {
      return RecordType.UNKNOWN;
    }

    @Override
    public StageRun start() {
      return new HeaderStage();
    }
  }

  /** {@link Parser#columns}. */
  record Columns(Map<String, ValueType> types) implements Stage {
    @Override
    public RecordType after(RecordType before) {
      return before.stating(types);
    }

    @Override
    public @Nullable StageRun start() {
      return null;
    }
  }

  /** {@link Parser#select}. */
  record Select(List<String> names) implements Stage {
    @Override
    public RecordType after(RecordType before) {
      return before.selecting(names);
    }

    @Override
    public StageRun start() {
      return RowStages.select(names);
    }
  }
}
