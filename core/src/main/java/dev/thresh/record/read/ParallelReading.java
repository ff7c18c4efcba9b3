package dev.thresh.record.read;

import dev.thresh.grammar.run.Tasks;
import dev.thresh.scan.raw.EightBytes;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.Future;
import java.util.function.Function;

/**
 * Matches chunks of whole records on other threads, and replays what they found in input order.
 * Small or slow input, and records of megabytes, are left to the plain reading.
 */
public final class ParallelReading implements Reading {
  private final Function<LineBuffer, RuleReading> readings;
  private final ReadingJob job;
  private final RuleReading plain;
  private final LineBuffer buffer;
  private final Deque<Future<Chunk>> running = new ArrayDeque<>();
  private final Chunk.Workers workers;
  private long bytesInFlight;

  // The number of the line that lastCut found.
  private long cutLine;

  // The buffer's version when no chunk could be cut from it.
  private int uncuttable = -1;

  /** A reading of the buffer, given the way to read it, or a chunk of it, on one thread. */
  public ParallelReading(
      ReadingJob job, LineBuffer buffer, Function<LineBuffer, RuleReading> readings) {
    this.job = job;
    workers = new Chunk.Workers(job);
    this.buffer = buffer;
    this.readings = readings;
    plain = readings.apply(buffer);
  }

  @Override
  public boolean advance(Sink sink) throws IOException {
    if (workers.tellNext(sink)) {
      return true;
    }
    boolean started = true;
    while (started && bytesInFlight <= 2L * job.threads() * Chunk.USUAL_SIZE) {
      started = startChunk();
    }
    if (running.isEmpty()) {
      return plain.advance(sink);
    }
    Chunk next = Tasks.await(running.remove());
    bytesInFlight -= next.size();
    workers.replay(next);
    return true;
  }

  private boolean startChunk() {
    if (uncuttable == buffer.version) {
      return false;
    }
    while (!buffer.isFull()
        && buffer.limit - buffer.at < Chunk.USUAL_SIZE
        && buffer.canReadAtOnce()) {
      buffer.grow(Chunk.USUAL_SIZE + Chunk.USUAL_SIZE / 4);
      buffer.pull();
    }
    int end = buffer.limit - buffer.at < Chunk.USUAL_SIZE ? buffer.at : lastCut();
    if (end == buffer.at || end - buffer.at > Chunk.LARGEST_SIZE) {
      uncuttable = buffer.version;
      return false;
    }
    var chunk = new LineBuffer(buffer, buffer.at, end, buffer.line, true);
    bytesInFlight += chunk.limit;
    buffer.moveToLine(end, cutLine - buffer.line);
    running.add(workers.submit(() -> new Chunk(readings.apply(chunk), workers).read()));
    return true;
  }

  /** The start of the last whole line at which a record must start; or else the position. */
  private int lastCut() {
    plain.load();
    long line = buffer.line + EightBytes.count(buffer.bytes, buffer.at, buffer.limit - 1, '\n');
    for (int next = buffer.limit; next > buffer.at; line--) {
      int start = next - 1;
      while (start > buffer.at && buffer.bytes[start - 1] != '\n') {
        start--;
      }
      if (plain.lineRules.startsRecord(start, buffer.textEnd(start, next), next, line)) {
        cutLine = line;
        return start;
      }
      next = start;
    }
    return buffer.at;
  }

  @Override
  public Coverage coverage() {
    return plain.coverage().plus(workers.coverage());
  }

  @Override
  public void close() throws IOException {
    workers.stop();
    plain.close();
  }
}
