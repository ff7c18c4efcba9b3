package dev.thresh.machine;

import static java.util.Objects.requireNonNull;

import dev.thresh.grammar.Limits;
import dev.thresh.grammar.diagnose.Mismatch;
import dev.thresh.grammar.tape.Blame;
import dev.thresh.record.Reject;
import dev.thresh.record.read.Reading;
import dev.thresh.record.read.ReadingJob;
import dev.thresh.record.read.RecordText;
import dev.thresh.record.read.Sink;
import dev.thresh.scan.raw.EightBytes;
import dev.thresh.scan.raw.Utf8;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A record for each emit of a machine. The record in hand starts at the buffer's position, and the
 * cursor runs ahead of that from token to token.
 *
 * <p>Take a machine that stores a name at "=", and an integer at the line's end, where it emits:
 *
 * <pre>
 *   a=1⏎    two fields go to the tape, and the emit gives them out
 *   b=x⏎    the integer fails. The machine alone knows where a record ends, so it is followed to
 *           its emit, and the record is rejected whole
 *   c⏎d=4⏎  no "=" ends the name on its line. If the name has a rule, which refuses "c⏎d", the
 *           machine has lost its way: only the first line is rejected, and it starts afresh at d
 * </pre>
 *
 * <p>It also starts afresh on the next line after a limit is passed on a record's first line, and
 * after a transition that cannot be taken.
 */
final class MachineReading implements Reading {
  private static final int REREAD_PER_BYTE = 16;
  private static final int FREE_REREAD = 1 << 26;

  private final TransitionParser machine;
  private final Limits limits;

  private final @Nullable Tracer tracer;
  private final MachineBuffer buffer;
  private final Cursor cursor;
  private final FieldRules rules;
  private final Assembly assembly;

  /** Whether a value may include a token that is then left to the next record. */
  private final boolean valuesMayOverrun;

  private final boolean runsColumns;

  // The record in hand: the state it began in, whether an action has run, and what is wrong with
  // it. One past the size limit has its reject made early, and its text let go.
  private State home;
  private boolean touched;
  private @Nullable Mismatch failure;
  private @Nullable Reject oversized;

  // Whether blank lines may come next, and the offset up to which the line is known to be blank.
  private boolean betweenRecords = true;
  private long blankTo;

  // Where the machine last stood at the start of both a line and a record.
  private State resumeState;
  private int resumeDepth;

  /** The offset from which to go on abandoning a line, if pushed input paused in it; or -1. */
  private long abandonFrom = -1;

  private long reread;
  private boolean finished;

  MachineReading(MachineFraming framing, ReadingJob job, @Nullable Tracer tracer)
      throws IOException {
    this.tracer = tracer;
    machine = framing.machine;
    limits = job.limits();

    cursor = machine.cursor(framing.start, limits);
    rules = new FieldRules(framing.programs, limits);
    buffer = new MachineBuffer(job.input(), job.open(), limits, job.beforeWaiting());
    assembly = new Assembly(buffer, rules, limits, framing.shape);
    valuesMayOverrun = machine.edges().stream().anyMatch(edge -> edge.includes && edge.continues);
    runsColumns = framing.shape != null && !framing.traits().callsWhileMatching();
    home = framing.start;
    resumeState = framing.start;
  }

  @Override
  public boolean advance(Sink sink) throws IOException {
    if (finished) {
      return false;
    }
    if (abandonFrom >= 0) {
      int position = (int) (abandonFrom - buffer.offsetOf(0));
      abandonFrom = -1;
      abandonLine(requireNonNull(failure), position, sink);
      return true;
    }
    if (betweenRecords && skipBlankLine(sink)) {
      return true;
    }
    int largest = limits.recordSize();
    while (true) {
      if (runsColumns && failure == null && oversized == null) {
        rules.startColumns(buffer);
        touched |= ColumnRun.run(cursor, buffer, largest, assembly);
      }
      Edge edge = cursor.seek(buffer.bytes, buffer.filled, buffer.isLast());
      if (oversized == null && cursor.position - buffer.at > largest) {
        rejectOversized(sink);
        return true;
      } else if (edge == null) {
        return buffer.ended ? finish(sink) : refill();
      } else if (follow(edge, sink)) {
        return true;
      }
    }
  }

  /** Takes a transition, and gives whether that ended the record in hand. */
  private boolean follow(Edge edge, Sink sink) {
    int from = cursor.valueStart;
    int to = cursor.valueEnd(edge);
    int token = cursor.position;
    // After the last record, the end of the input is no reason for another.
    boolean acts = edge.acts && (token < cursor.tokenEnd || touched || !buffer.isBlank(from, to));
    Cursor.Fault fault = tracer == null ? cursor.take(edge) : tracer.take(edge, cursor, buffer);
    if (fault != null) {
      abandonLine(Mismatches.of(fault, edge, token, limits), token, sink);
      return true;
    }
    if (oversized == null) {
      if (edge.callback != null) {
        call(edge.callback, edge, from, to);
      }
      if (acts && act(edge, from, to, token, sink)) {
        return true;
      }
    }
    if (acts && edge.emits) {
      emit(edge, token, sink);
      return true;
    }
    return !touched && !edge.appends && dropUnstored(edge, sink);
  }

