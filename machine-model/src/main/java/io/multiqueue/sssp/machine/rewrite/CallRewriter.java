package io.multiqueue.sssp.machine.rewrite;

import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.I2L;
import static org.objectweb.asm.Opcodes.INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.ISUB;
import static org.objectweb.asm.Opcodes.L2I;

import io.multiqueue.datasets.Network;
import io.multiqueue.sssp.engine.StraightLines;
import io.multiqueue.sssp.machine.memory.Access;
import io.multiqueue.sssp.machine.memory.Layout;
import io.multiqueue.sssp.machine.memory.Site;
import java.util.Map;
import java.util.concurrent.Phaser;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Puts hooks around a call that leaves the rewritten code, to say what it does to memory. */
final class CallRewriter {
  /**
   * The classes whose methods touch no memory that threads share, or do so only through rewritten
   * code.
   */
  private static final Pattern HARMLESS =
      Pattern.compile(
          "java\\.lang\\.(Object|Record|Enum|Class|Math|StrictMath|String|StringBuilder|Boolean|Byte|Short|Character|Integer|Long|Float|Double|Number|Comparable|System|Thread|.*Exception|.*Error|Throwable)"
              + "|java\\.util\\.(Objects|Comparator|Optional.*|function\\..*)|io\\.multiqueue\\.(QueueObserver|(theory|datasets|sssp\\.engine|sssp\\.design)\\..*)");

  private static final Pattern ATOMIC =
      Pattern.compile(
          "java\\.lang\\.invoke\\.VarHandle|java\\.util\\.concurrent\\.atomic\\.Atomic(Boolean|Integer|Long|Reference)(Array|FieldUpdater)?");
  private static final Pattern READS =
      Pattern.compile(
          "get(Plain|Opaque|Acquire|Volatile|Phase)?|is[A-Z].*|peek|size|length|[a-z]+Value|toString");
  private static final Pattern HARMLESS_STATICS =
      Pattern.compile(
          "(Collections\\.(binarySearch|swap|emptyList)|(List|Set|Map)\\.of|Arrays\\.setAll|ThreadLocalRandom\\.current)");

  private static final Map<String, String> GRAPH =
      Map.of("firstArc", "readVertex", "head", "readHead", "weightBits", "readWeight");
  private static final Map<String, String> STAND_INS =
      Map.of(
          "java/lang/Thread.onSpinWait",
          "onSpinWait",
          "java/lang/Thread.yield",
          "yieldCore",
          "java/util/concurrent/locks/LockSupport.parkNanos",
          "parkNanos",
          "jdk/internal/util/ArraysSupport.newLength",
          "newLength");

  private final CopyLoader loader;
  private final boolean inOwnCode;
  private final InsnList code;
  private final MethodInsnNode call;
  private final int site;
  private final Type[] arguments;
  private final Patch before;
  private final Patch after;

  CallRewriter(
      CopyLoader loader, boolean inOwnCode, MethodNode method, MethodInsnNode call, int site) {
    this.loader = loader;
    this.inOwnCode = inOwnCode;
    this.call = call;
    this.site = site;
    code = method.instructions;
    arguments = Type.getArgumentTypes(call.desc);
    before = new Patch(method.maxLocals);
    after = new Patch(method.maxLocals);
  }

  static boolean needsNoHook(CopyLoader loader, boolean inOwnCode, Class<?> type) {
    return CopyLoader.isOwn(type)
        || loader.isGuest(type)
        || (!inOwnCode && CopyLoader.isCollection(type))
        || HARMLESS.matcher(type.getName()).matches();
  }

  void rewrite() throws ClassNotFoundException {
    String standIn = STAND_INS.get(call.owner + "." + call.name);
    if (standIn != null && !call.desc.contains("/")) {
      code.set(call, Patch.callOf(standIn, call.desc));
      return;
    }
    if (call.name.equals("tryLock")
        && call.desc.equals("()Z")
        && call.owner.matches("java/util/concurrent/locks/(Reentrant)?Lock")
        && call.getOpcode() != INVOKESPECIAL) {
      code.insertBefore(call, before.push(site).code);
      code.set(call, Patch.callOf("tryLock", "(Ljava/util/concurrent/locks/Lock;I)Z"));
      return;
    }
    if (call.owner.startsWith("[")) {
      copy(before.op(DUP).push(0, Integer.MAX_VALUE));
    } else if (!call.name.equals("<init>")) {
      describe(declarer(loader.original(call.owner)));
    }
    code.insertBefore(call, before.code);
    code.insert(call, after.code);
  }

  private Class<?> declarer(Class<?> named) {
    for (Class<?> type = named; type != null; type = type.getSuperclass()) {
      if (Stream.of(type.getDeclaredMethods())
          .anyMatch(
              one ->
                  one.getName().equals(call.name)
                      && (one.isVarArgs() || one.getParameterCount() == arguments.length))) {
        return type;
      }
    }
    return named;
  }

