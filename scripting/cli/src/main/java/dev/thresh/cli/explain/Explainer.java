package dev.thresh.cli.explain;

import dev.thresh.cli.common.Failure;
import dev.thresh.cli.common.Messages;
import dev.thresh.cli.common.Style;
import dev.thresh.cli.format.Table;
import dev.thresh.machine.Step;
import dev.thresh.machine.TransitionParser;
import dev.thresh.record.Json;
import dev.thresh.record.Parser;
import dev.thresh.record.Reject;
import dev.thresh.record.Summary;
import dev.thresh.scan.raw.Printable;
import dev.thresh.scripting.tools.ToolSession;
import dev.thresh.source.Input;
import dev.thresh.text.Escapes;
import dev.thresh.tools.ChainTrace;
import dev.thresh.tools.Description;
import dev.thresh.tools.Locator;
import dev.thresh.tools.Passage;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.LongPredicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Explains the record that holds a line. The input is read twice: by the parser's framing alone, to
 * look inside the match, and by the whole parser, for what {@code run} would give. Both start at
 * the top, since a header or a script's state may matter.
 *
 * @param subjects asked before each reading of the input, so that it can give fresh state
 */
public record Explainer(Supplier<Subject> subjects, Input input, Style style, int width) {
  private static final int MOST_RECORDS = 20;
  private static final int LONGEST_RECORD = 2000;

  /** A parser, and the session in which it runs. */
  public record Subject(ToolSession session, Parser<?> parser) {}

  /** The explanation, safe to show, and whether the line is part of a reject. */
  public record Report(String text, boolean rejected) {}

  /** Ends a run that has given all that is wanted. */
  private static final class Enough extends RuntimeException {
    Enough() {
      super(null, null, false, false);
    }
  }

  /** The lines on which what is wanted starts. Whatever starts after the last ends the run. */
  record FirstLines(LongPredicate wanted, long last) {
    private void keepIfWanted(long line, Runnable keep) {
      if (line > last) {
        throw new Enough();
      } else if (wanted.test(line)) {
        keep.run();
      }
    }
  }

  /** Explains a line, from 1, or the first reject for null. */
  public Report explain(@Nullable Long line) {
    if (line != null) {
      return explain(line, line);
    }
    List<Reject> first = new ArrayList<>();
    Consumer<Reject> keepFirst =
        reject -> {
          first.add(reject);
          throw new Enough();
        };
    Subject subject = subjects.get();
    try {
      Summary summary = subject.session.parse(subject.parser, input, record -> {}, keepFirst);
      String lines = Messages.count(summary.lines(), "line");
      return new Report(
          name() + ": no rejects in " + lines + "; name a line to see how it was read", false);
    } catch (Enough found) {
      return explain(first.get(0).firstLine(), first.get(0).position().line());
    }
  }

  /** Explains the record that holds a line. Of a long one, the part around the focus is drawn. */
  private Report explain(long line, long focus) {
    Subject subject = subjects.get();
    Parser<?> first = ChainTrace.links(subject.parser()).get(0);
    if (isTemplate(first)) {
      return new TemplateExplainer(this, subject, first, focus).report();
    }
    Locator locator = new Locator(line, focus);
    List<Passage> passages = subject.session().guarded(() -> locator.read(first, input));
    if (passages.isEmpty()) {
      throw noSuchLine(line, locator.linesRead());
    }
    List<String> parts = new ArrayList<>();
    for (Passage passage : passages.subList(0, Math.min(passages.size(), Locator.MOST_PASSAGES))) {
      parts.add(heading(passage, line, first));
      parts.add(new Picture(passage, style, width).draw(focus));
      parts.add(failedCases(passage));
      parts.add(transitions(passage));
    }
    parts.add(passages.size() > Locator.MOST_PASSAGES ? "More records share this line." : "");
    boolean rejected =
        passages.get(0).kind() != Passage.Kind.SKIPPED
            && (ChainTrace.isChain(subject.parser())
                ? addRestOfChain(line, passages, parts)
                : addOutcome(passages, parts));
    parts.removeIf(String::isEmpty);
    return new Report(String.join("\n\n", parts), rejected);
  }

  private static boolean isTemplate(Parser<?> parser) {
    return !Description.of(parser).templates().isEmpty();
  }

  Failure noSuchLine(long line, long linesRead) {
    String lines = Messages.count(linesRead, "line");
    return new Failure(input.name() + " has " + lines + ", so there is no line " + line);
  }

  private String name() {
    return Printable.shown(input.name());
  }

  private String heading(Passage passage, long line, Parser<?> parser) {
    boolean machine = TransitionParser.Start.of(parser) != null;
    if (passage.kind() == Passage.Kind.SKIPPED) {
      String why =
          machine
              ? "the machine stores nothing from it"
              : "a header, or a skip, separatedBy or stopAt rule passes over it";
      return style.bold(name() + ":" + line + ":") + " skipped: the line is blank, or " + why;
    }
    String lines =
        passage.firstLine()
            + (passage.lastLine() > passage.firstLine() ? "-" + passage.lastLine() : "");
    return style.bold(name() + ":" + lines + ":") + " " + verdict(passage);
  }