  private void call(Transition.Callback callback, Edge edge, int from, int to) {
    try {
      callback.accept(buffer.fragment(from, to), edge.from.name);
    } catch (RuntimeException e) {
      fail(Mismatch.of(Blame.ofCallback(e), from));
    } catch (StackOverflowError e) {
      fail(Mismatch.of(e, from));
    }
  }

  /** Does an edge's actions, and gives whether a failure made the machine start afresh. */
  private boolean act(Edge edge, int from, int to, int token, Sink sink) {
    touched = true;
    boolean ruleFailed;
    boolean tooDeep = false;
    try {
      if (failure != null) {
        ruleFailed = edge.rule != null && !rules.accepts(edge, buffer, from, to);
      } else {
        Mismatch mismatch = assembly.act(edge, from, to);
        if (mismatch == null) {
          return false;
        }
        failure = mismatch;
        ruleFailed = assembly.ruleFailed;
        tooDeep = assembly.tooDeep;
      }
    } catch (RuntimeException | StackOverflowError e) {
      fail(Mismatch.of(e, rules.tape(), from));
      return false;
    }
    if (tooDeep && buffer.findLineFeed(buffer.at, token) == token) {
      abandonLine(requireNonNull(failure), token, sink);
      return true;
    }
    return ruleFailed && !assembly.isNested() && cutAtLineBreak(edge, from, token, sink);
  }

  private void fail(Mismatch mismatch) {
    touched = true;
    failure = failure == null ? mismatch : failure;
  }

  /** Rejects the first line alone, if a value that its rule refused ran over that line's end. */
  private boolean cutAtLineBreak(Edge edge, int from, int token, Sink sink) {
    int lineFeed = buffer.findLineFeed(from, token);
    if (lineFeed == token || buffer.findLineFeed(buffer.at, from) < from || failure == null) {
      return false;
    }
    Mismatch mismatch = failure;
    if (mismatch.at() >= buffer.textEnd(buffer.at, lineFeed + 1)) {
      mismatch =
          Mismatches.ranOn(edge.from, tokensOf(edge.from), buffer.textEnd(buffer.at, lineFeed + 1));
    }
    // Each of many lines could run on as far, so past an allowance they are rejected together.
    if (reread + token - lineFeed > FREE_REREAD + REREAD_PER_BYTE * buffer.offsetOf(lineFeed)) {
      lineFeed = token - 1;
      while (buffer.bytes[lineFeed] != '\n') {
        lineFeed--;
      }
    }
    reread += token - lineFeed;
    reject(mismatch, lineFeed + 1, sink);
    resume();
    return true;
  }

  private void emit(Edge edge, int token, Sink sink) {
    int end = cursor.position;
    touched = true;
    boolean isAscii = false;
    // Most records are one line of ASCII, and one pass over them shows both.
    boolean isLine = oversized == null && buffer.isAsciiLine(end);
    if (oversized == null && failure == null) {
      int ascii = isLine ? end : EightBytes.findNonAscii(buffer.bytes, buffer.at, end);
      int invalid = ascii < end ? Utf8.findInvalid(buffer.bytes, ascii, end) : end;
      isAscii = ascii == end && !valuesMayOverrun;
      try {
        failure =
            invalid < end ? Mismatch.invalidByte(buffer.bytes, invalid) : assembly.complete(token);

      } catch (RuntimeException | StackOverflowError e) {
        failure = Mismatch.of(e, buffer.at);
      }
    }
    if (oversized == null && failure == null) {
      rules.tape().ascii = isAscii;
      sink.matched(rules.tape(), 0, isLine ? buffer.passLine(end) : buffer.pass(end));
      rules.tape().ascii = false;
    } else {
      reject(failure, end, sink);
    }
    // No value reaches back into the record before.
    cursor.valueStart = end;
    beginRecord();
    betweenRecords = !edge.continues;
  }

  /** Lets go of text from which nothing was stored, once it is plainly part of no record. */
  private boolean dropUnstored(Edge edge, Sink sink) {
    int end = cursor.position;
    boolean betweenLines =
        end > buffer.at
            && buffer.bytes[end - 1] == '\n'
            && (cursor.state == home || cursor.state == edge.from);
    if (!betweenLines && end - buffer.at <= MachineBuffer.CONTEXT) {
      return false;
    }
    skipTo(end, sink);
    beginRecord();
    betweenRecords = betweenLines;
    return true;
  }

