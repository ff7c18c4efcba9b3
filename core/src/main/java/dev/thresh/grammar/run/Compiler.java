package dev.thresh.grammar.run;

import static java.util.Objects.requireNonNull;

import dev.thresh.bytecode.ClassCache;
import dev.thresh.grammar.plan.Starts;
import dev.thresh.grammar.plan.Step;
import dev.thresh.grammar.terminal.Scan;
import dev.thresh.grammar.terminal.Terminal;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Constructor;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Turns a program's steps into a hidden class. Terminals, shapes and callbacks go into instance
 * fields, so programs of the same structure share one class, and what the JIT has made of it.
 */
public final class Compiler {
  static final String NAME = Type.getInternalName(Compiled.class) + "Rule";
  static final String MATCH = "(" + Type.getDescriptor(Scan.class) + "I)I";

  private static final int MOST_METHODS = 2_000;
  private static final int MOST_CONSTANTS = 4_000;
  private static final ClassCache CLASSES = new ClassCache(MethodHandles.lookup());

  private final ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
  private final List<Step> methods = new ArrayList<>();
  private final IdentityHashMap<Step, Integer> methodIndexes = new IdentityHashMap<>();
  private final List<Object> constants = new ArrayList<>();
  private final List<Class<?>> constantTypes = new ArrayList<>();
  private final IdentityHashMap<Object, Integer> constantIndexes = new IdentityHashMap<>();
  private final IdentityHashMap<Step, Integer> weights = new IdentityHashMap<>();
  private final Map<BitSet, boolean[]> tables = new HashMap<>();

  final Starts starts = new Starts();

  private Compiler() {}

  /** Makes instances of the compiled steps; or null if they are too many for one class. */
  public static @Nullable Function<SearchMemory, Compiled> compile(Step root) {
    var compiler = new Compiler();
    byte[] code = compiler.write(root);
    if (code == null) {
      return null;
    }
    Constructor<?> constructor = CLASSES.define(code);
    Object[] constants = compiler.constants.toArray();
    return memory -> {
      try {
        return (Compiled) constructor.newInstance(memory, constants);
      } catch (ReflectiveOperationException e) {
        throw new LinkageError("cannot start a compiled rule", e);
      }
    };
  }

  private byte @Nullable [] write(Step root) {
    writer.visit(
        Opcodes.V17, Opcodes.ACC_FINAL, NAME, null, Type.getInternalName(Compiled.class), null);
    methodOf(root);
    for (int i = 0; i < methods.size(); i++) {
      if (i == MOST_METHODS || constants.size() > MOST_CONSTANTS) {
        return null;
      }
      new MethodCompiler(
              this,
              new Code(writer.visitMethod(Opcodes.ACC_FINAL, methodName(i), MATCH, null, null)))
          .write(methods.get(i));
    }
    writeConstructor();
    return writer.toByteArray();
  }

  private void writeConstructor() {
    String memory = Type.getDescriptor(SearchMemory.class);
    MethodVisitor code =
        writer.visitMethod(0, "<init>", "(" + memory + "[Ljava/lang/Object;)V", null, null);
    code.visitVarInsn(Opcodes.ALOAD, 0);
    code.visitVarInsn(Opcodes.ALOAD, 1);
    code.visitMethodInsn(
        Opcodes.INVOKESPECIAL,
        Type.getInternalName(Compiled.class),
        "<init>",
        "(" + memory + ")V",
        false);
    for (int i = 0; i < constants.size(); i++) {
      String descriptor = Type.getDescriptor(constantTypes.get(i));
      writer.visitField(Opcodes.ACC_PRIVATE | Opcodes.ACC_FINAL, "c" + i, descriptor, null, null);
      code.visitVarInsn(Opcodes.ALOAD, 0);
      code.visitVarInsn(Opcodes.ALOAD, 2);
      code.visitIntInsn(Opcodes.SIPUSH, i);
      code.visitInsn(Opcodes.AALOAD);
      code.visitTypeInsn(Opcodes.CHECKCAST, Type.getInternalName(constantTypes.get(i)));
      code.visitFieldInsn(Opcodes.PUTFIELD, NAME, "c" + i, descriptor);
    }
    code.visitInsn(Opcodes.RETURN);
    code.visitMaxs(0, 0);
  }

  /** The name of the method that runs a step, which will be written if it is new. */
  String methodOf(Step step) {
    if (methodIndexes.putIfAbsent(step, methods.size()) == null) {
      methods.add(step);
    }
    return methodName(requireNonNull(methodIndexes.get(step)));
  }

  private static String methodName(int index) {
    return index == 0 ? "run" : "step" + index;
  }

  /** Pushes an object, from a field of the given type. */
  void push(Code code, Object constant, Class<?> type) {
    if (constantIndexes.putIfAbsent(constant, constants.size()) == null) {
      constants.add(constant);
      constantTypes.add(type);
    }
    int index = requireNonNull(constantIndexes.get(constant));
    code.ownField("c" + index, constantTypes.get(index));
  }

  /** A table of next bytes. It always has the end, where a step must note that it got there. */
  boolean[] tableOf(BitSet bytes) {
    return tables.computeIfAbsent(
        bytes,
        key -> {
          boolean[] table = new boolean[Terminal.END + 1];
          bytes.stream().forEach(next -> table[next] = true);
          table[Terminal.END] = true;
          return table;
        });
  }

  /** How many steps would be written if this one were written in place, up to a large number. */
  int weight(Step step) {
    Integer known = weights.get(step);
    if (known == null) {
      int sum = step.kind() == Step.Kind.NAMED ? 0 : 1;
      for (Step part : step.parts()) {
        sum = Math.min(sum + weight(part), Short.MAX_VALUE);
      }
      known = sum;
      weights.put(step, known);
    }
    return known;
  }
}
