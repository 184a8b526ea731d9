package io.multiqueue.sssp.report;

import io.multiqueue.sssp.chart.Page;
import io.multiqueue.sssp.output.Table;
import io.multiqueue.sssp.output.TextTable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** A report's words and tables, written once for both the terminal and the page. */
public final class Outline {
  private static final int WIDTH = 96;

  private final String title;
  private final StringBuilder text = new StringBuilder();
  private final List<Consumer<Page>> parts = new ArrayList<>();

  public Outline(String title) {
    this(List.of(), title);
  }

  /**
   * Starts with an answer, which stands above the title on the terminal and below it on the page.
   */
  public Outline(List<String> answer, String title) {
    this.title = title;
    for (String line : answer) {
      wrap(line, "", "  ");
    }
    if (!answer.isEmpty()) {
      text.append('\n');
      parts.add(page -> page.bullets(answer));
    }
    wrap(title, "", "");
  }

  public Outline section(String heading) {
    text.append('\n');
    wrap(heading, "", "");
    parts.add(page -> page.section(heading));
    return this;
  }

  public Outline paragraph(String words) {
    wrap(words, "  ", "  ");
    parts.add(page -> page.paragraph(words));
    return this;
  }

  public Outline bullets(List<String> sentences) {
    for (String sentence : sentences) {
      wrap(sentence, "  - ", "    ");
    }
    parts.add(page -> page.bullets(sentences));
    return this;
  }

  /** Adds a table whose first row is its header. */
  public Outline table(List<List<String>> rows) {
    return table(Table.of(rows));
  }

  public Outline table(Table table) {
    if (!table.caption().isEmpty()) {
      wrap(table.caption(), "  ", "  ");
    }
    TextTable aligned = new TextTable();
    for (List<String> row : table.rows()) {
      aligned.row(row.toArray(new String[0]));
    }
    text.append(aligned);
    parts.add(page -> page.table(table));
    return this;
  }

  /** Adds what the page shows as a chart instead. */
  public Outline terminalOnly(TextTable table) {
    text.append('\n').append(table);
    return this;
  }

  /** Starts the rows of a table. */
  public static List<List<String>> rows(String... header) {
    return new ArrayList<>(List.of(List.of(header)));
  }

  /** Control characters, which could drive the terminal, become blanks. */
  private void wrap(String words, String first, String following) {
    int start = 0;
    do {
      int end = words.length();
      if (end - start > WIDTH) {
        int blank = words.lastIndexOf(' ', start + WIDTH);
        blank = blank > start ? blank : words.indexOf(' ', start + WIDTH);
        end = blank < 0 ? end : blank;
      }
      text.append(start == 0 ? first : following);
      for (int i = start; i < end; i++) {
        text.append(Character.isISOControl(words.charAt(i)) ? ' ' : words.charAt(i));
      }
      text.append('\n');
      start = end + 1;
    } while (start < words.length());
  }

  public String text() {
    return text.toString();
  }

  public Page page() {
    Page page = new Page(title);
    parts.forEach(part -> part.accept(page));
    return page;
  }
}
