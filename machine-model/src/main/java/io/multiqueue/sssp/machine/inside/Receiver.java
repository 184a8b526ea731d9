package io.multiqueue.sssp.machine.inside;

import io.multiqueue.sssp.machine.memory.Access;
import io.multiqueue.sssp.machine.memory.Memory;
import io.multiqueue.sssp.machine.memory.Site;
import java.lang.reflect.Method;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Phaser;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.locks.ReentrantLock;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the model makes of a call of an object's method, if that may not be rewritten. */
enum Receiver {
  /** It is rewritten after all, or never changes. */
  HARMLESS,

  /** One word that any change writes plainly. */
  PLAIN,

  /** One word that is changed atomically. */
  SYNCHRONIZER,

  /**
   * A lock-free list: each call touches one of its ends, and a node on another line. That is too
   * rough for a guest, whose queue it may be.
   */
  LINKED,

  UNKNOWN;

  private static final Map<Class<?>, Receiver> KNOWN =
      Map.of(
          Object.class,
          HARMLESS,
          Record.class,
          HARMLESS,
          Enum.class,
          HARMLESS,
          ThreadLocalRandom.class,
          HARMLESS,
          SplittableRandom.class,
          PLAIN,
          Random.class,
          SYNCHRONIZER,
          Phaser.class,
          SYNCHRONIZER,
          ReentrantLock.class,
          SYNCHRONIZER,
          ConcurrentLinkedQueue.class,
          LINKED);

  private static final ClassValue<Receiver> OF_CLASS =
      new ClassValue<>() {
        @Override
        protected Receiver computeValue(Class<?> type) {
          String name = libraryClass(type).getName();
          boolean harmless =
              name.startsWith("java.util.Abstract")
                  || name.startsWith("java.util.ImmutableCollections");
          return KNOWN.getOrDefault(libraryClass(type), harmless ? HARMLESS : UNKNOWN);
        }
      };

  private static final long[] NODES = new long[16];

  static Receiver of(Class<?> type) {
    return OF_CLASS.get(type);
  }

  private static final ClassValue<Set<String>> LIBRARY_METHODS =
      new ClassValue<>() {
        @Override
        protected Set<String> computeValue(Class<?> type) {
          return Stream.of(libraryClass(type).getMethods())
              .map(Method::getName)
              .collect(Collectors.toSet());
        }
      };

  static boolean mayInherit(Class<?> type, String method) {
    return of(type) != HARMLESS && LIBRARY_METHODS.get(type).contains(method);
  }

  /** Returns the class itself or its nearest superclass that is not rewritten. */
  static Class<?> libraryClass(Class<?> type) {
    return Objects.equals(type.getClassLoader(), Receiver.class.getClassLoader())
        ? libraryClass(type.getSuperclass())
        : type;
  }

  void touch(Memory memory, long address, Access access, int site) {
    Access made = this == PLAIN && access != Access.READ ? Access.STORE : access;
    made.apply(memory, address, site);
    if (this == LINKED) {
      made.apply(memory, memory.addressOf(NODES) + 64, Site.next(site));
    }
  }
}
