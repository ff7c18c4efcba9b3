package dev.thresh.grammar.run;

import dev.thresh.grammar.diagnose.Explanation;
import dev.thresh.grammar.diagnose.Hints;
import dev.thresh.grammar.diagnose.Mismatch;
import dev.thresh.grammar.diagnose.Trace;
import dev.thresh.grammar.diagnose.Wording;
import dev.thresh.grammar.plan.Plan;
import dev.thresh.grammar.plan.Step;
import dev.thresh.grammar.tape.LimitPassed;
import dev.thresh.grammar.terminal.OpenEnd;
import dev.thresh.grammar.terminal.Scan;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Matches a program against the bytes of a scan, on one thread, choosing the engine. */
public final class Runner {
  /** Even a short record may take the steps of this many more bytes. */
  private static final int SPARE_BYTES = 1024;

  private static final int MOST_STEPS_FOR_HINTS = 1 << 14;

  /**
   * Compiled code may take this share of the steps, so the interpreter alone decides on the limit.
   */
  private static final int COMPILED_SHARE = 8;

  /** What a match counts as, towards compiling, when its size is not known in advance. */
  private static final int USUAL_MATCH = 64;

  private final Program program;
  private final Scan scan;
  private final SearchMemory memory;
  private final Trace unrecorded;
  private final boolean framed;
  private long stepCap = Long.MAX_VALUE;
  private long mostSteps;
  private @Nullable Compiled compiled;

  // The match in hand, to start it afresh.
  private int begin;
  private int limit;
  private int firstEntry;
  private @Nullable OpenEnd open;

  /** A runner whose matches add to the scan's tape. */
  public Runner(Program program, Scan scan) {
    this.program = program;
    this.scan = scan;
    memory = new SearchMemory(program.plan());
    unrecorded = Trace.unrecorded(scan, null);
    framed = program.plan().end().isFramed();
  }

  /** Gives a scan other bytes to match, or tells it that these have changed. */
  public static void load(Scan scan, byte[] bytes) {
    scan.tape.bytes = bytes;
    scan.quotedAt = -1;
    scan.load(bytes);
    scan.places.startAt(0, 1, 0, false);
  }

  /** The steps that it runs. */
  public Plan plan() {
    return program.plan();
  }

  /** What was learnt in all matches so far. */
  public SearchMemory memory() {
    return memory;
  }

  /** The steps of the costliest run of the last match, those that explained it included. */
  public long mostSteps() {
    return mostSteps;
  }

  /**
   * Matches at {@code start} in the text {@code [begin, limit)}, and gives the end or -1. Success
   * adds one entry to the tape, unless the program only matches.
   *
   * @throws LimitPassed if a limit ends the match; a {@code where} may throw anything
   */
  public int match(int begin, int start, int limit) {
    this.begin = begin;
    this.limit = limit;
    firstEntry = scan.tape.size;
    scan.start = start;
    scan.hitEnd = false;
    mostSteps = 0;
    if (compiled == null) {
      Function<SearchMemory, Compiled> ready =
          program.compiledFor(framed ? limit - start : USUAL_MATCH);
      compiled = ready == null ? null : ready.apply(memory);
    }
    return compiled == null ? interpret(() -> unrecorded) : run(compiled);
  }

  /**
   * The same in text of which more is to come.
   *
   * @throws OpenEnd.Unsettled if that could change the result
   */
  public int match(OpenEnd text, int start) {
    begin = text.begin();
    limit = text.limit();
    firstEntry = scan.tape.size;
    scan.start = start;
    scan.hitEnd = false;
    mostSteps = 0;
    // What searches remember of these bytes was found with the limit taken for a line's end.
    scan.load(scan.bytes);
    open = text;
    try {
      int end = interpret(() -> unrecorded);
      if (scan.hitEnd) {
        throw new OpenEnd.Unsettled();
      }
      return end;
    } finally {
      open = null;
      scan.load(scan.bytes);
    }
  }

  private int run(Compiled code) {
    restoreText();
    scan.allow(
        framed ? limit : scan.start,
        scan.limits.stepsPerByte() / COMPILED_SHARE,
        SPARE_BYTES / COMPILED_SHARE,
        Long.MAX_VALUE);
    int end;
    try {
      end = code.match(scan);
    } catch (LimitPassed | TooDeep | StackOverflowError e) {
      return interpret(() -> unrecorded);
    }
    if (end < 0) {
      scan.tape.size = firstEntry;
      mostSteps = scan.steps();
    }
    return end;
  }

  /** Why the last match failed. */
  public Mismatch mismatch() {
    Mismatch mismatch = explain(false).mismatch();
    return mismatch == null
        ? new Mismatch(scan.start, "a where() gave two answers for one value; it must be pure")
        : mismatch;
  }

