package dev.thresh.grammar.run;

import static dev.thresh.grammar.run.Code.AT;
import static dev.thresh.grammar.run.Code.BYTES;
import static dev.thresh.grammar.run.Code.LIMIT;
import static dev.thresh.grammar.run.Code.SCAN;
import static dev.thresh.grammar.run.Code.TAPE;
import static dev.thresh.grammar.run.Code.THIS;

import dev.thresh.grammar.plan.Step;
import dev.thresh.grammar.tape.Tape;
import dev.thresh.grammar.terminal.Scan;
import dev.thresh.grammar.terminal.SkipClass;
import dev.thresh.grammar.terminal.Terminal;
import dev.thresh.grammar.token.Quoted;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/**
 * Writes one method. The code for a step either falls through with the position moved, or jumps to
 * a label with the position and the tape in any state; whoever goes on from there restores both.
 */
final class MethodCompiler {
  // A step takes at most about 250 bytes, so these keep a method under the 8,000 that HotSpot will
  // compile, and usually small enough for it to inline the terminals.
  private static final int STEPS_PER_METHOD = 28;
  private static final int MOST_PARTS = 12;

  private final Compiler compiler;
  private final Code code;
  private final SearchCompiler searches;
  private final TerminalCompiler terminals;
  private int room = STEPS_PER_METHOD;

  MethodCompiler(Compiler compiler, Code code) {
    this.compiler = compiler;
    this.code = code;
    searches = new SearchCompiler(compiler, code, this);
    terminals = new TerminalCompiler(compiler, code);
  }

  void write(Step step) {
    var failed = new Label();
    code.loadText().loadTape();
    inPlace(step, failed);
    code.ints(AT)
        .op(Opcodes.IRETURN)
        .mark(failed)
        .op(Opcodes.ICONST_M1)
        .op(Opcodes.IRETURN)
        .finish();
  }

  /** Writes a step in place if there is room, and otherwise a call to a method of its own. */
  void step(Step step, Label failed) {
    int weight = compiler.weight(step);
    // A single wrapper is cheap, and splitting beneath it keeps the methods few.
    if (weight <= Math.max(room, 1) || (room > STEPS_PER_METHOD / 2 && step.parts().size() == 1)) {
      inPlace(step, failed);
    } else {
      code.callOwn(compiler.methodOf(step)).advanceOrJump(failed);
    }
  }

  private void inPlace(Step step, Label failed) {
    room -= step.kind() == Step.Kind.NAMED ? 0 : 1;
    switch (step.kind()) {
      case READ -> terminals.read((Step.Read) step, 0, failed);
      case ALL -> fewer(step.parts(), Step.All::new).forEach(part -> step(part, failed));
      case FIRST -> first(fewer(step.parts(), Step.First::new), failed);
      case REPEAT -> repeat((Step.Repeat) step, failed);
      case CALL -> call(((Step.Call) step).procedure(), failed);
      case LOOK -> look((Step.Look) step, failed);
      case SEEK -> searches.seek((Step.Seek) step, failed);
      case FIND -> searches.find((Step.Find) step);
      case FIND_ALL -> searches.findAll((Step.FindAll) step);
      case REPARSE -> reparse((Step.Reparse) step, failed);
      case TEST -> test((Step.Test) step, failed);
      case NAMED, RECOVER -> step(step.parts().get(0), failed);
      case SPACED -> spaced((Step.Spaced) step, failed);
      case INDENTED -> indented((Step.Indented) step, failed);
      case COUNTED -> counted((Step.Counted) step, failed);
      case PUT -> add(Tape.CONSTANT, ((Step.Put) step).value()).op(Opcodes.POP);
      case GROUP -> group((Step.Group) step, failed);
      case COLUMN -> column((Step.Column) step, failed);
      case SPAN -> span((Step.Span) step, failed);
    }
  }

  private void call(Step.Procedure procedure, Label failed) {
    code.object(THIS).object(SCAN).ints(AT).call(Compiled.class, "enter", 2);
    code.callOwn(compiler.methodOf(procedure.body()));
    code.object(THIS).call(Compiled.class, "leave", 0).advanceOrJump(failed);
  }

  private void group(Step.Group group, Label failed) {
    int entry = add(group.tapeKind(), group.reference()).keep();
    step(group.inner(), failed);
    code.object(TAPE).ints(entry).call(Tape.class, "close", 1);
  }

  private void column(Step.Column column, Label failed) {
    if (column.inner() instanceof Step.Read read) {
      room--;
      terminals.read(read, column.column(), failed);
      return;
    }
    int entry = code.keepTapeSize();
    step(column.inner(), failed);
    code.object(TAPE).ints(entry).number(column.column()).call(Tape.class, "setColumn", 2);
  }

