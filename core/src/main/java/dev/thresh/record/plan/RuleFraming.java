package dev.thresh.record.plan;

import dev.thresh.grammar.Rule;
import dev.thresh.grammar.ValueType;
import dev.thresh.grammar.plan.EndCondition;
import dev.thresh.grammar.plan.Plan;
import dev.thresh.grammar.run.Program;
import dev.thresh.grammar.run.RuleHandle;
import dev.thresh.grammar.terminal.Traits;
import dev.thresh.grammar.tree.Mistakes;
import dev.thresh.grammar.tree.Node;
import dev.thresh.grammar.tree.Printer;
import dev.thresh.grammar.tree.Types;
import dev.thresh.record.read.BlockReading;
import dev.thresh.record.read.DocumentReading;
import dev.thresh.record.read.LineBuffer;
import dev.thresh.record.read.LineReading;
import dev.thresh.record.read.ParallelReading;
import dev.thresh.record.read.Reading;
import dev.thresh.record.read.ReadingJob;
import dev.thresh.record.read.RecordReading;
import dev.thresh.record.read.RecordRules;
import dev.thresh.record.read.RuleReading;
import dev.thresh.record.read.SpeculativeReading;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The framings that match a rule. */
public record RuleFraming(Kind kind, Node rule, RecordRules rules) implements Framing {
  /** What one match of the rule takes. */
  public enum Kind {
    LINE("lines", EndCondition.LINE),
    BLOCK("blocks", EndCondition.BLOCK),
    RECORD("records", EndCondition.PROGRESS),
    DOCUMENT("document", EndCondition.DOCUMENT);

    private final String scriptName;
    private final EndCondition end;

    Kind(String scriptName, EndCondition end) {
      this.scriptName = scriptName;
      this.end = end;
    }
  }

  /** Checks and plans the rules. Of blocks, skip includes what separates them. */
  public static RuleFraming of(
      Kind kind,
      Rule<?> rule,
      @Nullable Rule<?> skip,
      @Nullable Rule<?> startsWith,
      @Nullable Rule<?> stopAt) {
    Node node = RuleHandle.nodeOf(rule);
    Program record = Program.of(node, Plan.Goal.VALUE, kind.end);
    if (kind == Kind.RECORD) {
      Mistakes.checkEndsItself(node);
    }
    return new RuleFraming(
        kind,
        node,
        new RecordRules(
            record, lineRule(skip), lineRule(startsWith), lineRule(stopAt), kind == Kind.BLOCK));
  }

  /** The same for {@code records}, resuming after a failure at the next match of a rule, if any. */
  public RuleFraming resumingAfter(@Nullable Rule<?> mark) {
    return mark == null ? this : new RuleFraming(kind, rule, rules.resumingAfter(mark));
  }

  private static @Nullable Program lineRule(@Nullable Rule<?> rule) {
    return rule == null
        ? null
        : Program.of(RuleHandle.nodeOf(rule), Plan.Goal.MATCH, EndCondition.ANYWHERE);
  }

  @Override
  public Reading open(ReadingJob job) throws IOException {
    var buffer =
        new LineBuffer(job, kind == Kind.DOCUMENT ? Integer.MAX_VALUE : job.limits().recordSize());
    // Workers know their line numbers, so only state or a callback rules out other threads.
    Traits traits = traitsOfRules();
    if (job.threads() == 1
        || job.input().isText()
        || traits.keepsState()
        || traits.callsWhileMatching()) {
      return reading(job, buffer);
    }
    return switch (kind) {
      case LINE, BLOCK -> new ParallelReading(job, buffer, chunk -> reading(job, chunk));
      case RECORD -> new SpeculativeReading(rules, job, buffer, sink -> sink);
      case DOCUMENT -> reading(job, buffer);
    };
  }

  private RuleReading reading(ReadingJob job, LineBuffer buffer) {
    return switch (kind) {
      case LINE -> new LineReading(rules, job, buffer);
      case BLOCK -> new BlockReading(rules, job, buffer);
      case RECORD -> new RecordReading(rules, job, buffer);
      case DOCUMENT -> new DocumentReading(rules, job, buffer);
    };
  }

  @Override
  public ValueType type(boolean forTable) {
    return forTable ? Types.ofColumn(rule) : rules.record().plan().type();
  }

  @Override
  public Traits traits() {
    // Of lines and blocks, one line tells whether a record starts there.
    return traitsOfRules()
        .and(kind == Kind.LINE || kind == Kind.BLOCK ? Traits.NONE : Traits.KEEPS_STATE);
  }

  /** The traits that it would have if the start of each record were known. */
  public Traits traitsOfRules() {
    Traits own = rules.stopAt() == null ? Traits.NONE : Traits.KEEPS_STATE;
    return rules.all().map(program -> program.plan().traits()).reduce(own, Traits::and);
  }

  @Override
  public Framing narrowedTo(List<String> columns) {
    Program record = Program.of(rule, Plan.Goal.VALUE, kind.end, columns);
    return new RuleFraming(kind, rule, rules.matching(record));
  }

  @Override
  public String toString() {
    return kind.scriptName + "(" + Printer.print(rule, 2_000) + ")";
  }
}
