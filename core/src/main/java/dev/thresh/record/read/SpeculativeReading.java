package dev.thresh.record.read;

import dev.thresh.grammar.run.Tasks;
import dev.thresh.grammar.tape.Tape;
import dev.thresh.record.Reject;
import dev.thresh.scan.raw.EightBytes;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.Future;
import java.util.function.UnaryOperator;

/**
 * Reads {@code records} on several threads. No line tells whether a record starts at it, so a
 * worker guesses: it starts a little before its part, falls into step with the records on the way,
 * and keeps what it finds from the part's first record on.
 *
 * <p>The plain reading stays the judge. It jumps over a chunk only if it stands exactly where that
 * starts, and reads all the rest itself. So a wrong guess costs time, and changes nothing.
 */
public final class SpeculativeReading implements Reading {
  /** The input between two offsets, both at the start of a line, and a worker's reading of it. */
  private record Part(long from, long to, Future<Guess> guess) {}

  /** What a worker found between two offsets, and how much of its allowance that took. */
  private record Guess(Chunk chunk, long start, long end, Allowance used) {}

  private static final Sink UNHEARD =
      new Sink() {
        @Override
        public void matched(Tape tape, int entry, RecordText text) {}

        @Override
        public void rejected(Reject reject, long lastLine) {}

        @Override
        public void skipped(long firstLine, long lastLine) {}
      };

  private final RecordRules rules;
  private final ReadingJob job;
  private final LineBuffer buffer;
  private final RecordReading plain;
  private final UnaryOperator<Sink> filter;
  private final int partSize;

  // How far a worker may look before its part, and after it to finish its last record.
  private final int runUp;
  private final int overrun;

  private final Deque<Part> parts = new ArrayDeque<>();
  private final Chunk.Workers workers;

  // The offset and the line at which the next part starts.
  private long cut;
  private long cutLine = 1;

  // The buffer's version when no part could be cut from it.
  private int uncuttable = -1;

  /**
   * A reading whose findings pass through a filter on their way to the sink. That runs on the
   * workers too, so it must keep nothing from one finding to the next.
   */
  public SpeculativeReading(
      RecordRules rules, ReadingJob job, LineBuffer buffer, UnaryOperator<Sink> filter) {
    // Values take several times the room of their text, and the collector copies all that wait.
    this(rules, job, buffer, filter, job.json() ? Chunk.USUAL_SIZE : Chunk.USUAL_SIZE / 4);
  }

  /** The same, with about this many bytes for each worker. */
  public SpeculativeReading(
      RecordRules rules,
      ReadingJob job,
      LineBuffer buffer,
      UnaryOperator<Sink> filter,
      int partSize) {
    this.filter = filter;
    this.rules = rules;
    this.job = job;
    workers = new Chunk.Workers(job);
    this.buffer = buffer;
    this.partSize = partSize;
    runUp = Math.min(partSize / 2, 1 << 12);
    overrun = Math.min(partSize / 2, 1 << 14);
    plain = new RecordReading(rules, job, buffer);
  }

  @Override
  public boolean advance(Sink sink) throws IOException {
    if (workers.tellNext(sink)) {
      return true;
    }
    boolean started = true;
    while (started && parts.size() <= 2 * job.threads()) {
      started = startPart();
    }
    long here = buffer.offsetOf(buffer.at);
    if (parts.isEmpty() || here < parts.element().from || !plain.isBetweenLines()) {
      return plain.advance(filter.apply(sink));
    }
    Part part = parts.remove();
    Guess guess = here < part.to ? Tasks.await(part.guess) : null;
    if (guess == null) {
      part.guess.cancel(false);
    } else if (guess.start == here && plain.allowance.takeOver(guess.used)) {
      buffer.moveTo(buffer.at + (int) (guess.end - here));
      workers.replay(guess.chunk);
    }
    return true;
  }

  private boolean startPart() {
    if (uncuttable == buffer.version) {
      return false;
    } else if (cut < buffer.offsetOf(buffer.begin)) {
      cut = buffer.offsetOf(buffer.begin);
      cutLine = buffer.line;
    }
    long wanted = cut + partSize + 2L * overrun;
    while (buffer.offsetOf(buffer.limit) < wanted && buffer.canReadAhead()) {
      buffer.pullAhead();
    }
    boolean started = buffer.offsetOf(buffer.limit) >= wanted && submit();
    uncuttable = started ? -1 : buffer.version;
    return started;
  }

  /** Gives the next part to a worker, unless its lines are too long for that. */
  private boolean submit() {
    int from = (int) (cut - buffer.offsetOf(0));
    int to = buffer.nextLine(from + partSize);
    int end = buffer.nextLine(Math.min(to + overrun, buffer.limit));
    if (end - from > Chunk.LARGEST_SIZE) {
      return false;
    }
    int start = from - runUp <= buffer.begin ? buffer.begin : buffer.nextLine(from - runUp - 1);
    var piece = new LineBuffer(buffer, start, end, cutLine - linesIn(start, from), false);
    Future<Guess> guess = workers.submit(() -> guess(piece, from - start, to - start));
    parts.add(new Part(cut, buffer.offsetOf(to), guess));
    cut = buffer.offsetOf(to);
    cutLine += linesIn(from, to);
    return true;
  }

  private int linesIn(int from, int to) {
    return EightBytes.count(buffer.bytes, from, to, '\n');
  }

  /** The worker's job. The run-up has a reading of its own, so that nothing in it is counted. */
  private Guess guess(LineBuffer piece, int from, int to) throws IOException {
    new RecordReading(rules, job, piece).readTo(from, UNHEARD);
    long start = piece.isAtLineStart() ? piece.offsetOf(piece.at) : -1;
    var reading = new RecordReading(rules, job, piece);
    var chunk = new Chunk(reading, workers);
    reading.readTo(to, filter.apply(chunk));
    return new Guess(chunk.finish(), start, piece.offsetOf(piece.at), reading.allowance);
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
