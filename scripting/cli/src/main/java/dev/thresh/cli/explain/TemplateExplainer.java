package dev.thresh.cli.explain;

import dev.thresh.cli.common.Style;
import dev.thresh.record.Parser;
import dev.thresh.scan.raw.Printable;
import dev.thresh.text.WordLists;
import dev.thresh.textfsm.template.NearMiss;
import dev.thresh.textfsm.template.Template;
import dev.thresh.textfsm.template.TemplateRule;
import dev.thresh.textfsm.template.TemplateValue;
import dev.thresh.tools.ChainTrace;
import dev.thresh.tools.Description;
import dev.thresh.tools.Passage;
import dev.thresh.tools.TemplateTrace;
import dev.thresh.tools.TemplateTrace.Fate;
import dev.thresh.tools.TemplateTrace.Visit;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Explains a line that TextFSM templates read: the state, the rules that matched, their captures,
 * and the record that those went into.
 */
final class TemplateExplainer {
  private static final int LONGEST_PATTERN = 200;

  private final Explainer explainer;
  private final Style style;
  private final long line;
  private final List<Template> templates;
  private final TemplateTrace trace;
  private final boolean isChain;

  /** The parser is the subject's own, or the first link of its chain. */
  TemplateExplainer(Explainer explainer, Explainer.Subject subject, Parser<?> parser, long line) {
    isChain = ChainTrace.isChain(subject.parser());
    this.explainer = explainer;
    this.line = line;
    style = explainer.style();
    templates = Description.of(parser).templates();
    trace = subject.session().guarded(() -> new TemplateTrace(parser, explainer.input(), line));
    if (trace.linesRead() < line) {
      throw explainer.noSuchLine(line, trace.linesRead());
    }
  }

  Explainer.Report report() {
    List<String> visits = new ArrayList<>();
    int stop = -1;
    for (Visit visit : trace.visits()) {
      NearMiss miss = trace.nearMiss(visit);
      stop = miss != null && trace.visits().size() == 1 ? miss.at() : stop;
      visits.add(describe(visit, miss));
    }
    Passage passage = trace.passage(stop);
    List<String> parts = new ArrayList<>();
    parts.add(heading(passage.kind()));
    parts.add(new Picture(passage, style, explainer.width()).draw(line));
    parts.addAll(visits);
    parts.add(fates(passage));
    boolean rejected =
        (isChain && passage.kind() != Passage.Kind.SKIPPED)
            ? explainer.addRestOfChain(line, List.of(passage), parts)
            : addOutcome(passage, parts);
    parts.removeIf(String::isEmpty);
    return new Explainer.Report(String.join("\n\n", parts), rejected);
  }

  private String heading(Passage.Kind kind) {
    String verdict =
        switch (kind) {
          case MATCHED -> style.green("matched");
          case REJECTED -> style.red("rejected");
          case SKIPPED -> "skipped: no rule takes a value from the line";
        };
    return style.bold(Printable.shown(explainer.input().name()) + ":" + line + ":") + " " + verdict;
  }

  private String describe(Visit visit, @Nullable NearMiss miss) {
    String state = "state " + style.bold(Printable.shown(visit.state())) + of(visit.template());
    if (!visit.template().states().containsKey(visit.state())) {
      return state + ": the template has stopped";
    }
    List<String> lines = new ArrayList<>();
    lines.add(state + (visit.applied().isEmpty() ? ": no rule matches" : ":"));
    visit.applied().forEach(rule -> lines.add(shown(rule)));
    if (miss != null) {
      lines.add("the nearest miss:");
      lines.add(shown(miss.rule()));
      lines.add(
          "  which stops at "
              + Printable.shown(Printable.shortened(miss.needs(), LONGEST_PATTERN)));
    }
    return String.join("\n", lines);
  }

  private String shown(TemplateRule rule) {
    return "  "
        + style.dim(Printable.shown(rule.line() + ":"))
        + " "
        + Printable.shown(rule.toString());
  }

  private String of(Template template) {
    return templates.size() == 1 ? "" : " of " + Printable.shown(template.name());
  }

  private String fates(Passage passage) {
    List<String> lines = new ArrayList<>();
    for (Fate fate : trace.fates()) {
      String span =
          fate.lastLine() > fate.firstLine()
              ? "lines " + fate.firstLine() + "-" + fate.lastLine()
              : "line " + fate.firstLine();
      lines.add(
          "The values from "
              + span
              + (fate.whyDropped() == null
                  ? " make a record" + of(fate.template()) + "."
                  : " make no record"
                      + of(fate.template())
                      + ": "
                      + Printable.shown(fate.whyDropped())
                      + "."));
    }
    Set<String> taken =
        passage.captures().stream().map(Passage.Capture::name).collect(Collectors.toSet());
    List<String> lasting =
        templates.stream()
            .flatMap(template -> template.values().stream())
            .filter(
                value -> value.is(TemplateValue.Option.FILLDOWN) && taken.contains(value.name()))
            .map(value -> Printable.shown(value.name()))
            .distinct()
            .toList();
    if (!lasting.isEmpty()) {
      lines.add("Filldown keeps " + WordLists.andList(lasting) + " for later records.");
    }
    return String.join("\n", lines);
  }

  /** Adds what the whole parser gives for the line and its records; true for any reject. */
  private boolean addOutcome(Passage passage, List<String> parts) {
    Set<Long> origins =
        trace.fates().stream()
            .filter(fate -> fate.whyDropped() == null && fate.template().equals(templates.get(0)))
            .map(Fate::firstLine)
            .collect(Collectors.toSet());
    if (origins.isEmpty() && passage.kind() != Passage.Kind.REJECTED) {
      return false;
    }
    long last = origins.stream().reduce(line, Math::max);
    // Records come in order, but one that is held or has many lines may come after later rejects.
    return explainer.addOutcome(
        new Explainer.FirstLines(origins::contains, last),
        new Explainer.FirstLines(
            first -> first == line || origins.contains(first),
            origins.isEmpty() ? line : Long.MAX_VALUE),
        passage.stop() >= 0,
        parts);
  }
}
