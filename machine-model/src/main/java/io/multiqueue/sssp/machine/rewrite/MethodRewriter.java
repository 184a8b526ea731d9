package io.multiqueue.sssp.machine.rewrite;

import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SYNCHRONIZED;
import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ANEWARRAY;
import static org.objectweb.asm.Opcodes.ATHROW;
import static org.objectweb.asm.Opcodes.DCMPG;
import static org.objectweb.asm.Opcodes.DDIV;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.DUP2;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.H_NEWINVOKESPECIAL;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.IALOAD;
import static org.objectweb.asm.Opcodes.IASTORE;
import static org.objectweb.asm.Opcodes.ICONST_0;
import static org.objectweb.asm.Opcodes.IDIV;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFNULL;
import static org.objectweb.asm.Opcodes.IF_ACMPEQ;
import static org.objectweb.asm.Opcodes.IF_ICMPEQ;
import static org.objectweb.asm.Opcodes.IF_ICMPLE;
import static org.objectweb.asm.Opcodes.IINC;
import static org.objectweb.asm.Opcodes.INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.IREM;
import static org.objectweb.asm.Opcodes.IRETURN;
import static org.objectweb.asm.Opcodes.LDIV;
import static org.objectweb.asm.Opcodes.LREM;
import static org.objectweb.asm.Opcodes.MONITORENTER;
import static org.objectweb.asm.Opcodes.MONITOREXIT;
import static org.objectweb.asm.Opcodes.NEW;
import static org.objectweb.asm.Opcodes.NEWARRAY;
import static org.objectweb.asm.Opcodes.PUTFIELD;
import static org.objectweb.asm.Opcodes.PUTSTATIC;
import static org.objectweb.asm.Opcodes.RETURN;
import static org.objectweb.asm.Opcodes.SALOAD;
import static org.objectweb.asm.Opcodes.SASTORE;
import static org.objectweb.asm.Opcodes.TABLESWITCH;

import io.multiqueue.QueueObserver;
import io.multiqueue.sssp.machine.memory.Access;
import io.multiqueue.sssp.machine.memory.Layout;
import io.multiqueue.sssp.machine.memory.Site;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * Puts the hooks into one method: for its steps, its branches, and each access to a field or an
 * array.
 */
final class MethodRewriter {
  /** Classes that keep the threads' books. Their transfers are not the queue's. */
  private static final Set<String> BOOKKEEPERS =
      Set.of("Board", "Counters", "Hoard", "Ledger", "Regions", "ScanLog", "Termination", "Watch");

  /**
   * For the six comparisons in the order of their opcodes: whether they jump if less (1), equal (2)
   * or greater (4).
   */
  private static final int[] JUMP_MASKS = {2, 5, 1, 6, 4, 3};

  /** For the loads and stores of arrays, in the order of their opcodes. */
  private static final String ELEMENTS = "IJFDOBCS";

  /**
   * A branch over at most so many plain instructions becomes a conditional move, which is never
   * mispredicted.
   */
  private static final int LONGEST_MOVE = 8;

  private final CopyLoader loader;
  private final Class<?> original;
  private final String owner;
  private final MethodNode method;
  private final InsnList code;

  MethodRewriter(CopyLoader loader, Class<?> original, String owner, MethodNode method) {
    this.loader = loader;
    this.original = original;
    this.owner = owner;
    this.method = method;
    code = method.instructions;
  }

  void rewrite() throws ClassNotFoundException {
    if (code.size() == 0) {
      return;
    }
    boolean reports =
        method.desc.startsWith("(L" + Type.getInternalName(QueueObserver.class))
            && method.desc.endsWith("V")
            && !method.name.equals("<init>");
    if (method.name.equals("<clinit>") || reports) {
      addHooks();
      surround(() -> patch().hook("pause", "()V"), () -> patch().hook("resume", "()V"));
      return;
    }
    addHooks();
    if ((method.access & ACC_SYNCHRONIZED) != 0) {
      surround(
          () -> monitor(self(), Access.ACQUIRE, site(-1, false)),
          () -> monitor(self(), Access.ATOMIC, site(-2, false)));
    }
  }

  private Patch patch() {
    return new Patch(method.maxLocals);
  }

  private Patch self() {
    return (method.access & ACC_STATIC) != 0
        ? patch().push(owner)
        : patch().add(new VarInsnNode(ALOAD, 0));
  }

  private void surround(Supplier<Patch> entry, Supplier<Patch> exit) {
    for (AbstractInsnNode instruction : code.toArray()) {
      if (instruction.getOpcode() >= IRETURN && instruction.getOpcode() <= RETURN) {
        code.insertBefore(instruction, exit.get().code);
      }
    }
    code.insert(entry.get().code);
  }

