package io.multiqueue.sssp.machine.memory;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.Stream;

/**
 * Where an object's fields lie. It follows the rules of HotSpot with compressed references, and
 * does not ask the running JVM, so that a seed gives the same numbers on all.
 */
public final class Layout {
  public static final int ARRAY_HEADER = 16;

  /**
   * The place of the value in an atomic variable, and of whatever else the model cannot see into.
   */
  public static final int OPAQUE_FIELD = 16;

  private static final int HEADER = 12;
  private static final int OPAQUE_SIZE = 24;

  private static final ClassValue<Layout> OF_CLASS =
      new ClassValue<>() {
        @Override
        protected Layout computeValue(Class<?> type) {
          return new Layout(type);
        }
      };

  private final Map<String, Integer> offsets = new HashMap<>();
  private final BitSet usedBytes = new BitSet();

  /**
   * A superclass's fields come first. Then each field takes the first free place that suits it,
   * wide ones first and references last.
   */
  private Layout(Class<?> type) {
    Class<?> parent = type.getSuperclass();
    if (parent == null || type.getName().startsWith("java.")) {
      usedBytes.set(0, type == Object.class || type == Record.class ? HEADER : OPAQUE_SIZE);
      return;
    }
    offsets.putAll(OF_CLASS.get(parent).offsets);
    usedBytes.or(OF_CLASS.get(parent).usedBytes);
    Comparator<Field> order =
        Comparator.comparingInt(
            field -> field.getType().isPrimitive() ? -sizeOfValue(field.getType()) : 0);
    for (Field field :
        Stream.of(type.getDeclaredFields())
            .filter(field -> !Modifier.isStatic(field.getModifiers()))
            .sorted(order)
            .toList()) {
      int size = sizeOfValue(field.getType());
      int offset = 0;
      while (!usedBytes.get(offset, offset + size).isEmpty()) {
        offset += size;
      }
      usedBytes.set(offset, offset + size);
      offsets.put(field.getName(), offset);
    }
  }

  public static int offset(Class<?> type, String field) {
    return OF_CLASS.get(type).offsets.getOrDefault(field, OPAQUE_FIELD);
  }

  /** Returns the bytes of an array's element. An atomic array counts as a plain one. */
  public static int sizeOfElement(Object array) {
    Class<?> element = array.getClass().getComponentType();
    return element != null ? sizeOfValue(element) : array instanceof AtomicLongArray ? 8 : 4;
  }

  /** Returns an array's length, or -1 for another object. */
  public static int length(Object object) {
    if (object.getClass().isArray()) {
      return Array.getLength(object);
    }
    if (object instanceof AtomicIntegerArray ints) {
      return ints.length();
    }
    if (object instanceof AtomicLongArray longs) {
      return longs.length();
    }
    return object instanceof AtomicReferenceArray<?> references ? references.length() : -1;
  }

  static long sizeOf(Object object) {
    int length = length(object);
    long bytes =
        length < 0
            ? OF_CLASS.get(object.getClass()).usedBytes.length()
            : ARRAY_HEADER + (long) length * sizeOfElement(object);
    return (bytes + 7) & -8;
  }

  private static int sizeOfValue(Class<?> type) {
    if (type == long.class || type == double.class) {
      return 8;
    }
    return type == byte.class || type == boolean.class
        ? 1
        : type == short.class || type == char.class ? 2 : 4;
  }
}