  private void span(Step.Span span, Label failed) {
    int start = code.ints(AT).keep();
    step(span.inner(), failed);
    code.object(TAPE).number(Tape.TEXT).ints(start, AT).call(Tape.class, "add", 3).op(Opcodes.POP);
  }

  /** Pushes the index of a new entry. Only a constant needs a null reference to be stored. */
  private Code add(int kind, @Nullable Object reference) {
    code.object(TAPE).number(kind).ints(AT).op(Opcodes.ICONST_0);
    if (reference != null) {
      compiler.push(code, reference, Object.class);
    } else if (kind == Tape.CONSTANT) {
      code.op(Opcodes.ACONST_NULL);
    } else {
      return code.call(Tape.class, "add", 3);
    }
    return code.call(Tape.class, "add", 4);
  }

  /** The same parts, grouped if they are too many for one method. */
  private static List<Step> fewer(List<Step> parts, Function<List<Step>, Step> group) {
    if (parts.size() <= MOST_PARTS) {
      return parts;
    }
    int size = Math.max(MOST_PARTS / 2, (parts.size() + MOST_PARTS - 1) / MOST_PARTS);
    List<Step> groups = new ArrayList<>();
    for (int from = 0; from < parts.size(); from += size) {
      groups.add(group.apply(parts.subList(from, Math.min(from + size, parts.size()))));
    }
    return groups;
  }

  /** Looks up once which alternatives the next byte allows, and tries only those. */
  private void first(List<Step> alternatives, Label failed) {
    int[] allowed = new int[Terminal.END + 1];
    for (int i = 0; i < alternatives.size(); i++) {
      BitSet starts = compiler.starts.of(alternatives.get(i));
      for (int next = starts.nextSetBit(0); next >= 0; next = starts.nextSetBit(next + 1)) {
        allowed[next] |= 1 << i;
      }
    }
    compiler.push(code, allowed, int[].class);
    int mask =
        code.object(BYTES)
            .ints(AT, LIMIT)
            .call(Compiled.class, "next", 3)
            .op(Opcodes.IALOAD)
            .keep();
    int start = code.ints(AT).keep();
    int entries = code.keepTapeSize();
    var done = new Label();
    for (int i = 0; i < alternatives.size(); i++) {
      var missed = new Label();
      var next = new Label();
      code.ints(mask).number(1 << i).op(Opcodes.IAND).jump(Opcodes.IFEQ, next);
      step(alternatives.get(i), missed);
      code.jump(Opcodes.GOTO, done)
          .mark(missed)
          .ints(start)
          .store(AT)
          .truncateTape(entries)
          .mark(next);
    }
    code.jump(Opcodes.GOTO, failed).mark(done);
  }

  private void repeat(Step.Repeat repeat, Label failed) {
    var again = new Label();
    var item = new Label();
    var counted = new Label();
    var missed = new Label();
    var done = new Label();
    int count = code.op(Opcodes.ICONST_0).keep();
    code.mark(again).ints(count).number(repeat.max()).jump(Opcodes.IF_ICMPGE, done);
    int start = code.ints(AT).keep();
    int entries = code.keepTapeSize();
    code.ints(count).jump(Opcodes.IFEQ, item);
    step(repeat.separator(), missed);
    code.mark(item);
    step(repeat.item(), missed);
    code.ints(AT, start).jump(Opcodes.IF_ICMPNE, counted);
    code.ints(count).number(repeat.emptyItemsKept()).jump(Opcodes.IF_ICMPGE, missed);
    code.mark(counted)
        .object(SCAN)
        .ints(AT)
        .op(Opcodes.ICONST_M1)
        .op(Opcodes.IADD)
        .ints(AT)
        .call(Scan.class, "spend", 2);
    code.increase(count, 1).jump(Opcodes.GOTO, again);
    code.mark(missed).ints(start).store(AT).truncateTape(entries);
    code.mark(done).ints(count).number(repeat.min()).jump(Opcodes.IF_ICMPLT, failed);
  }

  private void look(Step.Look look, Label failed) {
    var missed = new Label();
    var done = new Label();
    jumpUnlessNext(compiler.starts.of(look.inner()), look.wanted() ? failed : done);
    int start = code.ints(AT).keep();
    int entries = code.keepTapeSize();
    step(look.inner(), look.wanted() ? failed : missed);
    if (!look.wanted()) {
      code.jump(Opcodes.GOTO, failed).mark(missed);
    }
    code.ints(start).store(AT).truncateTape(entries).mark(done);
  }

  private void jumpUnlessNext(BitSet allowed, Label target) {
    compiler.push(code, compiler.tableOf(allowed), boolean[].class);
    code.object(BYTES).ints(AT, LIMIT).call(Compiled.class, "next", 3).op(Opcodes.BALOAD);
    code.jump(Opcodes.IFEQ, target);
  }

