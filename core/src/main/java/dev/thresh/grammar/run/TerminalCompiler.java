package dev.thresh.grammar.run;

import static dev.thresh.grammar.run.Code.AT;
import static dev.thresh.grammar.run.Code.BYTES;
import static dev.thresh.grammar.run.Code.LIMIT;
import static dev.thresh.grammar.run.Code.SCAN;
import static dev.thresh.grammar.run.Code.TAPE;

import dev.thresh.grammar.QuoteEscapes;
import dev.thresh.grammar.plan.Step;
import dev.thresh.grammar.tape.Tape;
import dev.thresh.grammar.terminal.Gap;
import dev.thresh.grammar.terminal.Literal;
import dev.thresh.grammar.terminal.PatternTerminal;
import dev.thresh.grammar.terminal.Scan;
import dev.thresh.grammar.terminal.SkipBlanks;
import dev.thresh.grammar.terminal.Terminal;
import dev.thresh.grammar.token.Quoted;
import dev.thresh.scan.raw.EightBytes;
import java.lang.reflect.Modifier;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/**
 * Writes the code that reads a terminal. For the commonest, the usual case is written out with its
 * bytes as constants, and the terminal is called only for the rest. The JIT then also learns what
 * is usual at each place in the grammar, and not at all of them together.
 */
final class TerminalCompiler {
  private static final int LONGEST_INLINE_LITERAL = 32;

  private final Compiler compiler;
  private final Code code;

  TerminalCompiler(Compiler compiler, Code code) {
    this.compiler = compiler;
    this.code = code;
  }

  /** Reads a terminal. A value that is kept goes into this column. */
  void read(Step.Read read, int column, Label failed) {
    Terminal terminal = read.terminal();
    byte[] exact = terminal instanceof Literal literal ? literal.exactBytes() : null;
    int start = read.keep() ? code.ints(AT).keep() : AT;
    var unusual = new Label();
    var done = new Label();
    if (exact != null && exact.length <= LONGEST_INLINE_LITERAL) {
      literal(exact, failed);
    } else {
      if (usualCase(read, column, unusual, done)) {
        code.jump(Opcodes.GOTO, done).mark(unusual);
      }
      push(terminal).object(SCAN).ints(AT).call(Terminal.class, "match", 2).advanceOrJump(failed);
    }
    if (read.keep()) {
      write(terminal, start, column);
    }
    code.mark(done);
  }

  /** Pushes a terminal. A field of its own class spares the JIT a type check. */
  Code push(Terminal terminal) {
    Class<?> type = terminal.getClass();
    compiler.push(code, terminal, Modifier.isPublic(type.getModifiers()) ? type : Terminal.class);
    return code;
  }

  private void write(Terminal terminal, int start, int column) {
    if (terminal.givesItsText()) {
      addText(start, AT, column);
      return;
    }
    int entry = column == 0 ? 0 : code.keepTapeSize();
    push(terminal).object(SCAN).ints(start, AT).call(Terminal.class, "write", 3);
    if (column != 0) {
      code.object(TAPE).ints(entry).number(column).call(Tape.class, "setColumn", 2);
    }
  }

  private void addText(int start, int end, int column) {
    code.object(TAPE).number(Tape.inColumn(Tape.TEXT, column)).ints(start, end);
    code.call(Tape.class, "add", 3).op(Opcodes.POP);
  }

  /** Writes the usual case if the terminal has one. The other cases leave the position alone. */
  private boolean usualCase(Step.Read read, int column, Label unusual, Label done) {
    int kept = read.keep() ? column : -1;
    if (read.terminal() instanceof SkipBlanks blanks && !read.keep()) {
      blanks(blanks.skipsLines(), unusual, done);
    } else if (read.terminal() == Gap.INSTANCE && !read.keep()) {
      oneSpace(unusual, unusual);
    } else if (read.terminal() instanceof Quoted quoted && quoted.quoteLength() == 1) {
      quoted(quoted, kept, unusual);
    } else if (read.terminal() instanceof PatternTerminal pattern
        && pattern.printableStops().length > 0) {
      run(pattern, kept, unusual);
    } else {
      return false;
    }
    return true;
  }