  private void addHooks() throws ClassNotFoundException {
    Chains chains = new Chains(owner, method);
    List<AbstractInsnNode> all =
        Stream.of(code.toArray()).filter(one -> one.getOpcode() >= 0).toList();
    Set<AbstractInsnNode> moves =
        all.stream().filter(MethodRewriter::becomesAMove).collect(Collectors.toSet());
    Set<AbstractInsnNode> targets =
        all.stream()
            .filter(JumpInsnNode.class::isInstance)
            .map(jump -> realFrom(((JumpInsnNode) jump).label))
            .collect(Collectors.toSet());
    // Until a constructor has called its superclass's, the object may not be passed to a hook.
    boolean constructed = !method.name.equals("<init>");
    int unconstructed = 0;
    int steps = 0;
    for (int i = 0; i < all.size(); i++) {
      AbstractInsnNode instruction = all.get(i);
      int opcode = instruction.getOpcode();
      int site = site(i, chains.feedsItself(instruction));
      boolean endsBlock =
          instruction instanceof JumpInsnNode
              || (opcode >= TABLESWITCH && opcode <= RETURN)
              || opcode == ATHROW
              || i + 1 == all.size()
              || targets.contains(all.get(i + 1));
      steps += stepsOf(instruction);
      if (instruction instanceof JumpInsnNode && opcode != GOTO && !moves.contains(instruction)) {
        code.insertBefore(instruction, branch(opcode, steps, site).code);
      } else if (endsBlock && steps > 0) {
        code.insertBefore(instruction, patch().push(steps).hook("step", "(I)V").code);
      }
      steps = endsBlock ? 0 : steps;
      if (instruction instanceof MethodInsnNode call) {
        boolean constructs = call.name.equals("<init>");
        constructed |= constructs && unconstructed == 0;
        if (constructs && unconstructed > 0) {
          unconstructed--;
          if (!CopyLoader.isOwn(original)) {
            // Objects that are made in a row lie side by side, whoever touches them first.
            code.insert(call, patch().op(DUP).hook("allocated", "(O)V").code);
          }
        }
        new CallRewriter(loader, CopyLoader.isOwn(original), method, call, site).rewrite();
      } else if (instruction instanceof InvokeDynamicInsnNode lambda) {
        refuseLibraryMethod(lambda);
      } else if (instruction instanceof FieldInsnNode field
          && (constructed || opcode != PUTFIELD)) {
        code.insertBefore(instruction, field(field, site).code);
      } else if (opcode == NEWARRAY || opcode == ANEWARRAY) {
        code.insert(instruction, patch().op(DUP).hook("allocated", "(O)V").code);
      } else {
        unconstructed += opcode == NEW ? 1 : 0;
        code.insertBefore(instruction, other(opcode, site).code);
      }
    }
  }

  private int site(int instruction, boolean chained) {
    boolean keepsBooks =
        CopyLoader.isOwn(original) && BOOKKEEPERS.contains(original.getNestHost().getSimpleName());
    return Site.of(
        owner + "." + method.name + method.desc,
        instruction,
        (chained ? Site.CHAINED : 0)
            | (keepsBooks ? Site.BOOKKEEPING : 0)
            | (CopyLoader.isOwn(original) ? 0 : Site.GUEST));
  }

  /**
   * Returns about how many machine instructions this becomes. Variables, constants and inlined
   * calls take none.
   */
  private static int stepsOf(AbstractInsnNode instruction) {
    int opcode = instruction.getOpcode();
    if (opcode == IDIV
        || opcode == LDIV
        || opcode == IREM
        || opcode == LREM
        || opcode == DDIV
        || opcode == NEW
        || opcode == NEWARRAY
        || opcode == ANEWARRAY) {
      return 12;
    }
    if ((opcode >= IALOAD && opcode <= SALOAD) || (opcode >= IASTORE && opcode <= SASTORE)) {
      return 2;
    }
    boolean computes = opcode >= IADD && opcode <= IINC;
    return computes
            || opcode == GETFIELD
            || opcode == PUTFIELD
            || opcode == INVOKEINTERFACE
            || (instruction instanceof JumpInsnNode && opcode != GOTO)
        ? 1
        : 0;
  }

  /** Skips labels, frames and line numbers. */
  private static AbstractInsnNode realFrom(AbstractInsnNode start) {
    return start.getOpcode() >= 0 || start.getNext() == null ? start : realFrom(start.getNext());
  }

  private static boolean becomesAMove(AbstractInsnNode instruction) {
    if (!(instruction instanceof JumpInsnNode jump)) {
      return false;
    }
    AbstractInsnNode end = realFrom(jump.label);
    AbstractInsnNode at = jump;
    for (int length = 0; length <= LONGEST_MOVE && at.getNext() != null; length++) {
      at = realFrom(at.getNext());
      int opcode = at.getOpcode();
      if (at.equals(end)) {
        return true;
      } else if (opcode == GOTO && at.getNext() != null && realFrom(at.getNext()).equals(end)) {
        end = realFrom(((JumpInsnNode) at).label);
      } else if (opcode > DCMPG
          || (opcode >= IALOAD && opcode <= SALOAD)
          || (opcode >= IASTORE && opcode <= SASTORE)) {
        return false;
      }
    }
    return false;
  }

