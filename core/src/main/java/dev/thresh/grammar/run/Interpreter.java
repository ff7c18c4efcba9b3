package dev.thresh.grammar.run;

import dev.thresh.grammar.diagnose.Trace;
import dev.thresh.grammar.plan.Plan;
import dev.thresh.grammar.plan.Step;
import dev.thresh.grammar.tape.LimitPassed;
import dev.thresh.grammar.tape.Tape;
import dev.thresh.grammar.terminal.OpenEnd;
import dev.thresh.grammar.terminal.Scan;
import dev.thresh.grammar.token.Quoted;
import dev.thresh.scan.raw.Utf8;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs steps in the plainest way. It is the judge of the compiler, and the only engine that nests
 * deeply, remembers results or explains failures.
 */
final class Interpreter {
  /** Recursion beyond this continues on a {@link DeepStack}. */
  static final int SHALLOW_CALLS = 64;

  /** Thrown when backtracking costs so much that the match should start again with a memo. */
  static final class NeedsMemo extends RuntimeException {
    NeedsMemo() {
      super(null, null, false, false);
    }
  }

  final Scan scan;
  final Tape tape;
  final SearchMemory memory;
  Trace trace;
  private final @Nullable Executor caller;
  private final @Nullable OpenEnd open;

  // For each procedure, one more than the position of its innermost open call.
  private final int[] openAt;
  private int calls;
  private int nesting;
  private int nestedAt;

  // Packrat parsing: where each procedure ended at each position, so that none runs twice there.
  // The memo holds no tape entries, which would cost memory at each level of nesting. So every
  // alternative is first probed, which answers from the memo and may leave the tape wrong, and only
  // one that matches is run again to write its entries.
  private @Nullable Map<Long, Integer> memo;
  private boolean probing;
  private int farthestCall;

  /** An interpreter for one match. On a deep stack, it hands the user's code to the caller. */
  Interpreter(
      Plan plan,
      Scan scan,
      SearchMemory memory,
      Trace trace,
      boolean remembers,
      @Nullable Executor caller,
      @Nullable OpenEnd open) {
    this.open = open;
    memo = remembers ? new HashMap<>() : null;
    this.scan = scan;
    this.tape = scan.tape;
    this.memory = memory;
    this.trace = trace;
    this.caller = caller;
    openAt = new int[plan.procedures()];
    nestedAt = scan.start;
  }

  /** The position after the step, or -1. */
  int run(Step step, int at) {
    return switch (step.kind()) {
      case READ -> read((Step.Read) step, at);
      case ALL -> inTurn(step.parts(), at);
      case FIRST -> first((Step.First) step, at);
      case CALL -> call(((Step.Call) step).procedure(), at);
      case REPEAT -> repeat((Step.Repeat) step, at);
      case SEEK -> SearchInterpreter.seek(this, (Step.Seek) step, at);
      case LOOK -> look((Step.Look) step, at);
      case FIND -> SearchInterpreter.find(this, (Step.Find) step, at);
      case FIND_ALL -> SearchInterpreter.findAll(this, (Step.FindAll) step, at);
      case TEST -> test((Step.Test) step, at);
      case REPARSE -> reparse((Step.Reparse) step, at);
      case SPACED -> spaced((Step.Spaced) step, at);
      case RECOVER -> RecoverInterpreter.recover(this, (Step.Recover) step, at);
      case INDENTED -> IndentInterpreter.indented(this, (Step.Indented) step, at);
      case COUNTED -> counted((Step.Counted) step, at);
      case NAMED -> {
        var named = (Step.Named) step;
        yield trace.leave(trace.enter(named, at), named, at, run(named.inner(), at));
      }
      case COLUMN -> {
        var column = (Step.Column) step;
        int entry = tape.size;
        int end = run(column.inner(), at);
        if (end >= 0 && tape.size > entry) {
          tape.setColumn(entry, column.column());
        }
        yield end;
      }
      case GROUP -> {
        var group = (Step.Group) step;
        int entry = tape.add(group.tapeKind(), at, 0, group.reference());
        int end = run(group.inner(), at);
        tape.close(entry);
        yield end;
      }
      case SPAN -> {
        int end = run(((Step.Span) step).inner(), at);
        tape.add(Tape.TEXT, at, end);
        yield end;
      }
      case PUT -> {
        tape.add(Tape.CONSTANT, at, at, ((Step.Put) step).value());
        yield at;
      }
    };
  }

