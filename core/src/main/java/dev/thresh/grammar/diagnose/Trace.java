package dev.thresh.grammar.diagnose;

import dev.thresh.grammar.plan.Step;
import dev.thresh.grammar.terminal.Anchor;
import dev.thresh.grammar.terminal.Literal;
import dev.thresh.grammar.terminal.Scan;
import dev.thresh.grammar.terminal.Terminal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Watches the interpreter: the farthest failure, the names around it, and the captures and
 * decisions that led there. An unrecorded trace keeps nothing, and may send one decision another
 * way.
 */
public final class Trace implements Scan.Faults {
  /** What is expected where a {@code not} fails. */
  public static final String UNWANTED = "something else";

  /** A record is given up at this error. */
  public static final int MOST_ERRORS = 100;

  private static final int MOST_MISSES = 200;
  private static final int MOST_EVENTS = 20_000;

  /** The names that are open, innermost first. The outermost frame has no step. */
  public record Frame(@Nullable Frame outer, Step.@Nullable Named step, int start) {}

  /** The captures and decisions so far, latest first. A choice is a branch, a count or an end. */
  public record Event(
      @Nullable Event earlier,
      int count,
      Step step,
      int start,
      int end,
      int choice,
      Frame frame,
      @Nullable Opener opener,
      @Nullable Recovered errors) {
    Event with(@Nullable Opener open, @Nullable Recovered recovered) {
      return new Event(earlier, count, step, start, end, choice, frame, open, recovered);
    }

    int errorCount() {
      return errors == null ? 0 : errors.count();
    }
  }

  /** The brackets that are open, innermost first. Events hold them, so backing up restores them. */
  public record Opener(@Nullable Opener outer, String text, int at) {}

  /** The errors recovered from, latest first. Events hold them, so backing up drops them. */
  public record Recovered(@Nullable Recovered earlier, int count, Trace failure) {}

  /** One thing that could have stood at the farthest failure. */
  record Miss(String description, Frame frame) {}

  /** Makes the step that starts at a position decide otherwise. */
  public record Detour(Step step, int start, int choice) {}

  /** A branch of {@code cases}, and the position at which it was tried. */
  public record TriedCase(Step.Named step, int start) {
    boolean is(Step.Named other, int otherStart) {
      return (Object) step == other && start == otherStart;
    }
  }

  /** The cases that were tried in vain, in order. */
  public final List<TriedCase> failedCases = new ArrayList<>();

  private final Scan scan;
  private final boolean records;
  private final @Nullable Detour detour;
  private Frame frame = new Frame(null, null, -1);
  private Event events = new Event(null, 0, Step.NOTHING, 0, 0, 0, frame, null, null);
  private int lookaheads;
  private int searches;

  /** Where the outermost text that is being parsed again ends, or -1. Failures in it rank there. */
  private int reparsedEnd = -1;

  private boolean recovers;
  boolean sawTrivia;

  // If there is a focus, only the failures inside that case are noted.
  private @Nullable TriedCase focus;
  private boolean outsideFocus;

  // The farthest failure. One inside a token or inside text parsed again ranks where that text
  // ends, but points to where it went wrong.
  private int rank = -1;
  private boolean inside;
  private boolean malformed;
  private int position;
  final List<Miss> misses = new ArrayList<>();
  public int at;
  public @Nullable String found;
  public @Nullable String complaint;
  @Nullable Opener unclosed;
  public Event eventsAtFailure = events;

  private Trace(Scan scan, boolean records, @Nullable Detour detour) {
    this.scan = scan;
    this.records = records;
    this.detour = detour;
    at = scan.start;
  }

  /** A trace of the farthest failure. */
  public static Trace recording(Scan scan) {
    return new Trace(scan, true, null);
  }

  /** A trace under which rules recover from their errors. */
  public static Trace recovering(Scan scan) {
    Trace trace = recording(scan);
    trace.recovers = true;
    return trace;
  }

  /** A trace of why one case failed, whatever the others did. */
  public static Trace focusedOn(Scan scan, TriedCase focus) {
    Trace trace = recording(scan);
    trace.focus = focus;
    trace.outsideFocus = true;
    return trace;
  }

  /** A trace that keeps nothing, for an ordinary match or for the retry behind a hint. */
  public static Trace unrecorded(Scan scan, @Nullable Detour detour) {
    return new Trace(scan, false, detour);
  }

  /** Whether failures are being noted just now. */
  @Override
  public boolean notesFailures() {
    return records && lookaheads == 0 && searches == 0 && !outsideFocus;
  }

  /** Whether this match recovers from errors at all. */
  public boolean recovers() {
    return recovers;
  }

  /** Whether it may just now. Unescaped text has no positions to point at or to resume from. */
  public boolean mayRecover() {
    return recovers && notesFailures() && scan.quotedAt < 0;
  }

  /** Whether the partner of the innermost open bracket stands at a position. */
  public boolean closesBracketAt(int where) {
    Opener opener = events.opener();
    int kind = ")]}".indexOf(scan.byteAt(where));
    return opener != null && kind >= 0 && opener.text().indexOf("([{".charAt(kind)) >= 0;
  }