  private String verdict(Passage passage) {
    return passage.kind() == Passage.Kind.MATCHED ? style.green("matched") : style.red("rejected");
  }

  private String failedCases(Passage passage) {
    return passage.failedCases().stream()
        .map(
            failed ->
                "not %s: at %s:%s, %s"
                    .formatted(
                        style.bold(Printable.shown(failed.name())),
                        failed.position().line(),
                        failed.position().column(),
                        Printable.shown(failed.reason())))
        .collect(Collectors.joining("\n"));
  }

  private String transitions(Passage passage) {
    List<Map<String, Object>> rows = new ArrayList<>();
    for (Step step : passage.steps()) {
      List<String> effects =
          new ArrayList<>(List.of(step.transition().toString().split(", (?=[a-z])", -1)));
      Map<String, Object> row = new LinkedHashMap<>();
      row.put("line", step.line());
      row.put("state", step.state());
      row.put("text", Escapes.quote(Printable.shortened(step.value().toString(), 40)));
      row.put("on", step.token().toString());
      row.put("to", step.nextState().isEmpty() ? "(stop)" : step.nextState());
      row.put("does", String.join(", ", effects.subList(1, effects.size())));
      rows.add(row);
    }
    String others =
        passage.stepsLeftOut() == 0
            ? ""
            : "(" + Messages.count(passage.stepsLeftOut(), "transition") + " left out)";
    return (Table.render(rows, style) + others).stripTrailing();
  }

  /** Adds what a chain's later parsers make of a line, and what comes out; true for any reject. */
  boolean addRestOfChain(long line, List<Passage> passages, List<String> parts) {
    Subject subject = subjects.get();
    ChainTrace trace =
        subject.session().guarded(() -> ChainTrace.of(subject.parser(), input, line));
    for (Passage piped : trace.piped()) {
      parts.add(style.bold("piped on, with its stream's line numbers:") + " " + verdict(piped));
      parts.add(new Picture(piped, style, width).draw(piped.firstLine()));
      parts.add(failedCases(piped));
    }
    List<Parser<?>> links = ChainTrace.links(subject.parser());
    if (links.stream().skip(1).anyMatch(Explainer::isTemplate)) {
      parts.add(
          "The pipe leads to a TextFSM template. Explain that alone to see its states and rules.");
    }
    if (trace.firstLine() == 0) {
      parts.add(
          links.stream().anyMatch(Explainer::isTemplate)
              ? "No record comes out at this line. A template may keep values from it for a later"
                  + " one."
              : "No record starts or goes on here: the line is filtered out, or skipped after the"
                  + " pipe.");
      return false;
    }
    var firstLines = new FirstLines(start -> start == trace.firstLine(), trace.latestStart());
    return addOutcome(
        firstLines, firstLines, pointsAtStop(passages) || pointsAtStop(trace.piped()), parts);
  }

  private static boolean pointsAtStop(List<Passage> passages) {
    return passages.stream().anyMatch(passage -> passage.stop() >= 0);
  }

  /** Adds the records and rejects that the parser gives for the passages; true for any reject. */
  private boolean addOutcome(List<Passage> passages, List<String> parts) {
    long from = passages.get(0).firstLine();
    long to = passages.get(passages.size() - 1).firstLine();
    var firstLines = new FirstLines(line -> line >= from, to);
    return addOutcome(firstLines, firstLines, pointsAtStop(passages), parts);
  }

  /** The same for the records and the rejects that start on some lines. */
  boolean addOutcome(
      FirstLines ofRecords, FirstLines ofRejects, boolean pointedAt, List<String> parts) {
    List<String> records = new ArrayList<>();
    List<Reject> rejects = new ArrayList<>();
    long[] origin = {0};
    Subject subject = subjects.get();
    Parser<?> tracked =
        subject.parser.filter(
            (record, place) -> {
              origin[0] = place.line();
              return true;
            });
    try {
      subject.session.parse(
          tracked,
          input,
          record ->
              ofRecords.keepIfWanted(
                  origin[0],
                  () -> records.add(Printable.shortened(Json.toText(record), LONGEST_RECORD))),
          reject -> ofRejects.keepIfWanted(reject.firstLine(), () -> rejects.add(reject)));
    } catch (Enough pastThePassages) {
      // What comes later does not matter, whether or not it can be read.
    }
    List<String> shown =
        new ArrayList<>(records.subList(0, Math.min(records.size(), MOST_RECORDS)));
    if (records.size() > MOST_RECORDS) {
      shown.add("and " + (records.size() - MOST_RECORDS) + " more");
    }
    parts.add(Messages.safe(String.join("\n", shown)));
    for (Reject reject : rejects.subList(0, Math.min(rejects.size(), Locator.MOST_PASSAGES))) {
      String message = Messages.reject(reject, style);
      parts.add(pointedAt ? message.lines().findFirst().orElse("") : message);
    }
    if (records.isEmpty() && rejects.isEmpty()) {
      parts.add(
          "No record comes out: it is filtered out, is the header, or has nothing to flatten.");
    }
    return !rejects.isEmpty();
  }
}