  /**
   * Runs the last match again, which failed, and lets its rules recover. So valid input never pays
   * for recovery, and can never be misread by it. If the match now comes to an end, its partial
   * value is on the tape.
   */
  public Recovery recover() {
    if (!program.plan().recovers()) {
      return Recovery.none(mismatch());
    }
    int entries = scan.tape.size;
    Traced traced;
    try {
      traced = trace(() -> Trace.recovering(scan));
    } catch (LimitPassed e) {
      return Recovery.none(mismatch());
    }
    List<Trace> failures = traced.trace().errors(traced.end() >= 0);
    if (failures.isEmpty() || (traced.end() < 0 && failures.size() == 1)) {
      scan.tape.size = entries;
      return Recovery.none(mismatch());
    }
    List<Mismatch> errors = new ArrayList<>();
    for (Trace failure : failures) {
      Mismatch error = word(failure, false);
      if (!failure.hasRoomForError()) {
        String reason = error.reason() + "; reading stops at " + Trace.MOST_ERRORS + " errors";
        error = new Mismatch(error.at(), reason, error.expected());
      }
      // Each block that is open fails at the same end of input.
      if (errors.isEmpty() || errors.get(errors.size() - 1).at() != error.at()) {
        errors.add(error);
      }
    }
    return new Recovery(traced.end(), errors);
  }

  /**
   * Runs the last match again, watching it. Adds nothing to the tape. To tell why cases failed, it
   * runs once more for each.
   */
  public Explanation explain(boolean withCases) {
    Traced traced = watch(null);
    int end = traced.end();
    Trace trace = traced.trace();
    List<Explanation.Taken> captures = new ArrayList<>();
    for (Trace.Event event = end < 0 ? trace.eventsAtFailure : trace.events();
        event != null;
        event = event.earlier()) {
      if (event.step() instanceof Step.Named named && named.role() == Step.Role.CAPTURE) {
        captures.add(new Explanation.Taken(named.name(), event.start(), event.end()));
      }
    }
    Collections.reverse(captures);
    return new Explanation(
        captures,
        end < 0 ? word(trace, true) : null,
        end < 0 && trace.isInsideToken(),
        withCases ? trace.failedCases.stream().map(this::whyNot).toList() : List.of());
  }

  private Explanation.FailedCase whyNot(Trace.TriedCase tried) {
    return new Explanation.FailedCase(tried.step().name(), word(watch(tried).trace(), false));
  }

  /** Whether the last match looked for something at the limit, and would have gone on with it. */
  public boolean wantedMore() {
    return watch(null).trace().at == limit;
  }

  private record Traced(int end, Trace trace) {}

  /** Runs the last match again, and leaves the tape as it was. */
  private Traced watch(Trace.@Nullable TriedCase focus) {
    Traced traced =
        trace(() -> focus == null ? Trace.recording(scan) : Trace.focusedOn(scan, focus));
    scan.tape.size = firstEntry;
    return traced;
  }

  private Traced trace(Supplier<Trace> traces) {
    Trace[] latest = {unrecorded};
    firstEntry = scan.tape.size;
    int end =
        interpret(
            () -> {
              latest[0] = traces.get();
              scan.faults = latest[0];
              return latest[0];
            });
    return new Traced(end, latest[0]);
  }

  private Mismatch word(Trace trace, boolean withHint) {
    List<String> expected = Wording.expected(trace);
    String found =
        trace.found != null
            ? trace.found
            : Wording.found(scan.bytes, trace.at, limit, program.plan().end().limitName());
    String reason = Wording.reason(trace, expected, found) + Wording.unclosed(trace, scan);
    long steps = mostSteps;
    String hint =
        withHint
                && trace.complaint == null
                && trace.at - scan.start <= MOST_STEPS_FOR_HINTS
                && steps <= MOST_STEPS_FOR_HINTS
            ? Hints.find(scan, trace, this::matchesWith)
            : null;
    return new Mismatch(trace.at, hint == null ? reason : reason + "; " + hint, expected);
  }

  private boolean matchesWith(Trace.Detour detour) {
    stepCap = 2 * MOST_STEPS_FOR_HINTS;
    try {
      return interpret(() -> Trace.unrecorded(scan, detour)) >= 0;
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException notAMatch) {
      return false;
    } finally {
      stepCap = Long.MAX_VALUE;
      scan.tape.size = firstEntry;
    }
  }

  private int interpret(Supplier<Trace> traces) {
    int end = -1;
    try {
      try {
        end = interpret(traces, null);
      } catch (TooDeep | StackOverflowError e) {
        end = DeepStack.run(scan.limits.nesting(), caller -> interpret(traces, caller));
      }
      return end;
    } catch (StackOverflowError e) {
      throw LimitPassed.stack(scan.start);
    } catch (LimitPassed e) {
      throw scan.quotedAt < 0 ? e : e.pointingAt(scan.quotedAt);
    } finally {
      mostSteps = Math.max(mostSteps, scan.steps());
      scan.faults = null;
      restoreText();
      if (end < 0) {
        scan.tape.size = firstEntry;
      }
    }
  }

  private int interpret(Supplier<Trace> traces, @Nullable Executor caller) {
    try {
      return interpret(traces, false, caller);
    } catch (Interpreter.NeedsMemo e) {
      return interpret(traces, true, caller);
    }
  }

  private int interpret(Supplier<Trace> traces, boolean remembers, @Nullable Executor caller) {
    restoreText();
    scan.tape.size = firstEntry;
    scan.allow(framed ? limit : scan.start, scan.limits.stepsPerByte(), SPARE_BYTES, stepCap);
    return new Interpreter(program.plan(), scan, memory, traces.get(), remembers, caller, open)
        .run(program.plan().root(), scan.start);
  }

  /** Undoes the narrowing that an abandoned match may have left. */
  private void restoreText() {
    if (scan.quotedAt >= 0) {
      scan.load(scan.tape.bytes);
      scan.quotedAt = -1;
    }
    scan.searchAt = -1;
    scan.begin = begin;
    scan.limit = limit;
  }
}
