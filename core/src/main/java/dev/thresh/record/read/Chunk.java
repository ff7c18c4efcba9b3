package dev.thresh.record.read;

import dev.thresh.grammar.diagnose.Mismatch;
import dev.thresh.grammar.tape.JsonWriter;
import dev.thresh.grammar.tape.Tape;
import dev.thresh.record.Reject;
import dev.thresh.scan.raw.Interrupts;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * A piece of the input, read on a worker thread. It keeps what the reading found, to tell the real
 * sink later on the caller's thread.
 *
 * <p>Callbacks must run on that thread, so with them the worker only matches, and its tape is kept.
 * Without them it also makes each record's value or JSON, which a tape of results then holds.
 */
final class Chunk implements Sink {
  /** A record, whose value is at an entry of the results; else a reject, or else skipped lines. */
  private record Finding(
      int entry,
      @Nullable Reject reject,
      int begin,
      int start,
      int end,
      int limit,
      long line,
      long lastLine) {}

  /** One reading's threads, and the chunk of theirs that its sink is being told of. */
  static final class Workers {
    private static final long STACK = 256L << 20;

    private final ReadingJob job;
    private final AtomicBoolean reasonsWanted = new AtomicBoolean();
    private Coverage coverage = Coverage.NONE;
    private @Nullable ExecutorService pool;
    private @Nullable Chunk replaying;

    Workers(ReadingJob job) {
      this.job = job;
    }

    /** Has some work done, starting the threads if this is the first. */
    <T> Future<T> submit(Callable<T> work) {
      if (pool == null) {
        var started =
            new ThreadPoolExecutor(
                job.threads(),
                job.threads(),
                5,
                TimeUnit.SECONDS,
                new LinkedBlockingQueue<>(),
                Workers::thread);
        // A stream of records that is dropped without being closed must not keep threads.
        started.allowCoreThreadTimeOut(true);
        pool = started;
      }
      return pool.submit(work);
    }

    private static Thread thread(Runnable work) {
      var thread = new Thread(null, work, "thresh-match", STACK);
      thread.setDaemon(true);
      return thread;
    }

    /** Makes this the chunk that {@link #tellNext} tells of. */
    void replay(Chunk chunk) {
      replaying = chunk;
      coverage = coverage.plus(chunk.reading.coverage());
    }

    /** Tells the sink of the next finding, or gives false if the chunk has no more. */
    boolean tellNext(Sink sink) {
      if (replaying != null && !replaying.tellNext(sink)) {
        replaying = null;
      }
      return replaying != null;
    }

    /** What the chunks that were replayed have met. */
    Coverage coverage() {
      return coverage;
    }

    void stop() {
      if (pool != null) {
        pool.shutdownNow();
      }
    }
  }

  static final int USUAL_SIZE = 1 << 18;
  static final int LARGEST_SIZE = 1 << 21;

  private static final int NO_RECORD = -1;

  private final List<Finding> findings = new ArrayList<>();
  private final RuleReading reading;
  private final Tape results;
  private final @Nullable JsonWriter json;

  /** Whether the sink asked for its last reject's reason, so that workers should find the next. */
  private final AtomicBoolean reasonsWanted;

  private int told;

  /** A chunk for a reading that has all its bytes. */
  Chunk(RuleReading reading, Workers workers) {
    ReadingJob job = workers.job;
    reasonsWanted = workers.reasonsWanted;
    this.reading = reading;
    reading.keepsTape = reading.rules.record().plan().traits().callsForValues();
    results = reading.keepsTape ? reading.scan.tape : new Tape(job.limits());
    json = job.json() ? new JsonWriter(size() + size() / 2) : null;
  }

  /** Does the worker's part. */
  Chunk read() throws IOException {
    while (reading.advance(this)) {
      Interrupts.check();
    }
    return finish();
  }

  /** Is called once the reading has told it all that it will. */
  Chunk finish() {
    if (json != null) {
      results.bytes = json.buffer();
    }
    return this;
  }

  int size() {
    return reading.buffer.filled;
  }

  @Override
  public void matched(Tape tape, int entry, RecordText text) {
    try {
      int result = tape == results ? entry : prepare(tape, entry);
      findings.add(
          new Finding(
              result,
              null,
              text.begin,
              text.start,
              text.end,
              text.limit,
              text.line,
              text.lastLine));
    } catch (RuntimeException | StackOverflowError e) {
      rejected(text.reject(Mismatch.of(e, tape, text.start)), text.lastLine);
    }
  }

  private int prepare(Tape tape, int entry) {
    if (json == null) {
      return results.add(Tape.CONSTANT, 0, 0, tape.value(entry));
    }
    int start = json.size();
    json.entry(tape, entry);
    return results.add(Tape.JSON, start, json.size());
  }

  @Override
  public void rejected(Reject reject, long lastLine) {
    if (reasonsWanted.get()) {
      ((Rejection) reject).word();
    }
    findings.add(new Finding(NO_RECORD, reject, 0, 0, 0, 0, reject.firstLine(), lastLine));
  }

  @Override
  public void skipped(long firstLine, long lastLine) {
    findings.add(new Finding(NO_RECORD, null, 0, 0, 0, 0, firstLine, lastLine));
  }

  private boolean tellNext(Sink sink) {
    if (told == findings.size()) {
      return false;
    }
    Finding next = findings.get(told++);
    if (next.entry != NO_RECORD) {
      reading.buffer.begin = next.begin;
      reading.buffer.line = next.line;
      RecordText text = reading.buffer.text(next.start, next.end, next.lastLine);
      text.limit = next.limit;
      sink.matched(results, next.entry, text);
    } else if (next.reject != null) {
      sink.rejected(next.reject, next.lastLine);
      boolean asked = ((Rejection) next.reject).wasAsked();
      if (reasonsWanted.get() != asked) {
        reasonsWanted.set(asked);
      }
    } else {
      sink.skipped(next.line, next.lastLine);
    }
    return true;
  }
}
