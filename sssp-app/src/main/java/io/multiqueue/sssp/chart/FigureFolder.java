package io.multiqueue.sssp.chart;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.CharMatcher;
import com.google.common.hash.Hashing;
import io.multiqueue.datasets.InputException;
import io.multiqueue.datasets.io.OutputFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** The folder that takes a report's figures and tables. */
public final class FigureFolder {
  private static final int LONGEST_STEM = 80;

  private final Path folder;
  private final List<Path> inputs;

  /**
   * Checks the place now, so that a long run does not end in vain. The folder is made when it is
   * written.
   */
  public FigureFolder(Path folder, List<Path> inputs) throws InputException {
    this.folder = folder;
    this.inputs = List.copyOf(inputs);
    if (folder.equals(OutputFile.STANDARD_OUTPUT)) {
      throw new InputException("-", "figures are several files; name a folder for them");
    }
    Path existing = folder;
    while (!Files.exists(existing, LinkOption.NOFOLLOW_LINKS)) {
      existing = Objects.requireNonNullElse(existing.getParent(), Path.of("."));
    }
    if (!Files.isDirectory(existing)) {
      throw new InputException(existing.toString(), "is a file; name a folder for the figures");
    }
    if (!Files.isWritable(existing)) {
      throw new InputException(existing.toString(), "no permission to write in this folder");
    }
  }

  /** Draws every figure and checks every place before it writes the first file. */
  public List<Path> write(Page page) throws IOException {
    Map<String, byte[]> contents = page.files();
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    Map<OutputFile, byte[]> files = new LinkedHashMap<>();
    for (var content : contents.entrySet()) {
      files.put(OutputFile.at(folder.resolve(content.getKey()), inputs), content.getValue());
    }
    for (var file : files.entrySet()) {
      file.getKey().write(out -> out.write(file.getValue()));
    }
    return contents.keySet().stream().map(folder::resolve).toList();
  }

  @Override
  public String toString() {
    return folder.toString();
  }

  /**
   * Returns a name's words in ASCII. If that loses letters, a hash of the name follows, so that the
   * result does not depend on which other charts the page has.
   */
  static String stem(String name) {
    String plain =
        Normalizer.normalize(name, Normalizer.Form.NFKD)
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
        + Hashing.sha256().hashString(name, UTF_8).toString().substring(0, 8);
  }
}
