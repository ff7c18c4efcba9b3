package dev.thresh.record.chain;

import static java.util.Objects.requireNonNull;

import dev.thresh.grammar.Row;
import dev.thresh.grammar.diagnose.Explanation;
import dev.thresh.record.Reject;
import dev.thresh.record.chain.PipedLines.Source;
import dev.thresh.record.plan.Framing;
import dev.thresh.record.plan.RuleFraming;
import dev.thresh.record.read.Coverage;
import dev.thresh.record.read.PushedReading;
import dev.thresh.record.read.RecordText;
import dev.thresh.record.read.Rejection;
import dev.thresh.scan.raw.EightBytes;
import dev.thresh.scan.raw.Encoder;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The inner parser's reading of one stream. That numbers the stream's lines from 1, and this turns
 * what it finds into findings about the outer input.
 */
final class PipedStream extends StagedSink implements ChainWatcher {
  private final PipeReading pipe;
  private final Framing framing;
  private final PipedLines lines = new PipedLines();
  private final PushedReading inner;
  private long watchedLine;

  // Counts of lines: the stream's that findings have accounted for, the outer input's that were
  // pushed, and the outer input's that are accounted for.
  private long counted;
  private long outerPushed;
  private long outerCounted;

  /** The outer line of the latest finding, for lines whose source is forgotten. */
  private long latestOuterLine = 1;

  PipedStream(PipeReading pipe) {
    super(pipe.framing.inner());
    this.pipe = pipe;
    framing = pipe.framing.inner().framing();
    inner =
        new PushedReading(
            framing::open,
            pipe.job.input().name(),
            pipe.job.limits(),
            pipe.watcher == null ? null : this,
            this);
  }

  /** Reads the text of an outer record as one more line, or as several if it has line breaks. */
  void push(Row fields, String content, RecordText text, Share share) {
    byte[] bytes = Encoder.utf8(content);
    if (!content.endsWith("\n")) {
      bytes = Arrays.copyOf(bytes, bytes.length + 1);
      bytes[bytes.length - 1] = '\n';
    }
    outerPushed += share.lines();
    watchedLine = share.watched() ? lines.last() + 1 : watchedLine;
    var source = new Source(fields, text.line, text.lastLine, text.offset(), outerPushed);
    for (int from = 0; from < bytes.length; ) {
      int next = EightBytes.find(bytes, from, bytes.length, '\n') + 1;
      lines.add(source);
      inner.push(bytes, from, next);
      if (lines.isFull()) {
        lines.forgetAllBut(openLines());
      }
      from = next;
    }
  }

  private Set<Long> openLines() {
    Set<Long> open = new HashSet<>(List.of(counted, counted + 1));
    if (inner.reading() instanceof ChainedReading chained) {
      chained.forEachOpenLine(open::add);
    }
    return open;
  }

  /** Whether all its lines have come out, and no record has begun on the last. */
  boolean isBetweenRecords() {
    return counted == lines.last() && inner.holdsNothing();
  }

  void flush() {
    inner.flush();
  }

  /** Ends the stream, and gives what it has met of the inner rule. */
  Coverage finish(@Nullable IOException cutOffBy) {
    inner.finish(cutOffBy);
    return inner.reading().coverage();
  }

  /** The outer line at which its open record starts, if it has one. */
  long waitingSince() {
    return outerLine(counted + 1);
  }

  void forEachOuterLine(LongConsumer action) {
    lines.forEachOuterLine(action);
  }

  private long outerLine(long line) {
    Source source = lines.get(line);
    return source == null ? latestOuterLine : source.firstLine();
  }

  private long lastOuterLine(long line) {
    Source source = lines.get(line);
    return source == null ? latestOuterLine : source.lastLine();
  }

  @Override
  Share share(long firstLine, long lastLine) {
    Share own = super.share(firstLine, lastLine);
    counted += own.lines();
    latestOuterLine = outerLine(firstLine);
    Source last = lines.get(counted);
    long outerLines = last == null ? 0 : Math.max(0, last.linesThrough() - outerCounted);
    outerCounted += outerLines;
    return new Share(outerLines, own.watched());
  }

  @Override
  @Nullable Object staged(@Nullable Object value, RecordText text) {
    Source source = lines.get(text.line);
    if (source == null) {
      throw new IllegalArgumentException(
          "pipe(): the inner parser read more than "
              + PipedLines.REMEMBERED
              + " lines past the start of this record, whose other fields are forgotten; use"
              + " blocks()");
    }
    // Callbacks are told the outer line.
    long line = text.line;
    text.line = source.firstLine();
    try {
      return super.staged(value, text);
    } finally {
      text.line = line;
    }
  }

  @Override
  void records(List<@Nullable Object> records, RecordText text, Share share) {
    long firstLine = text.line;
    long lastLine = text.lastLine;
    Source source = requireNonNull(lines.get(firstLine));
    text.line = source.firstLine();
    text.lastLine = Math.max(text.line, lastOuterLine(lastLine));
    if (records.isEmpty()) {
      pipe.giveNothing(text.line, share);
    }
    for (int i = 0; i < records.size(); i++) {
      Share own = i == 0 ? share : new Share(0, share.watched());
      pipe.give(pipe.splicer.splice(source.fields(), records.get(i)), text, own);
    }
    text.line = firstLine;
    text.lastLine = lastLine;
    passed(lastLine);
  }

  @Override
  public void rejected(Reject reject, long lastLine) {
    Share share = share(reject.firstLine(), lastLine);
    long firstLine = outerLine(reject.firstLine());
    Source source = lines.get(reject.firstLine());
    Reject moved =
        ((Rejection) reject)
            .movedTo(
                firstLine,
                outerLine(reject.position().line()),
                source == null ? 0 : source.offset());
    stages.rejected(moved);
    pipe.give(moved, Math.max(firstLine, lastOuterLine(lastLine)), share);
    // After a recovered error, the record itself is still to come.
    passed(reject.firstLine());
  }

  @Override
  public void skipped(long firstLine, long lastLine) {
    Share share = share(firstLine, lastLine);
    pipe.giveSkipped(outerLine(firstLine), lastOuterLine(lastLine), share);
    // Other framings may skip a line in the middle of a record.
    if (framing instanceof RuleFraming) {
      passed(lastLine);
    }
  }

  @Override
  public void gaveValues(long line) {
    pipe.giveNothing(outerLine(line), share(line, line));
  }

  /** A chain's findings come out of order, so one tells nothing of the lines before it. */
  private void passed(long line) {
    if (!(framing instanceof ChainedFraming)) {
      lines.forgetBefore(line);
    }
  }

  @Override
  long watchedLine() {
    return watchedLine;
  }

  @Override
  public long line() {
    return watchedLine;
  }

  @Override
  public void explained(RecordText text, Explanation explanation) {
    piped(text, explanation);
  }

  @Override
  public void piped(RecordText text, Explanation explanation) {
    requireNonNull(pipe.watcher).piped(text, explanation);
  }
}