  /** No blank; or a space or a line feed, and then some spaces. */
  private void blanks(boolean lines, Label unusual, Label done) {
    var spaces = new Label();
    code.ints(AT, LIMIT).jump(Opcodes.IF_ICMPGE, unusual);
    int first = byteAt(AT, 0).keep();
    code.ints(first).number(' ').jump(Opcodes.IF_ICMPGT, done);
    if (lines) {
      code.ints(first).number('\n').jump(Opcodes.IF_ICMPEQ, spaces);
    }
    oneSpace(unusual, spaces);
    code.jump(Opcodes.GOTO, done).mark(spaces);
    code.object(BYTES).ints(AT).number(1).op(Opcodes.IADD).ints(LIMIT);
    int end = code.call(Compiled.class, "skipNearSpaces", 3).keep();
    code.ints(end).jump(Opcodes.IFLT, unusual);
    take(AT, end, -1);
  }

  /** A space with text after it. */
  private void oneSpace(Label noSpace, Label noText) {
    code.ints(LIMIT, AT).op(Opcodes.ISUB).number(2).jump(Opcodes.IF_ICMPLT, noSpace);
    byteAt(AT, 0).number(' ').jump(Opcodes.IF_ICMPNE, noSpace);
    byteAt(AT, 1).number(' ').jump(Opcodes.IF_ICMPLE, noText).increase(AT, 1);
  }

  /** A string with no escape. */
  private void quoted(Quoted quoted, int column, Label unusual) {
    int quote = quoted.profile.prefix().charAt(0);
    code.ints(AT, LIMIT).jump(Opcodes.IF_ICMPGE, unusual);
    byteAt(AT, 0).number(quote).jump(Opcodes.IF_ICMPNE, unusual);
    int start = code.ints(AT).number(1).op(Opcodes.IADD).keep();
    int close = findStop(start, quote, '\\', unusual);
    byteAt(close, 0).number(quote).jump(Opcodes.IF_ICMPNE, unusual);
    if (quoted.escapes() == QuoteEscapes.DOUBLED) {
      code.ints(LIMIT, close).op(Opcodes.ISUB).number(2).jump(Opcodes.IF_ICMPLT, unusual);
      byteAt(close, 1).number(quote).jump(Opcodes.IF_ICMPEQ, unusual);
    }
    take(start, close, column);
    code.increase(AT, 1);
  }

  /** A run that ends at one of its printable stops, or at a line feed that stops it too. */
  private void run(PatternTerminal pattern, int column, Label unusual) {
    int[] stops = pattern.printableStops();
    int end = findStop(AT, stops[0], stops[stops.length - 1], unusual);
    var stopped = new Label();
    byteAt(end, 0).number(' ').jump(Opcodes.IF_ICMPGE, stopped);
    if (!pattern.canStartWith('\n')) {
      byteAt(end, 0).number('\n').jump(Opcodes.IF_ICMPEQ, stopped);
    }
    code.jump(Opcodes.GOTO, unusual).mark(stopped);
    if (!pattern.profile.canBeEmpty()) {
      code.ints(AT, end).jump(Opcodes.IF_ICMPEQ, unusual);
    }
    take(AT, end, column);
  }

  /** Keeps where one of two bytes or a control character is, if that is near. */
  private int findStop(int from, int first, int second, Label unusual) {
    code.object(BYTES).ints(from, LIMIT).number(first).number(second);
    int stop = code.call(Compiled.class, "findNear", 5).keep();
    code.ints(stop).jump(Opcodes.IFLT, unusual);
    return stop;
  }

  /** Moves to the end of some text, which is kept unless the column is -1. */
  private void take(int start, int end, int column) {
    code.object(SCAN).ints(AT, end).call(Scan.class, "spend", 2);
    if (column >= 0) {
      addText(start, end, column);
    }
    code.ints(end).store(AT);
  }

  private Code byteAt(int local, int offset) {
    code.object(BYTES).ints(local);
    return (offset == 0 ? code : code.number(offset).op(Opcodes.IADD)).op(Opcodes.BALOAD);
  }

  private void literal(byte[] exact, Label failed) {
    code.ints(LIMIT, AT).op(Opcodes.ISUB).number(exact.length).jump(Opcodes.IF_ICMPLT, failed);
    for (int i = 0; exact.length < Long.BYTES && i < exact.length; i++) {
      byteAt(AT, i).number(exact[i]).jump(Opcodes.IF_ICMPNE, failed);
    }
    for (int i = 0; exact.length >= Long.BYTES && i < exact.length; i += Long.BYTES) {
      // The last word overlaps the one before.
      int offset = Math.min(i, exact.length - Long.BYTES);
      code.object(BYTES).ints(AT).number(offset).op(Opcodes.IADD).call(EightBytes.class, "read", 2);
      code.number(EightBytes.read(exact, offset)).op(Opcodes.LCMP).jump(Opcodes.IFNE, failed);
    }
    code.increase(AT, exact.length);
  }
}
