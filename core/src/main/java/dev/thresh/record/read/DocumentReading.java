package dev.thresh.record.read;

import dev.thresh.grammar.diagnose.Mismatch;
import dev.thresh.scan.raw.EightBytes;
import java.io.IOException;
import java.util.concurrent.CancellationException;

/** One record for the whole input. */
public final class DocumentReading extends RuleReading {
  public DocumentReading(RecordRules rules, ReadingJob job, LineBuffer buffer) {
    super(rules, job, buffer);
  }

  @Override
  public boolean advance(Sink sink) throws IOException {
    while (!buffer.ended) {
      buffer.expectAll();
      LineBuffer.Fill fill = buffer.fill();
      if (fill == LineBuffer.Fill.PAUSED) {
        return true;
      } else if (fill == LineBuffer.Fill.FULL) {
        var tooLarge =
            Mismatch.pastLimit(
                0,
                "a document cannot be longer than 2 GiB; read the input with lines, blocks or"
                    + " records");
        sink.rejected(
            buffer.text(0, buffer.filled, 1).rejectStart(RecordText.KEPT_OF_OVERSIZED, tooLarge),
            1);
        return false;
      }
    }
    if (buffer.failure != null) {
      // The fault itself reports the loss, but a pusher throws none.
      buffer.at = buffer.isPushed() ? 0 : buffer.filled;
      return buffer.finish(sink);
    }
    int end = buffer.limit;
    long lastLine = end == 0 ? 0 : 1L + EightBytes.count(buffer.bytes, 0, end - 1, '\n');
    scan.tape.expectDocument(end);
    skipBlankLinesUnlessWanted(sink);
    matchWhole(buffer.text(buffer.at, end, lastLine), sink);
    return false;
  }

  /** Blank lines before the text are ignored, as between records, unless the rule takes them. */
  private void skipBlankLinesUnlessWanted(Sink sink) {
    int start = 0;
    int lines = 0;
    for (int next = buffer.nextLine(0);
        next < buffer.limit && buffer.isBlank(start, next);
        next = buffer.nextLine(next)) {
      start = next;
      lines++;
    }
    if (start > 0 && !matchesFromTheStart()) {
      sink.skipped(1, lines);
      buffer.moveToLine(start, lines);
    }
  }

  private boolean matchesFromTheStart() {
    startRecord(buffer.text(0, 0, 1));
    try {
      return runner.match(0, 0, buffer.limit) >= 0;
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException reportedByTheNextMatch) {
      return true;
    }
  }
}