  private Patch branch(int opcode, int steps, int site) {
    if (opcode <= IF_ICMPLE) {
      Patch operands = opcode < IF_ICMPEQ ? patch().op(DUP).op(ICONST_0) : patch().op(DUP2);
      return operands
          .push(JUMP_MASKS[(opcode - IFEQ) % 6], steps, site)
          .hook("compare", "(IIIII)V");
    }
    Patch operands = opcode >= IFNULL ? patch().op(DUP).op(ACONST_NULL) : patch().op(DUP2);
    return operands
        .push(JUMP_MASKS[opcode == IFNULL || opcode == IF_ACMPEQ ? 0 : 1], steps, site)
        .hook("compare", "(OOIII)V");
  }

  /** Final fields of ours are set up once and read by all, so they are not followed. */
  private Patch field(FieldInsnNode access, int site) throws ClassNotFoundException {
    Field field = declared(loader.original(access.owner), access.name);
    boolean isStatic = access.getOpcode() == GETSTATIC || access.getOpcode() == PUTSTATIC;
    if (field == null
        || (Modifier.isFinal(field.getModifiers()) && (isStatic || CopyLoader.isOwn(original)))) {
      return patch();
    }
    Patch patch =
        access.getOpcode() == PUTFIELD ? patch().save(Type.getType(access.desc)) : patch();
    // A class's static fields count as one word of the text of its name.
    (isStatic ? patch.push(access.owner) : patch.op(DUP))
        .push(Layout.offset(field.getDeclaringClass(), access.name));
    if (access.getOpcode() == GETFIELD || access.getOpcode() == GETSTATIC) {
      return patch
          .push(Modifier.isVolatile(field.getModifiers()) ? site & ~Site.GUEST : site)
          .hook("read", "(OII)V");
    }
    if (Modifier.isVolatile(field.getModifiers())) {
      return patch
          .hook("field", "(OI)J")
          .push(Access.ATOMIC, site)
          .hook("access", "(JAI)V")
          .restore();
    }
    return patch.push(site).hook("write", "(OII)V").restore();
  }

  private static @Nullable Field declared(@Nullable Class<?> type, String name) {
    return type == null
        ? null
        : Stream.of(type.getDeclaredFields())
            .filter(field -> field.getName().equals(name))
            .findAny()
            .orElseGet(() -> declared(type.getSuperclass(), name));
  }

  private Patch other(int opcode, int site) {
    if (opcode >= IALOAD && opcode <= SALOAD) {
      return patch()
          .op(DUP2)
          .push(sizeOf(ELEMENTS.charAt(opcode - IALOAD)), site)
          .hook("readElement", "(OIII)V");
    }
    if (opcode >= IASTORE && opcode <= SASTORE) {
      char element = ELEMENTS.charAt(opcode - IASTORE);
      Type type =
          element == 'O' ? Type.getType(Object.class) : Type.getType(String.valueOf(element));
      return patch()
          .save(type)
          .op(DUP2)
          .push(sizeOf(element), site)
          .hook("writeElement", "(OIII)V")
          .restore();
    }
    if (opcode == MONITORENTER || opcode == MONITOREXIT) {
      return monitor(
          patch().op(DUP), opcode == MONITORENTER ? Access.ACQUIRE : Access.ATOMIC, site);
    }
    return patch();
  }

  private static int sizeOf(char element) {
    return switch (element) {
      case 'J', 'D' -> 8;
      case 'C', 'S' -> 2;
      case 'B' -> 1;
      default -> 4;
    };
  }

  /** A monitor is in its object's header. */
  private static Patch monitor(Patch object, Access access, int site) {
    return object.push(0).hook("field", "(OI)J").push(access, site).hook("access", "(JAI)V");
  }

  /** A reference such as {@code map::put} would call a library with no hook in between. */
  private void refuseLibraryMethod(InvokeDynamicInsnNode lambda) throws ClassNotFoundException {
    if (lambda.bsm.getOwner().endsWith("LambdaMetafactory")
        && lambda.bsmArgs[1] instanceof Handle target
        && loader.isGuest(original)
        && target.getTag() != H_NEWINVOKESPECIAL
        && !CallRewriter.needsNoHook(loader, false, loader.original(target.getOwner()))) {
      code.insertBefore(
          lambda,
          patch()
              .push(target.getOwner().replace('/', '.') + "::" + target.getName())
              .hook("cannotFollowAtAll", "(T)V")
              .code);
    }
  }
}
