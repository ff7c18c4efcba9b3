package dev.thresh.record.run;

import dev.thresh.grammar.GrammarException;
import dev.thresh.grammar.Limits;
import dev.thresh.grammar.Row;
import dev.thresh.grammar.ValueType;
import dev.thresh.grammar.ValueType.Scalar;
import dev.thresh.grammar.tape.Values;
import dev.thresh.record.Feed;
import dev.thresh.record.Origin;
import dev.thresh.record.Parser;
import dev.thresh.record.Reject;
import dev.thresh.record.RunLimits;
import dev.thresh.record.Summary;
import dev.thresh.record.chain.JoinFraming;
import dev.thresh.record.chain.PipeFraming;
import dev.thresh.record.plan.Framing;
import dev.thresh.record.plan.ParserPlan;
import dev.thresh.record.plan.Stage;
import dev.thresh.record.read.Reading;
import dev.thresh.record.read.ReadingJob;
import dev.thresh.record.typed.RecordClass;
import dev.thresh.record.typed.SchemaTree;
import dev.thresh.record.write.Output;
import dev.thresh.record.write.Pipeline;
import dev.thresh.scan.raw.Interrupts;
import dev.thresh.source.Input;
import dev.thresh.source.follow.Following;
import dev.thresh.source.raw.Texts;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** The one kind of {@link Parser}: a plan, and the limits and threads to run it with. */
public record ParserHandle<T extends @Nullable Object>(
    ParserPlan plan, Limits limits, int threads, MessageRuns messages) implements Parser<T> {
  /** A parser that has read no message yet. */
  public ParserHandle(ParserPlan plan, Limits limits, int threads) {
    this(plan, limits, threads, new MessageRuns());
  }

  /** The parser of a framing's records. The caller vouches for their type. */
  public static <T extends @Nullable Object> Parser<T> of(Framing framing) {
    return new ParserHandle<>(new ParserPlan(framing, List.of()), Limits.defaults(), 1);
  }

  /** The same with one more stage. The caller vouches for the records' type. */
  public <R extends @Nullable Object> ParserHandle<R> then(Stage stage) {
    return new ParserHandle<>(plan.then(stage), limits, threads);
  }

  @Override
  public Parser<T> limits(Limits newLimits) {
    return new ParserHandle<>(plan, newLimits, threads);
  }

  @Override
  public Parser<T> threads(int count) {
    if (count < 1) {
      throw new IllegalArgumentException("the number of threads must be at least 1, got " + count);
    }
    return new ParserHandle<>(plan, limits, count);
  }

  @Override
  public Parser<T> filter(BiPredicate<? super T, Origin> test) {
    return calling((record, origin) -> test.test(record, origin), true);
  }

  @Override
  public <R extends @Nullable Object> Parser<R> map(
      BiFunction<? super T, Origin, ? extends R> function) {
    return calling(function, false);
  }

  private <R extends @Nullable Object> Parser<R> calling(
      BiFunction<? super T, Origin, ?> function, boolean filters) {
    return plain().then(new Stage.Callback(Values.cast(function), filters, true));
  }

  private ParserHandle<T> plain() {
    // Only an earlier callback can have put a script's object in a record.
    return plan.traits().callsForValues() ? then(new Stage.MakePlain()) : this;
  }

  /** The parser of typed output. A record for which the conversion throws is a reject. */
  public <R> ParserHandle<R> converting(Function<@Nullable Object, R> conversion) {
    return plain().then(new Stage.Convert(conversion));
  }

  @Override
  public <R extends Record> Parser<R> into(Class<R> type) {
    RecordClass maker = RecordClass.of(type, schema());
    List<String> columns = maker.columns();
    boolean underHeader = plan.hasHeader();
    // A callback in a column that is left out may still reject its record.
    ParserHandle<T> source =
        columns == null || plan.traits().callsForValues() ? this : narrowedTo(columns);
    return source.converting(record -> type.cast(maker.make(record, underHeader)));
  }

  @Override
  public Parser<Row> flatten(String name) {
    plan.recordType(false).requireColumns("flatten", List.of(name));
    return then(new Stage.Flatten(name));
  }

  @Override
  public Parser<Row> fillDown(String... names) {
    plan.recordType(false).requireColumns("fillDown", List.of(names));
    return then(new Stage.FillDown(List.of(names)));
  }

  @Override
  public Parser<Row> withHeader() {
    if (type() != Scalar.ANY && !(type() instanceof ValueType.ListOf)) {
      throw new GrammarException(
          "withHeader(): each record must be an array, as many(cell, {separator: \",\"}) gives");
    }
    return then(new Stage.WithHeader());
  }

  @Override
  public Parser<Row> pipe(String field, Parser<?> inner, String... by) {
    return chained(new PipeFraming(plan, field, ((ParserHandle<?>) inner).plan, List.of(by)));
  }

  @Override
  public Parser<Row> joinPartial(String field, String flag, String... by) {
    return chained(new JoinFraming(plan, field, flag, List.of(by)));
  }

  private Parser<Row> chained(Framing framing) {
    return new ParserHandle<>(new ParserPlan(framing, List.of()), limits, threads);
  }

  @Override
  public Parser<T> columns(Map<String, ValueType> columns) {
    return then(new Stage.Columns(new LinkedHashMap<>(columns)));
  }

  @Override
  public Parser<Row> select(List<String> names) {
    List<String> kept = names.stream().distinct().toList();
    plan.recordType(false).requireColumns("select", kept);
    return narrowedTo(kept).then(new Stage.Select(kept));
  }

  /** If no stage reads the other columns, the rule need not make them. */
  private ParserHandle<T> narrowedTo(List<String> kept) {
    Framing framing = plan.start().isEmpty() ? plan.framing().narrowedTo(kept) : plan.framing();
    return new ParserHandle<>(new ParserPlan(framing, plan.stages()), limits, threads);
  }

  @Override
  public SchemaTree schema() {
    return SchemaTree.of(plan);
  }

  @Override
  public ValueType type() {
    return plan.recordType(false).type();
  }

  @Override
  public Summary forEach(
      Input input, Consumer<? super T> onRecord, Consumer<? super Reject> onReject) {
    return forEach(input, onRecord, onReject, () -> {});
  }

  @Override
  public Summary forEach(
      Input input,
      RunLimits bounds,
      Consumer<? super T> onRecord,
      Consumer<? super Reject> onReject) {
    return forEach(input, new RunWatch(bounds), onRecord, onReject);
  }

  /** The same under a watch that has started already. */
  public Summary forEach(
      Input input,
      RunWatch watch,
      Consumer<? super T> onRecord,
      Consumer<? super Reject> onReject) {
    return run(input, watch, new Output(Values.cast(onRecord), () -> {}), onReject);
  }

  @Override
  public @Nullable T parseOne(byte[] bytes, int offset, int length) {
    Objects.checkFromIndexSize(offset, length, bytes.length);
    return Values.cast(messages.parse(this, bytes, offset, offset + length, false));
  }

  @Override
  public @Nullable T parseOne(String message) {
    byte[] bytes = Texts.utf8(message);
    return Values.cast(messages.parse(this, bytes, 0, bytes.length, true));
  }

  @Override
  public Feed feed(
      RunLimits bounds, Consumer<? super T> onRecord, Consumer<? super Reject> onReject) {
    return feed(new RunWatch(bounds), onRecord, onReject);
  }

  /** The same under a watch that has started already. */
  public Feed feed(
      RunWatch watch, Consumer<? super T> onRecord, Consumer<? super Reject> onReject) {
    return new PushedFeed(this, watch, Values.cast(onRecord), onReject);
  }

  /** Like {@link Parser#forEach}, with something to do before each read that may have to wait. */
  public Summary forEach(
      Input input,
      Consumer<? super T> onRecord,
      Consumer<? super Reject> onReject,
      Runnable beforeWaiting) {
    return run(input, new Output(Values.cast(onRecord), beforeWaiting), onReject);
  }

  @Override
  public Summary writeJsonLines(Input input, OutputStream out, Consumer<? super Reject> onReject) {
    return run(input, new Output(out), onReject);
  }

  private Summary run(Input input, Output output, Consumer<? super Reject> onReject) {
    return run(input, new RunWatch(RunLimits.none()), output, onReject);
  }

  private Summary run(
      Input input, RunWatch watch, Output output, Consumer<? super Reject> onReject) {
    Consumer<Reject> counted = watch.counting(onReject);
    Pipeline pipeline = new Pipeline(plan, output, counted);
    Runnable beforeWaiting =
        () -> {
          output.flush();
          watch.check();
        };
    var job =
        new ReadingJob(input, limits, threads, pipeline.writesFromTape(), beforeWaiting, null);
    try (Reading reading = open(job, output, counted)) {
      readAll(reading, pipeline, watch);
      output.flush();
      return pipeline.summary(reading.coverage());
    } catch (IOException e) {
      output.flush();
      throw unchecked(e);
    } catch (RuntimeException e) {
      // The records before a reject that ends the run, or an interruption, are not lost.
      output.flush();
      throw e;
    }
  }

  private static void readAll(Reading reading, Pipeline pipeline, RunWatch watch)
      throws IOException {
    try {
      while (reading.advance(pipeline)) {
        Interrupts.check();
        watch.check();
      }
    } catch (RuntimeException e) {
      throw watch.explain(
          e,
          () ->
              reading instanceof FollowedReading files
                  ? files.summary()
                  : pipeline.summary(reading.coverage()));
    }
  }

  @Override
  public Stream<T> read(Input input, Consumer<? super Reject> onReject) {
    List<@Nullable Object> ready = new ArrayList<>();
    var output = new Output(ready::add, () -> {});
    Pipeline pipeline = new Pipeline(plan, output, onReject);
    try {
      var records =
          new RecordIterator<T>(
              open(new ReadingJob(input, limits, threads, false, () -> {}, null), output, onReject),
              pipeline,
              ready);
      return StreamSupport.stream(
              Spliterators.spliteratorUnknownSize(records, Spliterator.ORDERED), false)
          .onClose(records::close);
    } catch (IOException e) {
      throw unchecked(e);
    }
  }

  private Reading open(ReadingJob job, Output output, Consumer<? super Reject> onReject)
      throws IOException {
    return Following.behind(job.input()) == null
        ? plan.framing().open(job)
        : new FollowedReading(plan, job, () -> new Pipeline(plan, output, onReject));
  }

  static UncheckedIOException unchecked(IOException e) {
    return new UncheckedIOException(e.getMessage(), e);
  }

  @Override
  public String toString() {
    return plan.framing().toString();
  }
}
