package io.multiqueue.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Says at the end of a build which tests it skipped, and why. Maven itself only counts them. */
public final class SkippedTests {
  private SkippedTests() {}

  /** Takes the project's folder, and when the build began. */
  public static void main(String[] args) throws Exception {
    System.out.print(summary(Path.of(args[0]), Instant.parse(args[1])));
  }

  static String summary(Path project, Instant since) throws Exception {
    Map<String, Set<String>> testsByReason = new TreeMap<>();
    List<Path> reports;
    try (Stream<Path> files = Files.walk(project, 4)) {
      reports =
          files.filter(file -> file.getFileName().toString().matches("TEST-.*\\.xml")).toList();
    }
    for (Path report : reports) {
      if (!Files.getLastModifiedTime(report).toInstant().isBefore(since)) {
        collect(report, testsByReason);
      }
    }
    StringBuilder text = new StringBuilder(testsByReason.isEmpty() ? "No test was skipped.\n" : "");
    testsByReason.forEach(
        (reason, tests) ->
            text.append("Skipped, because ")
                .append(reason)
                .append(":\n  ")
                .append(String.join("\n  ", tests))
                .append('\n'));
    return text.toString();
  }

  private static void collect(Path report, Map<String, Set<String>> testsByReason)
      throws Exception {
    NodeList skips =
        DocumentBuilderFactory.newDefaultInstance()
            .newDocumentBuilder()
            .parse(report.toFile())
            .getElementsByTagName("skipped");
    for (int i = 0; i < skips.getLength(); i++) {
      Element skip = (Element) skips.item(i);
      Element test = (Element) skip.getParentNode();
      // A failed assumption has only its stack trace.
      String reason =
          (skip.getAttribute("message") + skip.getTextContent())
              .lines()
              .findFirst()
              .orElse("no reason was given")
              .replaceFirst(".*(?:==> |Assumption failed: )", "");
      String name =
          test.getAttribute("classname").replaceFirst(".*\\.", "")
              + "."
              + test.getAttribute("name").replaceFirst("[(\\[].*", "");
      testsByReason.computeIfAbsent(reason, unused -> new TreeSet<>()).add(name);
    }
  }
}
