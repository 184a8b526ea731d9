package io.multiqueue.sssp.machine.rewrite;

import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.ISTORE;

import io.multiqueue.sssp.machine.memory.Access;
import java.util.stream.IntStream;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/** Instructions to put beside one of a method's own. They leave the stack as they found it. */
final class Patch {
  private static final String HOOKS = CopyLoader.INSIDE.replace('.', '/') + "/Hooks";

  private static final Type ACCESS = Type.getType(Access.class);

  final InsnList code = new InsnList();

  /** The first local variable that the method does not use. */
  private final int firstFree;

  private Type[] saved = {};

  Patch(int firstFree) {
    this.firstFree = firstFree;
  }

  /** Moves operands of these types from the top of the stack into variables. */
  Patch save(Type... types) {
    saved = types;
    for (int i = types.length - 1; i >= 0; i--) {
      replace(i);
    }
    return this;
  }

  /** Lets this patch load what another has saved. */
  Patch withOperandsOf(Patch other) {
    saved = other.saved;
    return this;
  }

  Patch restore() {
    IntStream.range(0, saved.length).forEach(this::load);
    return this;
  }

  /** Pushes one of the saved operands. */
  Patch load(int operand) {
    return add(new VarInsnNode(saved[operand].getOpcode(ILOAD), variable(operand)));
  }

  /** Pops a new value for one of the saved operands. */
  Patch replace(int operand) {
    return add(new VarInsnNode(saved[operand].getOpcode(ISTORE), variable(operand)));
  }

  private int variable(int operand) {
    return firstFree + 2 * operand;
  }

  Patch op(int opcode) {
    return add(new InsnNode(opcode));
  }

  Patch push(Object... constants) {
    for (Object constant : constants) {
      add(
          constant instanceof Access access
              ? new FieldInsnNode(
                  GETSTATIC, ACCESS.getInternalName(), access.name(), ACCESS.getDescriptor())
              : new LdcInsnNode(constant));
    }
    return this;
  }

  /** Calls a hook. In its descriptor, A stands for Access, O for Object and T for String. */
  Patch hook(String name, String descriptor) {
    return add(callOf(name, descriptor));
  }

  static MethodInsnNode callOf(String hook, String descriptor) {
    String full =
        descriptor.contains("/")
            ? descriptor
            : descriptor
                .replace("A", ACCESS.getDescriptor())
                .replace("T", "Ljava/lang/String;")
                .replace("O", "Ljava/lang/Object;");
    return new MethodInsnNode(INVOKESTATIC, HOOKS, hook, full, false);
  }

  Patch add(AbstractInsnNode instruction) {
    code.add(instruction);
    return this;
  }
}
