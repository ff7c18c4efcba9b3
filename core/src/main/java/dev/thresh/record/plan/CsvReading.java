package dev.thresh.record.plan;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.thresh.grammar.Rule;
import dev.thresh.grammar.Rules;
import dev.thresh.grammar.diagnose.Mismatch;
import dev.thresh.grammar.tape.Tape;
import dev.thresh.record.read.LineBuffer;
import dev.thresh.record.read.LineReading;
import dev.thresh.record.read.Reading;
import dev.thresh.record.read.ReadingJob;
import dev.thresh.record.read.RecordReading;
import dev.thresh.record.read.RecordRules;
import dev.thresh.record.read.RecordText;
import dev.thresh.record.read.Sink;
import dev.thresh.record.read.SpeculativeReading;
import dev.thresh.scan.raw.EightBytes;
import dev.thresh.scan.raw.Utf8;
import dev.thresh.source.decode.PausingStream;
import java.io.IOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Gathers a table's first lines, has them surveyed, and then reads its rows. The survey sees the
 * same lines however the input arrives, unless a followed file falls silent first.
 */
final class CsvReading implements Reading {
  private static final int LARGEST_SAMPLE = 1 << 20;

  private record Dialect(char delimiter, boolean trims) {
    RecordRules rules() {
      Rule<?> row = CsvFraming.row(delimiter, trims);
      return RuleFraming.of(RuleFraming.Kind.RECORD, row, null, null, null).rules();
    }
  }

  /** Kept, so that each of many small files does not plan and compile the same rule again. */
  private static final Map<Dialect, RecordRules> RULES = new ConcurrentHashMap<>();

  private final CsvFraming.Surveyor surveyor;
  private final ReadingJob job;
  private final LineBuffer buffer;

  // The whole lines gathered for the survey, and where they end.
  private int lines;
  private int sampleEnd;

  private @Nullable Reading rows;
  private RelayingSink relay = new RelayingSink();

  CsvReading(CsvFraming.Surveyor surveyor, ReadingJob job) throws IOException {
    this.surveyor = surveyor;
    this.job = job;
    buffer = new LineBuffer(job, job.limits().recordSize());
  }

  @Override
  public boolean advance(Sink sink) throws IOException {
    if (rows != null) {
      return rows.advance(relay.passingTo(sink));
    }
    if (gather()) {
      survey(sink);
    }
    return true;
  }

  /** Reads more, and tells whether the sample is complete. */
  private boolean gather() {
    boolean idle = buffer.pull() == 0;
    while (lines < surveyor.linesNeeded() && sampleEnd < buffer.filled) {
      int lineFeed = EightBytes.find(buffer.bytes, sampleEnd, buffer.filled, '\n');
      if (lineFeed == buffer.filled && (!buffer.ended || buffer.failure != null)) {
        break;
      } else if (lineFeed >= LARGEST_SAMPLE) {
        return true;
      }
      sampleEnd = Math.min(lineFeed + 1, buffer.filled);
      lines++;
    }
    PausingStream source = PausingStream.behind(job.input());
    // One line may be a title, and says too little to go by.
    boolean silent = idle && lines > 1 && (source == null || source.isQuiet());
    return lines == surveyor.linesNeeded()
        || buffer.ended
        || buffer.filled >= LARGEST_SAMPLE
        || silent;
  }

  private void survey(Sink sink) {
    CsvFraming.Layout layout;
    try {
      layout = surveyor.survey(new String(buffer.bytes, 0, sampleEnd, UTF_8));
    } catch (IOException doubt) {
      rejectAll(String.valueOf(doubt.getMessage()));
      return;
    }
    int headerEnd = 0;
    for (long line = 0; line < layout.linesAbove(); line++) {
      headerEnd =
          Math.min(EightBytes.find(buffer.bytes, headerEnd, sampleEnd, '\n') + 1, sampleEnd);
    }
    int invalid = Utf8.findInvalid(buffer.bytes, 0, headerEnd);
    if (invalid < headerEnd) {
      rejectAll("in the header, " + Mismatch.invalidByte(buffer.bytes, invalid).reason());
      return;
    }
    if (headerEnd > 0) {
      buffer.moveTo(headerEnd);
      sink.skipped(1, layout.linesAbove());
    }
    RecordRules rules =
        RULES.computeIfAbsent(new Dialect(layout.delimiter(), layout.trims()), Dialect::rules);
    var maker = new CsvRowMaker(layout);
    if (job.threads() > 1 && !job.input().isText()) {
      rows = new SpeculativeReading(rules, job, buffer, next -> maker.copy().passingTo(next));
    } else {
      rows = new RecordReading(rules, job, buffer);
      relay = maker;
    }
  }

  /** Without a layout there are no records, but every line is still accounted for. */
  private void rejectAll(String reason) {
    var any = RuleFraming.of(RuleFraming.Kind.LINE, Rules.rest(), null, null, null);
    rows = new LineReading(any.rules(), job, buffer);
    relay =
        new RelayingSink() {
          @Override
          public void matched(Tape tape, int entry, RecordText text) {
            rejected(text.reject(new Mismatch(text.start, reason)), text.lastLine);
          }
        };
  }

  @Override
  public void close() throws IOException {
    if (rows != null) {
      rows.close();
    } else {
      buffer.close();
    }
  }
}