  /** Passes over a blank line, or reads on to see if it is one. Gives false if a record is due. */
  private boolean skipBlankLine(Sink sink) {
    int at =
        buffer.skipBlanks((int) Math.max(buffer.at, blankTo - buffer.offsetOf(0)), buffer.filled);
    blankTo = buffer.offsetOf(at);
    boolean fits = at - buffer.at <= limits.recordSize();
    if (at == buffer.filled && !buffer.ended && fits) {
      return refill();
    }
    if (fits && (at < buffer.filled ? buffer.bytes[at] == '\n' : at > buffer.at)) {
      int end = Math.min(at + 1, buffer.filled);
      Edge edge = cursor.seekBefore(end, buffer.bytes, buffer.filled, buffer.isLast());
      if (edge == null && cursor.position < end && !buffer.ended) {
        return refill();
      }
      // A transition that stores nothing may be how the machine gets ready for the next record.
      if (edge == null || edge.acts || (edge.isIdle() && cursor.tokenEnd <= end)) {
        skipTo(end, sink);
        cursor.restart(end, cursor.state, cursor.depth);
        beginRecord();
        return true;
      }
    }
    betweenRecords = false;
    return false;
  }

  private void skipTo(int end, Sink sink) {
    long first = buffer.line;
    buffer.moveTo(end);
    if (buffer.line > first) {
      sink.skipped(first, buffer.line - 1);
    }
  }

  private void beginRecord() {
    if (touched) {
      assembly.clear();
      touched = false;
      failure = null;
      oversized = null;
    }
    home = cursor.state;
    if (buffer.isAtLineStart()) {
      resumeState = home;
      resumeDepth = cursor.depth;
    }
  }

  private void resume() {
    cursor.restart(buffer.at, resumeState, resumeDepth);
    touched = true;
    beginRecord();
    betweenRecords = true;
  }

  /** Rejects the record in hand, up to a position. */
  private void reject(@Nullable Mismatch cause, int end, Sink sink) {
    int invalid = Utf8.findInvalid(buffer.bytes, buffer.at, end);
    RecordText passed = buffer.pass(end);
    Reject reject = oversized;
    if (reject == null) {
      reject =
          passed.reject(
              invalid < end ? Mismatch.invalidByte(buffer.bytes, invalid) : requireNonNull(cause));
    }
    sink.rejected(reject, buffer.lastLinePassed());
  }

  private void rejectOversized(Sink sink) {
    int last = buffer.at + limits.recordSize();
    boolean stopped = cursor.state.isStop();
    Mismatch mismatch =
        stopped ? Mismatches.stopped(buffer.at) : Mismatches.oversized(buffer.at, limits);
    if (!stopped && buffer.findLineFeed(buffer.at, last) == last) {
      abandonLine(mismatch, last, sink);
    } else {
      keepStartOnly(mismatch);
    }
  }

  private void keepStartOnly(Mismatch mismatch) {
    if (oversized == null) {
      oversized =
          buffer.rejectStart(Math.min(RecordText.KEPT_OF_OVERSIZED, limits.recordSize()), mismatch);
      touched = true;
    }
  }

  /** Rejects the record up to the end of the line that holds a position, and starts afresh. */
  private void abandonLine(Mismatch mismatch, int position, Sink sink) {
    failure = mismatch;
    int end = buffer.findLineFeed(position, buffer.filled);
    while (true) {
      if (end - buffer.at > limits.recordSize()) {
        keepStartOnly(requireNonNull(failure));
      }
      if (end < buffer.filled || buffer.ended) {
        break;
      }
      long searched = buffer.offsetOf(end);
      cursor.restart(end, cursor.state, cursor.depth);
      refill();
      if (buffer.isPushed()) {
        abandonFrom = searched;
        return;
      }
      end = buffer.findLineFeed((int) (searched - buffer.offsetOf(0)), buffer.filled);
    }
    reject(failure, Math.min(end + 1, buffer.filled), sink);
    resume();
    // With nothing left to read, a fault at the end of the input would only happen again.
    finished = end == buffer.filled && buffer.isLast();
  }

  /** Reads more, and gives true. */
  private boolean refill() {
    if (oversized != null) {
      buffer.moveTo(cursor.position);
      cursor.valueStart = cursor.position;
    }

    int distance = buffer.refill();
    cursor.shift(distance);
    rules.load(buffer, distance);
    if (failure != null) {
      failure = failure.movedTo(failure.at() - distance);
    }
    return true;
  }

  /** Accounts for what is left at the end of the input, and gives false. */
  private boolean finish(Sink sink) throws IOException {
    finished = true;
    int end = buffer.filled;
    if (buffer.failure != null) {
      if (touched || !buffer.isBlank(buffer.at, end)) {
        reject(buffer.cutOff(), end, sink);
      }
      throw buffer.failure;
    }
    if (touched || !buffer.isBlank(cursor.valueStart, end)) {
      reject(failure != null ? failure : leftOver(end), end, sink);
    } else {
      skipTo(end, sink);
      if (!buffer.isAtLineStart()) {
        sink.skipped(buffer.line, buffer.line);
      }
    }
    return false;
  }

  private Mismatch leftOver(int end) {
    if (cursor.state.isStop()) {
      return Mismatches.stopped(touched ? buffer.at : cursor.valueStart);
    }
    int at = buffer.textEnd(buffer.at, end);
    return Mismatches.leftOver(cursor.state, tokensOf(cursor.state), at);
  }

  private List<Token> tokensOf(State state) {
    return List.copyOf(machine.transitions(state.name).keySet());
  }

  @Override
  public void close() throws IOException {
    buffer.close();
  }
}
