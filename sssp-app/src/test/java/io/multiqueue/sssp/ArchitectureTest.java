package io.multiqueue.sssp;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(place -> !place.matches(Pattern.compile(".*/test-[a-z-]*classes/.*")))
          .importPackages("io.multiqueue");

  /** A package may use only those before it. A new package must be given its place here. */
  private static final List<String> ORDER =
      Stream.of(
              ".plugin",
              ".theory",
              ".internal",
              "",
              ".quality",
              ".simulation",
              ".datasets",
              ".datasets.io",
              ".datasets.read",
              ".datasets.read.numbered",
              ".datasets.read.table",
              ".datasets.read.document",
              ".datasets.read.osm",
              ".datasets.write",
              ".datasets.registry",
              ".datasets.format",
              ".datasets.inspect",
              ".datasets.generate",
              ".datasets.catalog",
              ".sssp.engine",
              ".sssp.design.tuned",
              ".sssp.design",
              ".sssp",
              ".sssp.machine",
              ".sssp.machine.memory",
              ".sssp.machine.inside",
              ".sssp.machine.rewrite",
              ".sssp.machine.model",
              ".sssp.output",
              ".sssp.chart",
              ".sssp.export",
              ".sssp.forecast",
              ".sssp.host",
              ".sssp.replay",
              ".sssp.program",
              ".sssp.measure",
              ".sssp.advice",
              ".sssp.study",
              ".sssp.report",
              ".sssp.report.rank",
              ".sssp.report.solve",
              ".sssp.report.study",
              ".sssp.report.theory",
              ".sssp.cli")
          .map(name -> "io.multiqueue" + name)
          .toList();

  @Test
  void packagesDependInOneDirection() {
    for (JavaClass origin : CLASSES) {
      assertThat(ORDER).contains(origin.getPackageName());
      assertThat(origin.getDirectDependenciesFromSelf())
          .noneMatch(
              use ->
                  ORDER.indexOf(use.getTargetClass().getBaseComponentType().getPackageName())
                      > ORDER.indexOf(origin.getPackageName()));
    }
  }

  @Test
  void everyPackageOfTheApplicationSaysWhatBelongsInIt() {
    assertThat(CLASSES.stream().map(JavaClass::getPackageName).distinct())
        .filteredOn(name -> name.startsWith("io.multiqueue.sssp"))
        .isNotEmpty()
        .allSatisfy(
            name ->
                assertThat(
                        List.of(
                            "src/main/java",
                            "../sssp-solver/src/main/java",
                            "../machine-model/src/main/java"))
                    .anyMatch(
                        root ->
                            Files.exists(
                                Path.of(root, name.replace('.', '/'), "package-info.java"))));
  }

  @Test
  void theLibrariesKnowNothingOfTheCommand() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "io.multiqueue.sssp", "..sssp.engine", "..sssp.design..", "..datasets..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("picocli..", "com.google.gson..")
        .check(CLASSES);
  }

  @Test
  void onlyTheCommandPrintsOrExits() {
    noClasses()
        .that()
        .resideOutsideOfPackage("..cli")
        .should()
        .accessField(System.class, "out")
        .orShould()
        .accessField(System.class, "err")
        .orShould()
        .callMethod(System.class, "exit", int.class)
        .check(CLASSES);
  }
}