  /** A trace that goes on from here with no failure noted, to find that of one rule alone. */
  public Trace fork() {
    Trace fork = recovering(scan);
    fork.frame = frame;
    fork.events = events;
    fork.eventsAtFailure = events;
    fork.reparsedEnd = reparsedEnd;
    return fork;
  }

  /** Takes over what a fork saw, as if it had never been made. */
  public void join(Trace fork) {
    events = fork.events;
    boolean samePlace = fork.rank == rank && fork.inside == inside && fork.position == position;
    if (samePlace && fork.complaint == null) {
      fork.misses.stream().limit(MOST_MISSES - misses.size()).forEach(misses::add);
      unclosed = unclosed == null ? fork.unclosed : unclosed;
      eventsAtFailure = fork.eventsAtFailure;
    } else if (fork.rank > rank || (fork.rank == rank && fork.inside)) {
      misses.clear();
      misses.addAll(fork.misses);
      rank = fork.rank;
      inside = fork.inside;
      malformed = fork.malformed;
      position = fork.position;
      at = fork.at;
      found = fork.found;
      complaint = fork.complaint;
      unclosed = fork.unclosed;
      eventsAtFailure = fork.eventsAtFailure;
    }
  }

  /** Keeps a fork's failure as an error, after those that it recovered from on the way there. */
  public void recovered(Trace fork) {
    Event before = fork.eventsAtFailure;
    events =
        events.with(events.opener(), new Recovered(before.errors(), before.errorCount() + 1, fork));
  }

  /** Whether the match may go on after the farthest failure. */
  public boolean hasRoomForError() {
    return eventsAtFailure.errorCount() + 1 < MOST_ERRORS;
  }

  /** How many errors the match has recovered from so far. */
  public int errorCount() {
    return events.errorCount();
  }

  /** A trace for each error of the finished match, in input order. */
  public List<Trace> errors(boolean matched) {
    List<Trace> all = new ArrayList<>(matched ? List.of() : List.of(this));
    for (Recovered error = (matched ? events : eventsAtFailure).errors();
        error != null;
        error = error.earlier()) {
      all.add(error.failure());
    }
    Collections.reverse(all);
    return all;
  }

  /** Whether the farthest failure is in a token that started well. */
  public boolean isInsideToken() {
    return malformed;
  }

  /** Notes nothing, during a lookahead. */
  public void beginLookahead() {
    lookaheads++;
  }

  public void endLookahead() {
    lookaheads--;
  }

  /** Notes captures but not failures, during a search that cannot fail. */
  public void beginSearch() {
    searches++;
  }

  public void endSearch() {
    searches--;
  }

  /** What a step is to decide at a position: the usual, unless the detour is there. */
  public int detour(Step step, int start, int usual) {
    return detour != null && detour.step() == step && detour.start() == start && scan.quotedAt < 0
        ? detour.choice()
        : usual;
  }

  /** Opens a name, and gives the frame to pass to {@link #leave}. */
  public Frame enter(Step.Named named, int start) {
    Frame outer = frame;
    if (named.role() == Step.Role.TRIVIA) {
      sawTrivia = true;
      beginLookahead();
    } else if (focus != null && focus.is(named, start)) {
      outsideFocus = false;
      frame = new Frame(null, null, -1);
    } else if (records) {
      frame = new Frame(outer, named, shown(start));
    }
    return outer;
  }

  /** Closes a name, and gives back the end of its match, or -1. */
  public int leave(Frame outer, Step.Named named, int start, int end) {
    if (named.role() == Step.Role.TRIVIA) {
      endLookahead();
      if (end > start) {
        decided(named, start, end, 0);
      }
      return end;
    }
    if (named.role() == Step.Role.TOKEN && end == rank && !inside) {
      // Nobody thinks of a whole token as something that could have gone on.
      misses.removeIf(miss -> isWithin(miss.frame(), frame));
    }
    frame = outer;
    if (focus != null) {
      outsideFocus |= focus.is(named, start);
    } else if (end < 0 && named.role() == Step.Role.CASE && notesFailures()) {
      noteFailedCase(named, start);
    }
    if (end >= 0 && named.role() == Step.Role.CAPTURE) {
      decided(named, start, end, 0);
    }
    return end;
  }

  private static boolean isWithin(Frame inner, Frame outer) {
    Frame next = inner;
    while (next != null && (Object) next != outer && next.start() >= outer.start()) {
      next = next.outer();
    }
    return (Object) next == outer;
  }

  /** Keeps track of the brackets that are open. */
  public void took(Terminal terminal, int start) {
    if (records && terminal instanceof Literal literal && literal.opens != 0) {
      Opener opener = events.opener();
      for (int i = 0; i < literal.opens; i++) {
        opener = new Opener(opener, literal.profile.description(), shown(start));
      }
      for (int i = 0; i > literal.opens && opener != null; i--) {
        opener = opener.outer();
      }
      events = events.with(opener, events.errors());
    }
  }

  private void noteFailedCase(Step.Named named, int start) {
    if (failedCases.size() < MOST_MISSES
        && failedCases.stream().noneMatch(tried -> tried.is(named, start))) {
      failedCases.add(new TriedCase(named, start));
    }
  }