  private void test(Step.Test test, Label failed) {
    var missed = new Label();
    var done = new Label();
    int start = code.ints(AT).keep();
    int entry = code.keepTapeSize();
    step(test.inner(), missed);
    compiler.push(code, test, Step.Test.class);
    code.object(SCAN)
        .ints(entry, start, AT)
        .call(Compiled.class, "holds", 5)
        .jump(Opcodes.IFNE, done);
    code.mark(missed).truncateTape(entry).jump(Opcodes.GOTO, failed).mark(done);
    if (!test.keep()) {
      code.truncateTape(entry);
    }
  }

  private void spaced(Step.Spaced spaced, Label failed) {
    int before = spaced.mayBeEmpty() ? code.ints(AT).keep() : AT;
    skip(spaced.skip());
    int start = spaced.mayBeEmpty() ? code.ints(AT).keep() : AT;
    step(spaced.inner(), failed);
    if (spaced.mayBeEmpty()) {
      var done = new Label();
      code.ints(AT, start).jump(Opcodes.IF_ICMPNE, done).ints(before).store(AT).mark(done);
    }
  }

  /** Most tokens have no trivia before them, which one look at a table shows. */
  private void skip(Step skip) {
    var done = new Label();
    jumpUnlessNext(compiler.starts.takingText(skip), done);
    if (skip.parts().get(0) instanceof Step.Read read && read.terminal() instanceof SkipClass run) {
      terminals.push(run).object(SCAN).ints(AT).call(SkipClass.class, "skip", 2);
    } else {
      code.callOwn(compiler.methodOf(skip));
    }
    code.store(AT).mark(done);
  }

  private void indented(Step.Indented indented, Label failed) {
    var again = new Label();
    var missed = new Label();
    var done = new Label();
    int entries = code.keepTapeSize();
    int first = code.ints(AT).keep();
    int end = code.ints(AT).keep();
    code.callOwn(compiler.methodOf(indented.gap())).store(AT);
    int block = code.object(SCAN).ints(end, AT).call(IndentedBlock.class, "open", 3).keepObject();
    code.object(block).jump(Opcodes.IFNULL, failed).mark(again);
    int item = code.ints(AT).keep();
    step(indented.item(), missed);
    code.ints(AT).store(end).ints(AT, item).jump(Opcodes.IF_ICMPEQ, done);
    code.object(TAPE).field(Tape.class, "size", int.class).store(entries);
    code.callOwn(compiler.methodOf(indented.gap())).store(AT);
    int next =
        code.object(block).object(SCAN).ints(end, AT).call(IndentedBlock.class, "next", 3).keep();
    code.ints(next).jump(Opcodes.IFGT, again).ints(next).jump(Opcodes.IFEQ, done);
    code.jump(Opcodes.GOTO, failed).mark(missed).ints(end, first).jump(Opcodes.IF_ICMPEQ, failed);
    code.object(block).call(IndentedBlock.class, "needsEveryLine", 0).jump(Opcodes.IFNE, failed);
    code.truncateTape(entries).mark(done).ints(end).store(AT);
  }

  private void counted(Step.Counted counted, Label failed) {
    int entry = code.keepTapeSize();
    int lengthAt = code.ints(AT).keep();
    step(counted.length(), failed);
    int start = code.ints(AT).keep();
    code.object(SCAN).ints(entry, lengthAt, AT).call(ByteCount.class, "end", 4);
    code.advanceOrJump(failed);
    within(counted.inner(), null, start, failed);
  }

  private void reparse(Step.Reparse reparse, Label failed) {
    int start = code.ints(AT).keep();
    step(reparse.outer(), failed);
    within(reparse.inner(), reparse.quoted(), start, failed);
  }

  /** Runs a step on the text from a local's position to the current one alone. */
  private void within(Step step, @Nullable Quoted quoted, int start, Label failed) {
    var missed = new Label();
    var done = new Label();
    int end = code.ints(AT).keep();
    code.create(Narrowing.class).object(SCAN);
    if (quoted == null) {
      code.op(Opcodes.ACONST_NULL);
    } else {
      terminals.push(quoted);
    }
    int narrowing = code.ints(start, end).construct(Narrowing.class).keepObject();
    code.loadText().object(SCAN).field(Scan.class, "begin", int.class).store(AT);
    step(step, missed);
    code.ints(end).jump(Opcodes.GOTO, done).mark(missed).op(Opcodes.ICONST_M1).mark(done);
    code.object(narrowing)
        .object(SCAN)
        .call(Narrowing.class, "undo", 1)
        .loadText()
        .advanceOrJump(failed);
  }
}
