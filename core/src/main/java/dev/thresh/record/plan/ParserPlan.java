package dev.thresh.record.plan;

import dev.thresh.grammar.terminal.Traits;
import dev.thresh.grammar.tree.Presence;
import dev.thresh.grammar.tree.Presences;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * A parser as data: how its input is cut into records, and the stages that they then go through.
 */
public record ParserPlan(Framing framing, List<Stage> stages) {
  /** The same with one more stage. */
  public ParserPlan then(Stage stage) {
    return new ParserPlan(framing, Stream.concat(stages.stream(), Stream.of(stage)).toList());
  }

  /** What running it involves. */
  public Traits traits() {
    return stages.stream().map(Stage::traits).reduce(framing.traits(), Traits::and);
  }

  /** What the records look like, to Java or in a table's columns. */
  public RecordType recordType(boolean forTable) {
    var type = new RecordType(framing.type(forTable), framing.type(false));
    for (Stage stage : stages) {
      type = stage.after(type);
    }
    return type;
  }

  /** Which parts of the records are never null. */
  public Presence presence() {
    Presence presence =
        framing instanceof RuleFraming rules ? Presences.of(rules.rule()) : Presence.UNKNOWN;
    for (Stage stage : stages) {
      presence = stage.after(presence);
    }
    return presence;
  }

  /** Whether the records are the rows under a header, so that each has every key. */
  public boolean hasHeader() {
    // Headed lines with rules for their cells have a schema, and each header may leave some out.
    boolean header =
        framing instanceof CsvFraming
            || (framing instanceof HeadedFraming headed && headed.cells().isEmpty());
    for (Stage stage : stages) {
      boolean maps = stage instanceof Stage.Callback callback && !callback.filters();
      header = !maps && (header || stage instanceof Stage.WithHeader);
    }
    return header;
  }

  /** The stages, started on an input. */
  public List<StageRun> start() {
    return stages.stream().map(Stage::start).filter(Objects::nonNull).toList();
  }
}
