package io.multiqueue.sssp.chart;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.CharMatcher;
import com.google.common.hash.Hashing;
import io.multiqueue.datasets.InputException;
import io.multiqueue.datasets.io.OutputFile;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Names and writes the files of a page's figures. */
final class FigureFiles {
  private static final int LONGEST_STEM = 80;

  private FigureFiles() {}

  /** Draws every figure and checks every place before it writes the first file. */
  static List<Path> write(List<Figure> figures, Path folder) throws IOException {
    Map<Path, byte[]> contents = new LinkedHashMap<>();
    Set<String> taken = new HashSet<>();
    try (Typeface typeface = new Typeface()) {
      for (Figure figure : figures) {
        String name = slug(figure.title());
        for (int copy = 2; !taken.add(name); copy++) {
          name = slug(figure.title()) + "-" + copy;
        }
        Drawing drawing = Drawing.of(figure, typeface);
        contents.put(folder.resolve(name + ".svg"), Svg.of(drawing, typeface).getBytes(UTF_8));
        contents.put(folder.resolve(name + ".pdf"), Pdf.of(drawing, typeface));
        contents.put(folder.resolve(name + ".csv"), figure.csv().getBytes(UTF_8));
      }
    }
    makeFolder(folder);
    Map<OutputFile, byte[]> files = new LinkedHashMap<>();
    for (var content : contents.entrySet()) {
      files.put(OutputFile.at(content.getKey(), List.of()), content.getValue());
    }
    for (var file : files.entrySet()) {
      file.getKey().write(out -> out.write(file.getValue()));
    }
    return List.copyOf(contents.keySet());
  }

  static void makeFolder(Path folder) throws IOException {
    for (Path place = folder; place != null; place = place.getParent()) {
      if (Files.exists(place) && !Files.isDirectory(place)) {
        throw new InputException(place.toString(), "is a file; name a folder for the figures");
      }
    }
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
    } catch (AccessDeniedException denied) {
      throw new InputException(folder.toString(), "no permission to make this folder");
    }
    if (!Files.isWritable(folder)) {
      throw new InputException(folder.toString(), "no permission to write in this folder");
    }
  }

  /**
   * Returns the title's words in ASCII. If that loses letters, a hash of the title follows, so that
   * the name does not depend on which other charts the page has.
   */
  private static String slug(String title) {
    String plain =
        Normalizer.normalize(title, Normalizer.Form.NFKD)
            .replaceAll("\\p{M}", "")
            .toLowerCase(Locale.ROOT);
    CharMatcher hyphen = CharMatcher.is('-');
    String words = hyphen.trimFrom(plain.replaceAll("[^a-z0-9]+", "-"));
    boolean foreign = plain.codePoints().anyMatch(c -> c > 127 && Character.isLetterOrDigit(c));
    if (!foreign && !words.isEmpty() && words.length() <= LONGEST_STEM) {
      return words;
    }
    String stem = hyphen.trimFrom(words.substring(0, Math.min(words.length(), LONGEST_STEM)));
    return (stem.isEmpty() ? "chart" : stem)
        + "-"
        + Hashing.sha256().hashString(title, UTF_8).toString().substring(0, 8);
  }
}
