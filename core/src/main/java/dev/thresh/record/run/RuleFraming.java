package dev.thresh.record.run;

import dev.thresh.grammar.Limits;
import dev.thresh.grammar.Rule;
import dev.thresh.grammar.ValueType;
import dev.thresh.grammar.engine.Ending;
import dev.thresh.grammar.engine.Program;
import dev.thresh.grammar.engine.RuleHandle;
import dev.thresh.grammar.engine.Runner;
import dev.thresh.grammar.terminal.Scan;
import dev.thresh.grammar.tree.Node;
import dev.thresh.grammar.tree.Printer;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The framings that match a rule: lines, blocks, records and document, told apart by ending. */
public final class RuleFraming implements Framing {
  private final Ending ending;
  private final Node rule;
  final Program program;
  final @Nullable Program skip;
  final @Nullable Program startsWith;

  private RuleFraming(
      Ending ending,
      Node rule,
      Program program,
      @Nullable Program skip,
      @Nullable Program startsWith) {
    this.ending = ending;
    this.rule = rule;
    this.program = program;
    this.skip = skip;
    this.startsWith = startsWith;
  }

  /** The framing for an ending. Of blocks, skip includes what separates them. */
  public static RuleFraming of(
      Ending ending, Rule<?> rule, @Nullable Rule<?> skip, @Nullable Rule<?> startsWith) {
    Node node = RuleHandle.nodeOf(rule);
    return new RuleFraming(
        ending, node, Program.ofValue(node, ending), lineTest(skip), lineTest(startsWith));
  }

  private static @Nullable Program lineTest(@Nullable Rule<?> rule) {
    return rule == null ? null : Program.ofMatch(RuleHandle.nodeOf(rule), Ending.ANYWHERE);
  }

  /** The rule of one record. */
  public Node rule() {
    return rule;
  }

  /** The programs of its rule, and of its tests of lines. */
  public List<Program> programs() {
    return Stream.of(program, skip, startsWith).filter(Objects::nonNull).toList();
  }

  /** Which framing this is. */
  public Ending ending() {
    return ending;
  }

  @Override
  public Reading open(Job job) throws IOException {
    RuleReading reading =
        read(
            job,
            new Window(
                job, ending == Ending.DOCUMENT ? Integer.MAX_VALUE : job.limits().recordSize()));
    boolean parallel =
        job.threads() > 1
            && !job.input().isText()
            && programs().stream().noneMatch(Program::hasTest);
    return parallel && reading instanceof LineReading lines
        ? new ParallelReading(this, job, lines)
        : reading;
  }

  /** Reads an input on one thread, telling a watcher what the captures of each record took. */
  public Reading watch(Job job, Watcher watcher) throws IOException {
    var reading =
        (RuleReading) open(new Job(job.input(), job.limits(), 1, false, job.beforeWaiting()));
    reading.watcher = watcher;
    return reading;
  }

  /** Whether a piece of a file, cut where {@link #recordStarts} allows, reads as in the whole. */
  public boolean canSplit() {
    return (ending == Ending.LINE || ending == Ending.BLOCK)
        && programs().stream().noneMatch(Program::usesLineNumber)
        && programs().stream().skip(1).noneMatch(Program::spellsLineBreak);
  }

  /** Tells whether a line, less its line break, begins a record whatever came before it. */
  public Predicate<byte[]> recordStarts(Limits limits) {
    var scan = new Scan(limits);
    var tests = new LineTests(this, scan);
    return line -> {
      Runner.load(scan, line);
      return ending == Ending.LINE
          || (ending == Ending.BLOCK && tests.endsGroup(0, line.length, line.length, 1));
    };
  }

  RuleReading read(Job job, Window window) {
    return switch (ending) {
      case LINE -> new LineReading(this, job.limits(), window);
      case BLOCK -> new BlockReading(this, job.limits(), window);
      case DOCUMENT -> new DocumentReading(this, job.limits(), window);
      default -> new RecordReading(this, job.limits(), window);
    };
  }

  @Override
  public ValueType type() {
    return program.type();
  }

  @Override
  public Framing narrowedTo(List<String> columns) {
    return new RuleFraming(
        ending, rule, Program.ofColumns(rule, ending, columns), skip, startsWith);
  }

  @Override
  public boolean hasCallback() {
    return program.hasCallback();
  }

  @Override
  public String toString() {
    String name =
        switch (ending) {
          case LINE -> "lines";
          case BLOCK -> "blocks";
          case DOCUMENT -> "document";
          default -> "records";
        };
    return name + "(" + Printer.print(rule, 2_000) + ")";
  }
}
