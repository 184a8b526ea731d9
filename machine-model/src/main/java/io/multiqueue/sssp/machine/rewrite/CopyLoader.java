package io.multiqueue.sssp.machine.rewrite;

import io.multiqueue.QueueObserver;
import io.multiqueue.plugin.QueueDesign;
import io.multiqueue.sssp.design.QueueFault;
import io.multiqueue.sssp.engine.Parameter;
import io.multiqueue.sssp.engine.Pulse;
import io.multiqueue.sssp.engine.Query;
import io.multiqueue.sssp.engine.Settings;
import io.multiqueue.sssp.engine.StraightLines;
import io.multiqueue.sssp.engine.ThreadKind;
import io.multiqueue.sssp.machine.memory.Solve;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Set;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.Remapper;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Defines the rewritten copy of the engine, the designs and one guest, such as a plugin. Everything
 * else is shared with the program. The hooks have static state, so a loader serves one solve at a
 * time.
 */
public final class CopyLoader extends ClassLoader {
  static final String INSIDE = "io.multiqueue.sssp.machine.inside";

  private static final Set<String> OWN_PACKAGES =
      Set.of(
          "io.multiqueue",
          "io.multiqueue.internal",
          "io.multiqueue.sssp.engine",
          "io.multiqueue.sssp.design",
          "io.multiqueue.sssp.design.tuned");

  /**
   * These pass between the program and the copy, and hold nothing that a design's threads share.
   */
  private static final List<Class<?>> SHARED =
      List.of(
          QueueObserver.class,
          Pulse.class,
          Query.class,
          StraightLines.class,
          Settings.class,
          Parameter.class,
          ThreadKind.class,
          QueueFault.class);

  /** A guest gets rewritten copies of these in place of the JDK's, under names with this prefix. */
  private static final Set<String> COLLECTIONS =
      Set.of(
          "java.util.AbstractList",
          "java.util.ArrayDeque",
          "java.util.ArrayList",
          "java.util.PriorityQueue");

  private static final String COPIED = "copied.";

  private final String guestPackage;

  /**
   * @param guest the class of the design, or of the plugin behind it
   */
  public CopyLoader(Class<?> guest) {
    super(guest.getClassLoader());
    guestPackage = guest.getPackageName();
  }

  public Solve.Runner newRunner() throws ReflectiveOperationException {
    return loadClass(INSIDE + ".CopyRunner")
        .asSubclass(Solve.Runner.class)
        .getConstructor()
        .newInstance();
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    Class<?> loaded = findLoadedClass(name);
    if (loaded != null) {
      return loaded;
    }
    Class<?> original = original(name);
    if (original.getPackageName().equals(INSIDE)) {
      return define(name, bytesOf(original));
    }
    return name.startsWith(COPIED) || isOwn(original) || isGuest(original)
        ? define(name, rewritten(original))
        : original;
  }

  private Class<?> define(String name, byte[] bytes) {
    return defineClass(name, bytes, 0, bytes.length);
  }

  /** Returns the class that a name in rewritten code is a copy of, without initialising it. */
  Class<?> original(String name) throws ClassNotFoundException {
    String dotted = name.replace('/', '.');
    return Class.forName(
        dotted.startsWith(COPIED) ? dotted.substring(COPIED.length()) : dotted, false, getParent());
  }

  static boolean isOwn(Class<?> type) {
    return OWN_PACKAGES.contains(type.getPackageName()) && !SHARED.contains(type.getNestHost());
  }

  /**
   * A guest is all that its jar holds, or its package if it is on the program's class path. The
   * interfaces of a plugin count too, for the entries that it keeps.
   */
  boolean isGuest(Class<?> type) {
    if (type.isArray() || OWN_PACKAGES.contains(type.getPackageName())) {
      return false;
    }
    boolean hasOwnLoader = !getParent().equals(CopyLoader.class.getClassLoader());
    return type.getPackageName().equals(guestPackage)
        || type.getPackageName().equals(QueueDesign.class.getPackageName())
        || (hasOwnLoader && getParent().equals(type.getClassLoader()));
  }

  static boolean isCollection(Class<?> type) {
    return COLLECTIONS.contains(type.getNestHost().getName());
  }

  private byte[] rewritten(Class<?> original) throws ClassNotFoundException {
    ClassNode type = new ClassNode();
    new ClassReader(bytesOf(original))
        .accept(isOwn(original) ? type : new ClassRemapper(type, new ToCopies()), 0);
    for (MethodNode method : type.methods) {
      new MethodRewriter(this, original, type.name, method).rewrite();
    }
    // No branch is added, so the frames stay right as they are.
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    type.accept(writer);
    return writer.toByteArray();
  }

  private static byte[] bytesOf(Class<?> type) throws ClassNotFoundException {
    try (InputStream in = type.getResourceAsStream("/" + Type.getInternalName(type) + ".class")) {
      if (in == null) {
        throw new ClassNotFoundException(type.getName());
      }
      return in.readAllBytes();
    } catch (IOException unreadable) {
      throw new ClassNotFoundException(type.getName(), unreadable);
    }
  }

  private static final class ToCopies extends Remapper {
    ToCopies() {
      super(Opcodes.ASM9);
    }

    @Override
    public String map(String name) {
      return COLLECTIONS.contains(name.replaceFirst("\\$.*", "").replace('/', '.'))
          ? COPIED.replace('.', '/') + name
          : name;
    }
  }
}
