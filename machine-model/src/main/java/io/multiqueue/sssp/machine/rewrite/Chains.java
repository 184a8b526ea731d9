package io.multiqueue.sssp.machine.rewrite;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.analysis.Analyzer;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.SourceInterpreter;
import org.objectweb.asm.tree.analysis.SourceValue;

/**
 * Finds the instructions of a method whose operands depend on their own earlier result, as in
 * {@code node = node.next}.
 */
final class Chains extends SourceInterpreter {
  private final IdentityHashMap<AbstractInsnNode, Set<AbstractInsnNode>> inputs =
      new IdentityHashMap<>();

  Chains(String owner, MethodNode method) {
    super(Opcodes.ASM9);
    if (hasLoop(method)) {
      try {
        new Analyzer<>(this).analyze(owner, method);
      } catch (AnalyzerException invalid) {
        throw new VerifyError(owner + "." + method.name + ": " + invalid.getMessage());
      }
    }
  }

  private static boolean hasLoop(MethodNode method) {
    InsnList code = method.instructions;
    return Stream.of(code.toArray())
        .anyMatch(
            one ->
                one instanceof JumpInsnNode jump && code.indexOf(jump.label) < code.indexOf(jump));
  }

  boolean feedsItself(AbstractInsnNode instruction) {
    Set<AbstractInsnNode> seen = new HashSet<>();
    Deque<AbstractInsnNode> open = new ArrayDeque<>(inputs.getOrDefault(instruction, Set.of()));
    for (AbstractInsnNode next = open.poll(); next != null; next = open.poll()) {
      if (seen.add(next)) {
        open.addAll(inputs.getOrDefault(next, Set.of()));
      }
    }
    return seen.contains(instruction);
  }

  private void note(AbstractInsnNode instruction, List<? extends SourceValue> operands) {
    Set<AbstractInsnNode> sources = inputs.computeIfAbsent(instruction, unused -> new HashSet<>());
    operands.forEach(operand -> sources.addAll(operand.insns));
  }

  @Override
  public SourceValue copyOperation(AbstractInsnNode instruction, SourceValue value) {
    return value;
  }

  @Override
  public SourceValue unaryOperation(AbstractInsnNode instruction, SourceValue value) {
    note(instruction, List.of(value));
    return super.unaryOperation(instruction, value);
  }

  @Override
  public SourceValue binaryOperation(
      AbstractInsnNode instruction, SourceValue left, SourceValue right) {
    note(instruction, List.of(left, right));
    return super.binaryOperation(instruction, left, right);
  }

  @Override
  public SourceValue naryOperation(
      AbstractInsnNode instruction, List<? extends SourceValue> values) {
    note(instruction, values);
    return super.naryOperation(instruction, values);
  }
}
