package dev.thresh.record.chain;

import dev.thresh.grammar.GrammarException;
import dev.thresh.grammar.ValueType;
import dev.thresh.grammar.terminal.Traits;
import dev.thresh.record.Parser;
import dev.thresh.record.plan.ParserPlan;
import dev.thresh.record.read.Reading;
import dev.thresh.record.read.ReadingJob;
import dev.thresh.text.Escapes;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/** See {@link Parser#joinPartial}. */
public record JoinFraming(ParserPlan outer, String field, String flag, List<String> by)
    implements ChainedFraming {
  /** Refuses fields that the outer records cannot have. */
  public JoinFraming {
    outer.recordType(false).requireText("joinPartial", field);
    outer.recordType(false).requireColumns("joinPartial", List.of(flag));
    outer.recordType(false).requireColumns("joinPartial", by);
    if (field.equals(flag)) {
      throw new GrammarException("joinPartial(): the text and the flag must be two fields");
    }
  }

  @Override
  public Reading open(ReadingJob job) throws IOException {
    return new JoinReading(this, job);
  }

  @Override
  public ValueType type(boolean forTable) {
    return outer.recordType(forTable).typeWith(flag, new ValueType.RowOf(Map.of()), forTable);
  }

  @Override
  public Traits traits() {
    return outer.traits().and(Traits.KEEPS_STATE);
  }

  @Override
  public String toString() {
    return outer.framing()
        + ".joinPartial("
        + Escapes.quote(field)
        + ", "
        + Escapes.quote(flag)
        + ")";
  }
}