  private int inTurn(List<Step> parts, int at) {
    int end = at;
    for (int i = 0; i < parts.size() && end >= 0; i++) {
      end = run(parts.get(i), end);
    }
    return end;
  }

  private int read(Step.Read read, int at) {
    int end =
        open == null ? read.terminal().match(scan, at) : open.match(read.terminal(), scan, at);
    if (end < 0) {
      trace.missed(read.terminal(), at);
      return -1;
    }
    if (read.terminal().profile.greedy()) {
      end = trace.detour(read, at, end);
      trace.decided(read, at, end, end);
    }
    trace.took(read.terminal(), at);
    if (read.keep()) {
      read.terminal().write(scan, at, end);
    }
    return end;
  }

  /** Runs a step, and takes back what it did if it fails. */
  int attempt(Step step, int at) {
    if (memo != null && !probing && probe(step, at) < 0) {
      return -1;
    }
    int entries = tape.size;
    Trace.Event events = trace.events();
    int end = run(step, at);
    if (end < 0) {
      tape.size = entries;
      trace.backUp(events);
    }
    return end;
  }

  /** Runs a step, and takes back what it did in any case. */
  int probe(Step step, int at) {
    int entries = tape.size;
    Trace.Event events = trace.events();
    boolean wasProbing = probing;
    probing = true;
    int end = run(step, at);
    probing = wasProbing;
    tape.size = entries;
    trace.backUp(events);
    return end;
  }

  /** The same, leaving its failures out of messages. */
  int probeQuietly(Step step, int at) {
    trace.beginLookahead();
    int end = probe(step, at);
    trace.endLookahead();
    return end;
  }

  private int first(Step.First first, int at) {
    for (int i = trace.detour(first, at, 0); i < first.parts().size(); i++) {
      int end = attempt(first.parts().get(i), at);
      if (end >= 0) {
        trace.decided(first, at, end, i);
        return end;
      }
    }
    return -1;
  }

  private int repeat(Step.Repeat repeat, int start) {
    Step next = new Step.All(List.of(repeat.separator(), repeat.item()));
    int max = trace.detour(repeat, start, repeat.max());
    int at = start;
    int count = 0;
    while (count < max) {
      int entries = tape.size;
      int end = attempt(count == 0 ? repeat.item() : next, at);
      if (end < 0 || (end == at && count >= repeat.emptyItemsKept())) {
        tape.size = entries;
        break;
      }
      scan.spend(end - 1, end);
      at = end;
      count++;
    }
    trace.decided(repeat, start, at, count);
    return count >= repeat.min() ? at : -1;
  }

  private int look(Step.Look look, int at) {
    int end = look.wanted() ? probe(look.inner(), at) : probeQuietly(look.inner(), at);
    if (end >= 0 && !look.wanted()) {
      trace.missed(Trace.UNWANTED, at);
    }
    return end >= 0 == look.wanted() ? at : -1;
  }

  int nextCharacter(int at) {
    int next = at + 1;
    while (next < scan.limit && Utf8.isContinuation(scan.bytes[next])) {
      next++;
    }
    scan.spend(at, next);
    return next;
  }

  private int call(Step.Procedure procedure, int at) {
    scan.spend(at - 1, at);
    farthestCall = Math.max(farthestCall, at);
    // A memo could not replay errors, so recovery does without and answers to the step limit.
    if (memo == null && !trace.recovers() && scan.steps() > 8L * (farthestCall - scan.start + 64)) {
      throw new NeedsMemo();
    }
    Map<Long, Integer> known = probing ? memo : null;
    if (known == null) {
      return enter(procedure, at);
    }
    long key = key(procedure.id(), at);
    Integer end = known.get(key);
    if (end == null) {
      end = enter(procedure, at);
      known.put(key, end);
    }
    return end;
  }

