package dev.thresh.cli.explain;

import static java.util.Objects.requireNonNull;

import dev.thresh.grammar.engine.Explanation;
import dev.thresh.grammar.engine.Mismatch;
import dev.thresh.grammar.tape.Tape;
import dev.thresh.machine.Step;
import dev.thresh.machine.TransitionParser;
import dev.thresh.record.Parser;
import dev.thresh.record.Reject;
import dev.thresh.record.run.Framing;
import dev.thresh.record.run.ParserHandle;
import dev.thresh.record.run.Place;
import dev.thresh.record.run.Reading;
import dev.thresh.record.run.RuleFraming;
import dev.thresh.record.run.Sink;
import dev.thresh.record.run.Watcher;
import dev.thresh.scan.raw.Interrupts;
import dev.thresh.source.Input;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads an input as far as a line, and keeps the passages that hold it. It runs no {@code map}. */
final class Locator implements Sink, Watcher {
  private static final int MOST_STEPS = 200;
  private static final int LINES_OF_STEPS_AFTER = 20;

  private final long line;
  private final long focus;
  private final List<Passage> passages = new ArrayList<>();
  private final Deque<Step> steps = new ArrayDeque<>();
  private long stepsTaken;
  private long linesRead;
  private boolean past;

  // The passage in hand, once a rule's match of it has been watched.
  private byte[] bytes = new byte[0];
  private List<Explanation.Taken> captures = List.of();
  private int stop = -1;

  /** Of a long record, the steps near the focus line are kept. */
  Locator(long line, long focus) {
    this.line = line;
    this.focus = focus;
  }

  /** The passages that hold the line; none if the input is shorter. */
  List<Passage> read(Parser<?> parser, Input input) {
    ParserHandle<?> handle = (ParserHandle<?>) parser;
    Framing.Job job = new Framing.Job(input, handle.limits(), 1, false, () -> {});
    try (Reading reading =
        handle.framing() instanceof RuleFraming rules
            ? rules.watch(job, this)
            : traced(parser).open(job)) {
      while (!past && reading.advance(this)) {
        Interrupts.check();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e.getMessage(), e);
    }
    return passages;
  }

  long linesRead() {
    return linesRead;
  }

  private Framing traced(Parser<?> parser) {
    TransitionParser.Start start = requireNonNull(TransitionParser.Start.of(parser));
    return ((ParserHandle<?>) start.machine().records(start.state(), this::took)).framing();
  }

  private void took(Step step) {
    stepsTaken++;
    if (step.line() - LINES_OF_STEPS_AFTER <= focus) {
      steps.addLast(step);
      if (steps.size() > MOST_STEPS) {
        steps.removeFirst();
      }
    }
  }

  @Override
  public boolean wants(Place place) {
    return place.line <= line && line <= place.lastLine;
  }

  @Override
  public void explained(Place place, Explanation explanation) {
    Mismatch mismatch = explanation.mismatch();
    int reach = Math.max(place.end - 1, mismatch == null ? 0 : mismatch.at());
    captures = new ArrayList<>();
    for (Explanation.Taken taken : explanation.captures()) {
      reach = Math.max(reach, taken.end() - 1);
      captures.add(
          new Explanation.Taken(
              taken.name(), taken.start() - place.begin, taken.end() - place.begin));
    }
    stop = mismatch == null ? -1 : Math.max(place.start, mismatch.at()) - place.begin;
    keepText(place, reach);
  }

  /** Copies the place's lines, through the one that holds a position. */
  private void keepText(Place place, int reach) {
    int end = Math.max(reach, place.begin);
    while (end < place.limit && place.bytes[end] != '\n') {
      end++;
    }
    bytes =
        Arrays.copyOfRange(place.bytes, place.begin, Math.min(end + 1, Math.max(end, place.limit)));
  }

  @Override
  public void matched(Tape tape, int entry, Place place) {
    note(Passage.Kind.MATCHED, place.line, place.lastLine);
  }

  @Override
  public void value(@Nullable Object value, Place place) {
    if (wants(place)) {
      keepText(place, place.end - 1);
    }
    note(Passage.Kind.MATCHED, place.line, place.lastLine);
  }

  @Override
  public void json(byte[] json, int from, int to, Place place) {
    throw new IllegalStateException("the job asked for no JSON");
  }

  @Override
  public void rejected(Reject reject, long lastLine) {
    note(Passage.Kind.REJECTED, reject.firstLine(), Math.max(lastLine, reject.firstLine()));
  }

  @Override
  public void skipped(long firstLine, long lastLine) {
    note(Passage.Kind.SKIPPED, firstLine, lastLine);
  }

  private void note(Passage.Kind kind, long firstLine, long lastLine) {
    boolean restOfRecordLine = kind == Passage.Kind.SKIPPED && !passages.isEmpty();
    // An empty document has no lines, but is read as if it had one.
    if (firstLine <= line && line <= Math.max(firstLine, lastLine) && !restOfRecordLine) {
      passages.add(
          new Passage(
              kind,
              firstLine,
              lastLine,
              bytes,
              captures,
              stop,
              List.copyOf(steps),
              stepsTaken - steps.size()));
    }
    past = lastLine > line || passages.size() == Explainer.MOST_PASSAGES + 1;
    linesRead = Math.max(linesRead, lastLine);
    bytes = new byte[0];
    captures = List.of();
    stop = -1;
    steps.clear();
    stepsTaken = 0;
  }
}