  /** Notes what a step took, and the choice that a {@link Detour} could change. */
  public void decided(Step step, int start, int end, int choice) {
    if (records && lookaheads == 0 && scan.quotedAt < 0) {
      boolean full = events.count() == MOST_EVENTS;
      events =
          new Event(
              full ? null : events,
              full ? 0 : events.count() + 1,
              step,
              start,
              end,
              choice,
              frame,
              events.opener(),
              events.errors());
    }
  }

  @Override
  public void captured(String name, int start, int end) {
    decided(new Step.Named(Step.NOTHING, Step.Role.CAPTURE, name), start, end, 0);
  }

  public Event events() {
    return events;
  }

  public void backUp(Event earlier) {
    events = earlier;
  }

  /** Acts as if a field that found no stop had taken its line, and gives the frames to reopen. */
  public Frame closeField(int start, int lineEnd) {
    Frame open = frame;
    while (frame.outer() != null && frame.step() != null && frame.start() == start) {
      Step.Named named = frame.step();
      leave(frame.outer(), named, start, lineEnd);
      if (named.role() == Step.Role.CAPTURE) {
        return open;
      }
    }
    frame = open;
    return open;
  }

  public void reopen(Frame frames) {
    frame = frames;
  }

  /**
   * Ranks failures at the end of text that is parsed again, and gives what to {@link #widen} to.
   */
  public int narrow(int end) {
    int outer = reparsedEnd;
    reparsedEnd = outer < 0 ? end : outer;
    return outer;
  }

  public void widen(int outerEnd) {
    reparsedEnd = outerEnd;
  }

  public void missed(Terminal terminal, int where) {
    if (notesFailures()
        && Math.max(where, reparsedEnd) >= rank
        && (terminal != Anchor.PROGRESS || misses.isEmpty())) {
      missed(terminal.profile.description(), where);
      if (terminal instanceof Literal literal && literal.opens < 0 && at == where) {
        unclosed = events.opener();
      }
    }
  }

  public void missed(String description, int where) {
    note(where, false, where, description, null);
  }

  /** How far the farthest failure reaches. */
  public int reach() {
    return rank;
  }

  /**
   * A test refused a value. That outranks whatever the value's own rule tried beyond its end, which
   * shows in a {@link #reach} greater than before.
   */
  public void refused(int start, int end, int reachBefore, @Nullable String message) {
    int reach = rank > reachBefore && reparsedEnd < 0 ? Math.max(end, rank) : end;
    int newRank = reparsedEnd >= 0 ? reparsedEnd : reach;
    boolean complains =
        message != null
            && notesFailures()
            && (complaint == null ? newRank >= rank : newRank > rank);
    rank = complains ? -1 : rank;
    note(reach, true, start, "a value that passes where()", Wording.quoted(scan.bytes, start, end));
    if (complains) {
      complaint = message;
      misses.clear();
    }
  }

  /** An {@code until} went through all the text that is left. */
  public void soughtInVain(Step stop, int where) {
    note(
        scan.limit,
        true,
        where,
        Wording.firstText(stop) + " further on",
        where == scan.limit ? null : "none in the rest of the text");
  }

  @Override
  public void fault(int reach, int where, String expected, @Nullable String instead) {
    note(reach, true, where, expected, instead);
    malformed |= notesFailures() && at == shown(where);
  }

  @Override
  public void nearMiss(int reach, int where, String expected, @Nullable String instead) {
    // A malformed token, such as an open string in another branch, stays the complaint.
    if (!malformed) {
      note(reach, true, where, expected, instead);
    }
  }

  private void note(
      int reach, boolean inToken, int where, String description, @Nullable String instead) {
    int newRank = reparsedEnd >= 0 ? reparsedEnd : reach;
    boolean newInside = inToken || reparsedEnd >= 0;
    int newPosition =
        reparsedEnd < 0 ? where : scan.quotedAt < 0 ? reach : reach + scan.quotedShift;
    if (!notesFailures() || newRank < rank) {
      return;
    }
    boolean sameRank = newRank == rank && newInside == inside;
    if (complaint != null && newRank == rank && (reparsedEnd < 0 || newPosition == position)) {
      return;
    }
    if (sameRank && newPosition < position) {
      return;
    }
    if (newRank == rank && inside && !newInside && where == at && found == null) {
      // A token's own complaint says more than what else could have stood in that place.
      return;
    }
    if (!sameRank || newPosition > position) {
      misses.clear();
      complaint = null;
      unclosed = null;
      rank = newRank;
      inside = newInside;
      position = newPosition;
      at = shown(where);
      found =
          instead == null && scan.quotedAt >= 0
              ? Wording.found(scan.bytes, where, scan.limit, "the end of the quoted text")
              : instead;
      malformed = false;
    }
    eventsAtFailure = events;
    if (misses.size() < MOST_MISSES) {
      misses.add(new Miss(description, frame));
    }
  }

  /** Unescaped text has no place in the input, so its opening quote stands for all of it. */
  private int shown(int where) {
    return scan.quotedAt < 0 ? where : scan.quotedAt;
  }
}
