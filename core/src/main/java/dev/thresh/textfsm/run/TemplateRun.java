package dev.thresh.textfsm.run;

import dev.thresh.grammar.diagnose.Mismatch;
import dev.thresh.grammar.terminal.Scan;
import dev.thresh.record.read.RecordText;
import dev.thresh.regex.Matcher;
import dev.thresh.textfsm.template.RuleAction;
import dev.thresh.textfsm.template.RuleAction.OnLine;
import dev.thresh.textfsm.template.RuleAction.OnRecord;
import dev.thresh.textfsm.template.Template;
import dev.thresh.textfsm.template.TemplateRule;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One template's progress through one input. Each line is tried against the rules of the state in
 * turn. The first that matches takes its values, and then acts:
 *
 * <pre>
 *   ^slot ${SLOT}              "slot 1"   SLOT, a Filldown value, is "1"
 *   ^ port ${PORT} -> Record   " port a"  {SLOT: "1", PORT: "a"} goes out, and PORT is cleared
 *   ^. -> Error                "huh"      the line is rejected; the state and the values stay
 * </pre>
 */
final class TemplateRun {
  private static final int SPARE_BYTES = 1024;

  /** Whether a rule has taken a value from the line being read. */
  boolean usedLine;

  private final Template template;
  private final Scan scan;
  private final @Nullable TemplateWatcher watcher;
  private final Slot[] slots;
  private final Map<String, Slot> slotsByName = new HashMap<>();
  private final Map<String, ActiveState> states = new HashMap<>();
  private final RecordLines lines = new RecordLines();
  private final FillupQueue out;

  private ActiveState state;
  private boolean stopped;

  /** What any value from the line being read becomes, if the line cannot be trusted. */
  private @Nullable Spoiled lineFlaw;

  TemplateRun(
      Template template, Scan scan, @Nullable TemplateWatcher watcher, Consumer<FoundRow> onRow) {
    this.template = template;
    this.scan = scan;
    this.watcher = watcher;
    slots = new Slot[template.values().size()];
    for (int column = 0; column < slots.length; column++) {
      slots[column] = new Slot(template, column);
      slotsByName.put(slots[column].name, slots[column]);
    }
    out = new FillupQueue(template.values(), scan.limits, onRow);
    state = stateNamed(Template.START);
  }

  private ActiveState stateNamed(String name) {
    ActiveState named = states.get(name);
    if (named == null) {
      named = new ActiveState(name, template.states().getOrDefault(name, List.of()), slotsByName);
      states.put(name, named);
    }
    return named;
  }

  void beginLine(RecordText line, @Nullable Spoiled flaw) {
    lines.next(line);
    lineFlaw = flaw;
    usedLine = false;
  }

  /** Runs the rules on {@code [start, end)} of the line, and gives why it is rejected, if it is. */
  @Nullable Mismatch read(RecordText line, int start, int end) {
    ActiveState current = state;
    if (watcher != null) {
      watcher.begins(template, current.name, line, start, end);
    }
    scan.start = start;
    scan.limit = end;
    scan.allow(
        end, (long) scan.limits.stepsPerByte() * current.size(), SPARE_BYTES, Long.MAX_VALUE);
    for (ActiveState.Candidate candidate : current.candidates(line.bytes, start, end)) {
      Matcher match = candidate.matcher;
      if (match.matchAt(line.bytes, start, start, end, scan)) {
        if (watcher != null) {
          watcher.applies(candidate.rule, match);
        }
        RuleAction action = candidate.rule.action();
        if (action.onLine() == OnLine.ERROR) {
          act(candidate.rule);
          return refusal(candidate.rule, start);
        }
        takeValues(candidate, line);
        act(candidate.rule);
        if (action.onLine() == OnLine.NEXT) {
          break;
        }
      }
    }
    return null;
  }

  private void takeValues(ActiveState.Candidate candidate, RecordText line) {
    for (int i = 0; i < candidate.slots.length; i++) {
      Slot slot = candidate.slots[i];
      slot.take(
          candidate.rule.regex(),
          candidate.matcher,
          candidate.groups[i],
          line.bytes,
          lineFlaw,
          scan);
      Object filler = slot.fillsUp ? slot.filler() : null;
      if (filler != null) {
        out.fill(slot.column, filler);
      }
    }
    if (candidate.slots.length > 0) {
      lines.include(line);
      usedLine = true;
    }
  }

  private void act(TemplateRule rule) {
    OnRecord onRecord = rule.action().onRecord();
    if (onRecord == OnRecord.RECORD) {
      record();
    } else if (onRecord != OnRecord.NO_RECORD) {
      tellDropped("the rule at ", rule.line(), " clears them");
      clear(onRecord == OnRecord.CLEAR_ALL);
    }
    String next = rule.action().state();
    if (next != null) {
      state = stateNamed(next);
      if (next.equals(Template.END) || next.equals(Template.EOF)) {
        finish(null);
      }
    }
  }

  private Mismatch refusal(TemplateRule rule, int start) {
    String message = rule.action().message();
    return new Mismatch(
        start,
        "Error%s in state %s, by the rule at %s"
            .formatted(message == null ? "" : " " + message, state.name, rule.line()));
  }

  private void record() {
    boolean any = false;
    for (Slot slot : slots) {
      if (slot.isMissing()) {
        tellDropped("the Required value ", slot.name, " is empty when they are recorded");
        clear(false);
        return;
      }
      any |= slot.isSet();
    }
    if (any) {
      Object[] cells = new Object[slots.length];
      for (int column = 0; column < cells.length; column++) {
        cells[column] = slots[column].cell();
      }
      FoundRow row = lines.rowOf(cells);
      if (watcher != null) {
        watcher.closes(template, row.firstLine, row.lastLine, null);
      }
      out.add(row);
    } else {
      tellDropped("no ", "value", " is set when they are recorded");
    }
    clear(false);
  }

  /**
   * Says why values are dropped. The reason is in pieces, so that only a watcher pays to join it.
   */
  private void tellDropped(String before, Object subject, String after) {
    if (watcher != null) {
      watcher.closes(template, lines.first, lines.last, before + subject + after);
    }
  }

  private void clear(boolean evenFilldown) {
    for (Slot slot : slots) {
      if (evenFilldown || !slot.fillsDown) {
        slot.clear();
      }
    }
    lines.clear();
  }

  /** Stops, and gives out what is left. If there is a reason, what is incomplete is rejected. */
  void finish(@Nullable Spoiled reason) {
    if (stopped) {
      return;
    }
    stopped = true;
    if (reason != null) {
      out.finish(reason);
      if (lines.first > 0) {
        Object[] cells = new Object[slots.length];
        Arrays.fill(cells, reason);
        out.add(lines.rowOf(cells));
      }
    } else if (state.name.equals(Template.END)) {
      tellDropped("the template goes to ", Template.END, " before it records them");
    } else if (template.recordsAtEnd()) {
      record();
    } else {
      tellDropped("the template declares ", Template.EOF, ", so the input's end makes no record");
    }
    lines.clear();
    out.finish(null);
  }
}
