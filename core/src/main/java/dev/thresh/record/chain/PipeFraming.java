package dev.thresh.record.chain;

import dev.thresh.grammar.ValueType;
import dev.thresh.grammar.terminal.Traits;
import dev.thresh.record.Parser;
import dev.thresh.record.plan.ParserPlan;
import dev.thresh.record.read.Reading;
import dev.thresh.record.read.ReadingJob;
import dev.thresh.text.Escapes;
import java.io.IOException;
import java.util.List;

/** See {@link Parser#pipe}. */
public record PipeFraming(ParserPlan outer, String field, ParserPlan inner, List<String> by)
    implements ChainedFraming {
  /** Refuses fields that the outer records cannot have. */
  public PipeFraming {
    outer.recordType(false).requireText("pipe", field);
    outer.recordType(false).requireColumns("pipe", by);
  }

  @Override
  public Reading open(ReadingJob job) throws IOException {
    return new PipeReading(this, job);
  }

  @Override
  public ValueType type(boolean forTable) {
    return outer.recordType(forTable).typeWith(field, inner.recordType(forTable).type(), forTable);
  }

  @Override
  public Traits traits() {
    return outer.traits().and(inner.traits()).and(Traits.KEEPS_STATE);
  }

  @Override
  public String toString() {
    return outer.framing() + ".pipe(" + Escapes.quote(field) + ", " + inner.framing() + ")";
  }
}
