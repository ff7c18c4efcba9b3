package dev.thresh.record.run;

import static java.util.Objects.requireNonNull;

import dev.thresh.grammar.engine.Mismatch;
import dev.thresh.grammar.tape.JsonWriter;
import dev.thresh.grammar.tape.Tape;
import dev.thresh.grammar.tape.ValueReader;
import dev.thresh.record.Reject;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Takes what a reading finds through a parser's stages to its output, and keeps the counts. */
final class Pipeline implements Sink {
  final Tally tally = new Tally();

  private final Stage[] stages;
  private final Output output;
  private final Consumer<? super Reject> onReject;
  private final boolean writesFromTape;
  private final List<@Nullable Object> first = new ArrayList<>();
  private final List<@Nullable Object> second = new ArrayList<>();
  private ValueReader values = new ValueReader(new Tape());

  Pipeline(
      List<Stage> stages, boolean hasCallback, Output output, Consumer<? super Reject> onReject) {
    this.stages = stages.toArray(Stage[]::new);
    this.output = output;
    this.onReject = onReject;
    writesFromTape = output.json != null && stages.isEmpty() && !hasCallback;
  }

  boolean writesFromTape() {
    return writesFromTape;
  }

  @Override
  public void matched(Tape tape, int entry, Place place) {
    JsonWriter json = output.json;
    if (json != null && writesFromTape) {
      int size = json.size();
      try {
        json.entry(tape, entry);
        json.raw('\n');
      } catch (RuntimeException | StackOverflowError e) {
        json.truncate(size);
        reject(e, place);
        return;
      }
      given(1, place);
      return;
    }
    if (!values.reads(tape)) {
      values = new ValueReader(tape);
    }
    Object value;
    try {
      value = values.read(entry);
    } catch (RuntimeException | StackOverflowError e) {
      reject(e, place);
      return;
    }
    value(value, place);
  }

  @Override
  public void value(@Nullable Object value, Place place) {
    JsonWriter json = output.json;
    if (stages.length == 0 && json == null) {
      output.accept(value);
      given(1, place);
      return;
    }
    // Nothing goes out until all stages are through, so a record is never given and rejected too.
    int size = json == null ? 0 : json.size();
    List<@Nullable Object> records;
    try {
      records = throughStages(value, place);
      for (int i = 0; json != null && i < records.size(); i++) {
        json.value(records.get(i));
        json.raw('\n');
      }
    } catch (RuntimeException | StackOverflowError e) {
      if (json != null) {
        json.truncate(size);
      }
      reject(e, place);
      return;
    }
    for (int i = 0; i < records.size(); i++) {
      output.accept(records.get(i));
    }
    given(records.size(), place);
  }

  private List<@Nullable Object> throughStages(@Nullable Object value, Place place) {
    List<@Nullable Object> records = first;
    records.clear();
    records.add(value);
    for (int stage = 0; stage < stages.length; stage++) {
      List<@Nullable Object> results = stage % 2 == 0 ? second : first;
      results.clear();
      for (int i = 0; i < records.size(); i++) {
        stages[stage].apply(records.get(i), place, results);
      }
      records = results;
    }
    return records;
  }

  @Override
  public void json(byte[] bytes, int from, int to, Place place) {
    requireNonNull(output.json).raw(bytes, from, to);
    given(1, place);
  }

  private void given(int records, Place place) {
    tally.matched(records, place.line, place.lastLine);
    output.flushIfFull();
  }

  private void reject(Throwable thrown, Place place) {
    rejected(place.reject(Mismatch.of(thrown, place.start)), place.lastLine);
  }

  @Override
  public void rejected(Reject reject, long lastLine) {
    tally.rejected(reject.firstLine(), lastLine);
    onReject.accept(reject);
  }

  @Override
  public void skipped(long firstLine, long lastLine) {
    tally.skipped(firstLine, lastLine);
  }
}
