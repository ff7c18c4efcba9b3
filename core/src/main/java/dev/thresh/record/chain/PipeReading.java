package dev.thresh.record.chain;

import dev.thresh.grammar.diagnose.Mismatch;
import dev.thresh.grammar.tape.LimitPassed;
import dev.thresh.record.plan.ParserPlan;
import dev.thresh.record.plan.RuleFraming;
import dev.thresh.record.plan.Splicer;
import dev.thresh.record.read.Coverage;
import dev.thresh.record.read.ReadingJob;
import dev.thresh.record.read.RecordText;
import dev.thresh.source.decode.PausingStream;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** Pushes a field of each outer record to the inner parser's reading of that record's stream. */
final class PipeReading extends ChainedReading {
  final PipeFraming framing;

  /** Empties the piped field, so that lines which wait do not hold their text twice. */
  final Splicer emptier;

  final Splicer splicer;

  private final List<String> by;

  /** Whether the inner parser carries nothing from record to record, so a stream can start anew. */
  private final boolean mayClose;

  private final Map<@Nullable Object, PipedStream> streams = new HashMap<>();
  private final Deque<PipedStream> ending = new ArrayDeque<>();
  private Coverage ofEnded = Coverage.NONE;

  // For a followed file or a feed: when each stream last got a line, earliest first. That tells
  // which streams have gone quiet.
  private final @Nullable PausingStream live;
  private final Map<PipedStream, Long> fedAt = new LinkedHashMap<>(16, 0.75f, true);

  PipeReading(PipeFraming framing, ReadingJob job) throws IOException {
    super(framing, "pipe", framing.field(), job);
    this.framing = framing;
    emptier = new Splicer(framing.field());
    splicer = new Splicer(framing.field());
    live = PausingStream.behind(job.input());
    ParserPlan inner = framing.inner();
    RuleFraming rule = inner.framing() instanceof RuleFraming given ? given : null;
    mayClose =
        rule != null
            && rule.traitsOfRules().canBeCut()
            && inner.stages().stream().allMatch(stage -> !stage.traits().keepsState());
    // Lines that are each read alone need not be told apart, however many streams there are.
    boolean alone = mayClose && rule != null && rule.kind() == RuleFraming.Kind.LINE;
    by = alone ? List.of() : framing.by();
  }

  @Override
  void take(Map<String, @Nullable Object> fields, String content, RecordText text, Share share) {
    Object key = by.isEmpty() ? null : streamKey(fields, by);
    PipedStream stream = streams.get(key);
    if (stream == null && streams.size() >= job.limits().streams()) {
      reject(text, Mismatch.of(LimitPassed.streams(text.start, job.limits()), text.start), share);
      return;
    } else if (stream == null) {
      stream = new PipedStream(this);
      streams.put(key, stream);
    }
    if (live != null) {
      fedAt.put(stream, System.nanoTime());
    }
    stream.push(emptier.splice(fields, null), content, text, share);
    // Closing and opening cost time, so streams are kept while there is room to spare.
    if (mayClose && streams.size() > job.limits().streams() / 2 && stream.isBetweenRecords()) {
      streams.remove(key);
      fedAt.remove(stream);
      ofEnded = ofEnded.plus(stream.finish(null));
    }
  }

  /** A stream that has gone quiet gives out its last record, even while the others are busy. */
  @Override
  void afterStep() {
    while (live != null && live.isStarved() && !fedAt.isEmpty()) {
      Map.Entry<PipedStream, Long> earliest = fedAt.entrySet().iterator().next();
      if (!live.isQuietSince(earliest.getValue())) {
        return;
      }
      PipedStream stream = earliest.getKey();
      fedAt.remove(stream);
      stream.flush();
    }
  }

  @Override
  boolean endOldestStream(@Nullable IOException cutOffBy) {
    if (!streams.isEmpty()) {
      streams.values().stream()
          .sorted(Comparator.comparingLong(PipedStream::waitingSince))
          .forEach(ending::add);
      streams.clear();
      fedAt.clear();
    }
    PipedStream oldest = ending.poll();
    if (oldest != null) {
      ofEnded = ofEnded.plus(oldest.finish(cutOffBy));
    }
    return oldest != null;
  }

  @Override
  void forEachOpenLine(LongConsumer action) {
    super.forEachOpenLine(action);
    streams.values().forEach(stream -> stream.forEachOuterLine(action));
  }

  @Override
  public Coverage coverage() {
    return super.coverage().plus(ofEnded);
  }
}