  /** A result is remembered apart where failures are noted, and where a search checks edges. */
  private long key(int id, int at) {
    return ((long) at * openAt.length + id) * 4
        + (trace.notesFailures() ? 1 : 0)
        + (at == scan.searchAt ? 2 : 0);
  }

  private int enter(Step.Procedure procedure, int at) {
    int outerOpenAt = openAt[procedure.id()];
    if (outerOpenAt == at + 1) {
      // Only lineEnd at the end of the input gets here, as other left recursion is refused.
      return -1;
    }
    int outerNestedAt = nestedAt;
    int outerNesting = nesting;
    if (procedure.nests() && at != nestedAt) {
      nestedAt = at;
      if (++nesting > scan.limits.nesting()) {
        throw LimitPassed.nesting(at, scan.limits);
      }
    }
    if (++calls > SHALLOW_CALLS && caller == null) {
      throw new TooDeep();
    }
    openAt[procedure.id()] = at + 1;
    int end = run(procedure.body(), at);
    openAt[procedure.id()] = outerOpenAt;
    calls--;
    nesting = outerNesting;
    nestedAt = outerNestedAt;
    return end;
  }

  private int test(Step.Test test, int at) {
    Integer known = memo == null ? null : memo.get(key(test.id(), at));
    if (known != null && (known < 0 || probing || !test.keep())) {
      return known;
    }
    int entry = tape.size;
    boolean wasProbing = probing;
    probing = false;
    int reachBefore = trace.reach();
    int errorsBefore = trace.errorCount();
    int end = run(test.inner(), at);
    probing = wasProbing;
    // A value with errors in it is not one that the test was written for.
    if (end >= 0
        && known == null
        && trace.errorCount() == errorsBefore
        && !holds(test, entry, at, end)) {
      trace.refused(at, end, reachBefore, test.message());
      end = -1;
    }
    if (memo != null) {
      memo.put(key(test.id(), at), end);
    }
    tape.size = test.keep() ? tape.size : entry;
    return end;
  }

  private boolean holds(Step.Test test, int entry, int start, int end) {
    scan.spend(start, end);
    return onCallersThread(() -> test.holds(scan, entry, start));
  }

  private <T> T onCallersThread(Supplier<T> usersCode) {
    return caller == null ? usersCode.get() : DeepStack.ask(caller, usersCode);
  }

  private int spaced(Step.Spaced spaced, int at) {
    int start = run(spaced.skip(), at);
    int end = run(spaced.inner(), start);
    return end == start && spaced.mayBeEmpty() ? at : end;
  }

  private int counted(Step.Counted counted, int at) {
    int entry = tape.size;
    boolean wasProbing = probing;
    probing = false;
    int start = run(counted.length(), at);
    probing = wasProbing;
    boolean hadHitEnd = scan.hitEnd;
    int end = start < 0 ? -1 : onCallersThread(() -> ByteCount.end(scan, entry, at, start));
    if (open != null && end >= 0) {
      // The bytes are all there, and whatever follows them answers for itself.
      scan.hitEnd = hadHitEnd;
    }
    return end < 0 ? -1 : within(counted.inner(), null, start, end);
  }

  private int reparse(Step.Reparse reparse, int at) {
    int end = run(reparse.outer(), at);
    return end < 0 ? -1 : within(reparse.inner(), reparse.quoted(), at, end);
  }

  /** Runs a step on the text {@code [at, end)} alone, and gives its end or -1. */
  private int within(Step step, @Nullable Quoted quoted, int at, int end) {
    // What is known of positions holds for one text and one limit only.
    Map<Long, Integer> outerMemo = memo;
    int[] outerOpenAt = openAt.clone();
    int outerEnd = trace.narrow(end);
    var narrowing = new Narrowing(scan, quoted, at, end);
    memo = outerMemo == null ? null : new HashMap<>();
    Arrays.fill(openAt, 0);
    int outerNestedAt = nestedAt;
    nestedAt = -1;
    int inner = run(step, scan.begin);
    nestedAt = outerNestedAt;
    System.arraycopy(outerOpenAt, 0, openAt, 0, openAt.length);
    memo = outerMemo;
    narrowing.undo(scan);
    trace.widen(outerEnd);
    return inner < 0 ? -1 : end;
  }
}
