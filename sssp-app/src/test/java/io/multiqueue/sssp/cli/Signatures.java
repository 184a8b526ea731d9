package io.multiqueue.sssp.cli;

import static java.util.stream.Collectors.joining;

import com.google.common.reflect.ClassPath;
import com.google.common.reflect.TypeToken;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;

/** What a caller can rely on in the supported packages, as one line for each fact. */
final class Signatures {
  static final List<String> SUPPORTED_PACKAGES =
      Stream.of(
              "",
              ".plugin",
              ".quality",
              ".simulation",
              ".theory",
              ".datasets",
              ".datasets.format",
              ".datasets.generate",
              ".sssp")
          .map(name -> "io.multiqueue" + name)
          .toList();

  private Signatures() {}

  static SortedSet<String> current() throws IOException {
    SortedSet<String> lines = new TreeSet<>();
    for (var info : ClassPath.from(Signatures.class.getClassLoader()).getAllClasses()) {
      if (SUPPORTED_PACKAGES.contains(info.getPackageName()) && isProduct(info)) {
        describe(info.load(), lines);
      }
    }
    return lines;
  }

  private static boolean isProduct(ClassPath.ClassInfo info) {
    return !info.url().getPath().matches(".*/test-[a-z-]*classes/.*");
  }

  private static void describe(Class<?> type, SortedSet<String> lines) {
    if (!isVisible(type)) {
      return;
    }
    String name = type.getName();
    lines.add(name + (type.isInterface() ? " is an interface" : " is a class"));
    if (!Modifier.isFinal(type.getModifiers()) && !type.isSealed()) {
      lines.add(name + " can be extended");
    }
    for (TypeToken<?> parent : TypeToken.of(type).getTypes()) {
      if (isVisible(parent.getRawType())
          && !List.of(type, Object.class).contains(parent.getRawType())) {
        lines.add(name + " extends " + parent);
      }
    }
    Stream.of(type.getConstructors()).forEach(one -> lines.add(name + " new" + parameters(one)));
    for (Method method : type.getMethods()) {
      if (isOurs(method)) {
        String result = method.getGenericReturnType().getTypeName();
        lines.add(name + kind(method) + result + " " + method.getName() + parameters(method));
      }
    }
    for (Field field : type.getFields()) {
      if (isOurs(field)) {
        lines.add(
            name + kind(field) + field.getGenericType().getTypeName() + " " + field.getName());
      }
    }
  }

  private static boolean isVisible(Class<?> type) {
    return type == null
        || (Modifier.isPublic(type.getModifiers()) && isVisible(type.getEnclosingClass()));
  }

  /** What is inherited from the JDK differs from one Java release to the next. */
  private static boolean isOurs(Member member) {
    return member.getDeclaringClass().getName().startsWith("io.multiqueue");
  }

  private static String kind(Member member) {
    if (Modifier.isStatic(member.getModifiers())) {
      return " static ";
    }
    return Modifier.isAbstract(member.getModifiers()) ? " abstract " : " ";
  }

  private static String parameters(Executable method) {
    Type[] thrown = method.getGenericExceptionTypes();
    return "("
        + names(method.getGenericParameterTypes())
        + ")"
        + (thrown.length == 0 ? "" : " throws " + names(thrown));
  }

  private static String names(Type[] types) {
    return Stream.of(types).map(Type::getTypeName).collect(joining(", "));
  }
}
