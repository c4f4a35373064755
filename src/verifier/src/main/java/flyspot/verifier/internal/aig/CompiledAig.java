package flyspot.verifier.internal.aig;

import static flyspot.verifier.internal.aig.Aig.nodeOf;

import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Runs a graph as bytecode, in which a gate is one machine instruction once Java has compiled it.
 * The memory has a cell of 0 or 1 for each node, then for each next state, then for each output.
 */
public final class CompiledAig {
  /** Java leaves methods of over 8,000 bytes uncompiled, and a cell takes at most 27. */
  private static final int CELLS_PER_METHOD = 240;

  /** A stretch of the cells, worked out by a generated class. */
  interface Stretch {
    void run(int[] memory);
  }

  private final Aig aig;
  private final int[] results;
  private final Stretch[] stretches;
  private final int[] memory;
  private final int firstLatch;
  private final int firstGate;
  private final int firstOutput;

  public CompiledAig(Aig graph) {
    aig = Cones.of(graph, graph.outputs());
    firstLatch = 1 + aig.inputCount();
    firstGate = firstLatch + aig.latchCount();
    firstOutput = aig.size() + aig.latchCount();
    int[] outputs = aig.outputs();
    int latches = aig.latchCount();
    results =
        Words.of(latches + outputs.length, i -> i < latches ? aig.next(i) : outputs[i - latches]);
    memory = new int[aig.size() + results.length];
    int[] lastReader = lastReaders();
    List<Stretch> all = new ArrayList<>();
    for (int first = firstGate; first < memory.length; first += CELLS_PER_METHOD) {
      all.add(compile(first, Math.min(memory.length, first + CELLS_PER_METHOD), lastReader));
    }
    stretches = all.toArray(Stretch[]::new);
  }

  /** Sets all latches to 0. */
  public void restart() {
    Arrays.fill(memory, 0);
  }

  /** One step of a graph with at most 64 inputs and outputs. The first is the lowest bit. */
  public long step(long inputs) {
    for (int cell = 1; cell < firstLatch; cell++) {
      memory[cell] = (int) (inputs >>> (cell - 1)) & 1;
    }
    for (Stretch stretch : stretches) {
      stretch.run(memory);
    }
    for (int cell = firstLatch; cell < firstGate; cell++) {
      memory[cell] = memory[firstOutput - firstGate + cell];
    }
    long outputs = 0;
    for (int cell = memory.length - 1; cell >= firstOutput; cell--) {
      outputs = outputs << 1 | memory[cell];
    }
    return outputs;
  }

  private int[] operandsOf(int cell) {
    return cell < aig.size()
        ? new int[] {aig.left(cell), aig.right(cell)}
        : new int[] {results[cell - aig.size()]};
  }

  private int[] lastReaders() {
    int[] lastReader = new int[memory.length];
    for (int cell = firstGate; cell < memory.length; cell++) {
      for (int operand : operandsOf(cell)) {
        lastReader[nodeOf(operand)] = cell;
      }
    }
    return lastReader;
  }

  /** A cell lives in a local variable, and goes to memory only if it is read after the stretch. */
  private Stretch compile(int first, int end, int[] lastReader) {
    ClassWriter type = newClass();
    MethodVisitor code = type.visitMethod(Opcodes.ACC_PUBLIC, "run", "([I)V", null, null);
    int firstLocal = 2;
    for (int cell = first; cell < end; cell++) {
      int[] operands = operandsOf(cell);
      for (int operand : operands) {
        if (nodeOf(operand) >= first) {
          code.visitVarInsn(Opcodes.ILOAD, firstLocal + nodeOf(operand) - first);
        } else {
          pushPlace(code, nodeOf(operand));
          code.visitInsn(Opcodes.IALOAD);
        }
        if (Aig.isInverted(operand)) {
          code.visitInsn(Opcodes.ICONST_1);
          code.visitInsn(Opcodes.IXOR);
        }
      }
      if (operands.length == 2) {
        code.visitInsn(Opcodes.IAND);
      }
      code.visitVarInsn(Opcodes.ISTORE, firstLocal + cell - first);
      if (cell >= aig.size() || lastReader[cell] >= end) {
        pushPlace(code, cell);
        code.visitVarInsn(Opcodes.ILOAD, firstLocal + cell - first);
        code.visitInsn(Opcodes.IASTORE);
      }
    }
    finish(code);
    try {
      Class<?> loaded =
          MethodHandles.lookup().defineHiddenClass(type.toByteArray(), true).lookupClass();
      return (Stretch) loaded.getConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("cannot load a compiled circuit", e);
    }
  }

  private static ClassWriter newClass() {
    ClassWriter type = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    String parent = Type.getInternalName(Object.class);
    String[] interfaces = {Type.getInternalName(Stretch.class)};
    String name = Type.getInternalName(CompiledAig.class) + "$Gates";
    type.visit(Opcodes.V17, Opcodes.ACC_PUBLIC | Opcodes.ACC_FINAL, name, null, parent, interfaces);
    MethodVisitor constructor = type.visitMethod(Opcodes.ACC_PUBLIC, "<init>", "()V", null, null);
    constructor.visitVarInsn(Opcodes.ALOAD, 0);
    constructor.visitMethodInsn(Opcodes.INVOKESPECIAL, parent, "<init>", "()V", false);
    finish(constructor);
    return type;
  }

  private static void pushPlace(MethodVisitor code, int cell) {
    code.visitVarInsn(Opcodes.ALOAD, 1);
    code.visitLdcInsn(cell);
  }

  private static void finish(MethodVisitor code) {
    code.visitInsn(Opcodes.RETURN);
    code.visitMaxs(0, 0);
  }
}