  private void describe(Class<?> type) {
    String name = type.getSimpleName() + "." + call.name;
    if (type == Network.class && GRAPH.containsKey(call.name)) {
      before.op(DUP).push(site).hook(GRAPH.get(call.name), "(II)V").push(3).hook("step", "(I)V");
    } else if (type == StraightLines.class) {
      before.save(arguments).load(0).push(site).hook("readPlace", "(II)V").restore();
    } else if (name.equals("System.arraycopy")) {
      before
          .save(arguments)
          .load(0)
          .load(1)
          .load(4)
          .push(0, site)
          .hook("range", "(OIIZI)V")
          .load(2)
          .load(3)
          .load(4)
          .push(1, Site.next(site))
          .hook("range", "(OIIZI)V")
          .restore();
    } else if (name.equals("Arrays.fill")) {
      before.save(arguments).load(0);
      (arguments.length == 2
              ? before.push(0, Integer.MAX_VALUE)
              : before.load(1).load(2).load(1).op(ISUB))
          .push(1, site)
          .hook("range", "(OIIZI)V")
          .restore();
    } else if (name.startsWith("Arrays.copyOf")) {
      before.save(arguments).load(0);
      copy(
          call.name.equals("copyOf")
              ? before.push(0).load(1)
              : before.load(1).load(2).load(1).op(ISUB));
      before.restore();
    } else if (call.name.equals("newUpdater") && ATOMIC.matcher(type.getName()).matches()) {
      before.save(arguments).restore();
      after
          .withOperandsOf(before)
          .op(DUP)
          .load(0)
          .load(arguments.length - 1)
          .hook("updaterMade", "(Ljava/lang/Object;Ljava/lang/Class;Ljava/lang/String;)V");
    } else if (call.getOpcode() != INVOKESTATIC && ATOMIC.matcher(type.getName()).matches()) {
      atomic(type.getSimpleName());
    } else if (name.endsWith("Math.random")) {
      before.push(name).hook("cannotFollow", "(T)V");
    } else if (needsNoHook(loader, inOwnCode, type)) {
      if (call.getOpcode() == INVOKEINTERFACE && loader.isGuest(type)) {
        before
            .save(arguments)
            .op(DUP)
            .push(access(), call.name, site)
            .hook("callIfInherited", "(OATI)V")
            .restore();
      }
      if ((site & Site.CHAINED) != 0 && !type.getName().startsWith("java.lang")) {
        before.hook("endOverlap", "()V");
      }
    } else if (call.getOpcode() != INVOKESTATIC) {
      int own = type == Phaser.class ? site | Site.BOOKKEEPING : site;
      before
          .save(arguments)
          .op(DUP)
          .push(access(), call.name, own)
          .hook("call", "(OATI)V")
          .restore();
    } else if (!HARMLESS_STATICS.matcher(name).matches()) {
      before.push(type.getName() + "." + call.name).hook("cannotFollow", "(T)V");
    }
  }

  /** Takes an array, a start and a count from the stack. */
  private void copy(Patch range) {
    range.push(0, site).hook("range", "(OIIZI)V");
    after.op(DUP).hook("allocated", "(O)V");
  }

  private Access access() {
    if (READS.matcher(call.name).matches()) {
      return Access.READ;
    }
    if (call.name.matches("lazySet|set(Plain|Opaque|Release)")
        || (call.name.equals("set") && call.owner.endsWith("VarHandle"))) {
      return Access.STORE;
    }
    boolean swapsAWord =
        call.name.startsWith("getAndSet") && Type.getReturnType(call.desc).getSort() <= Type.INT;
    return swapsAWord || call.name.matches("(tryL|l)ock.*") ? Access.ACQUIRE : Access.ATOMIC;
  }

  private void atomic(String type) {
    boolean compares = call.name.matches("(weakC|c)ompareAnd.*");
    int values = compares ? 2 : access() == Access.READ ? 0 : 1;
    int coordinates =
        type.equals("VarHandle")
            ? arguments.length - values
            : type.endsWith("Array") || type.endsWith("Updater")
                ? Math.min(1, arguments.length)
                : 0;
    before.save(arguments);
    if (coordinates == 0) {
      before.op(DUP).push(Layout.OPAQUE_FIELD).hook("field", "(OI)J");
    } else if (type.endsWith("Array")) {
      before.op(DUP).load(0).hook("element", "(OI)J");
    } else if (coordinates == 1 && arguments[0].getSort() >= Type.ARRAY) {
      before.op(DUP).load(0).hook("handled", "(OO)J");
    } else if (coordinates == 2
        && arguments[0].getSort() >= Type.ARRAY
        && arguments[1].equals(Type.INT_TYPE)) {
      before.load(0).load(1).hook("element", "(OI)J");
    } else {
      before.push("VarHandle." + call.name).hook("cannotFollow", "(T)V").restore();
      return;
    }
    Type value = compares ? arguments[coordinates] : Type.VOID_TYPE;
    if (call.name.contains("AndSet") && value.equals(Type.LONG_TYPE)) {
      before
          .load(coordinates)
          .push(Long.MIN_VALUE, site)
          .hook("expect", "(JJJI)J")
          .replace(coordinates);
    } else if (call.name.contains("AndSet")
        && (value.equals(Type.INT_TYPE) || value.equals(Type.BOOLEAN_TYPE))) {
      long hopeless = value.equals(Type.INT_TYPE) ? Integer.MIN_VALUE : 1;
      before
          .load(coordinates)
          .op(I2L)
          .push(hopeless, site)
          .hook("expect", "(JJJI)J")
          .op(L2I)
          .replace(coordinates);
    } else {
      before.push(access(), site).hook("access", "(JAI)V");
    }
    before.restore();
  }
}
