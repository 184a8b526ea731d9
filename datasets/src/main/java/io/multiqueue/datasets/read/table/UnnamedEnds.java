package io.multiqueue.datasets.read.table;

import io.multiqueue.datasets.InputException;
import io.multiqueue.datasets.io.Input;
import io.multiqueue.datasets.read.Evidence;
import io.multiqueue.datasets.read.Names;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Judges two columns that became an edge's ends only by their place. As with the weight, a choice
 * against their names is announced, and so is one that the values do not bear out.
 */
final class UnnamedEnds {
  static final String SPLIT_IDS = "if ids hold blanks, separate the cells by tabs or commas";

  /** What a table of nodes says of each. */
  private static final Pattern OF_A_NODE =
      Pattern.compile("(?:node|vertex)(?:id|no|name)?|id|osmid|name|label");

  private static final Pattern FRACTION = Pattern.compile("[-+]?[0-9]*[.,][0-9]*[1-9][0-9]*");

  private UnnamedEnds() {}

  /** Refuses a header that names no ends, but a node and its place or label. */
  static void refuseNodes(Input input, List<String> names) throws InputException {
    long ofANode = names.stream().limit(2).filter(UnnamedEnds::isOfANode).distinct().count();
    long places = names.stream().filter(Evidence::isPlace).count();
    boolean nodes =
        (ofANode == 2 || (ofANode == 1 && places >= 2))
            && names.stream().noneMatch(name -> Evidence.of(name).isFor());
    if (nodes && !HeaderSearch.namesEnds(names)) {
      throw input.fault(
          (Names.listed(names) + " head a table of nodes; give the file of the edges,")
              + " or if these are edges, name their ends with --columns FROM,TO");
    }
  }

  /** Refuses rows of words in which a word stands in the weight's place. */
  static void refuseSplitIds(Input input, Heading heading, Dialect dialect, int weight)
      throws InputException {
    if (weight >= 0 && mayHaveSplitIds(heading, dialect) && !heading.isNumeric(weight)) {
      throw input.fault(
          heading.rows().get(0).line(),
          ("column " + (weight + 1) + " holds no weights; " + SPLIT_IDS)
              + ", and else say --weight none");
    }
  }

  static void warnIfUnlikely(Input input, Heading heading, Dialect dialect, int tail, int head) {
    List<String> names = heading.names();
    String flag = "--columns " + (tail + 1) + "," + (head + 1);
    if (names.isEmpty()) {
      if (mayHaveSplitIds(heading, dialect)) {
        input.warn(
            "the first two words of each row were read as its ends; if so, say "
                + flag
                + ", but "
                + SPLIT_IDS);
      } else if (holdsFractions(heading, head) && !heading.sharesValues(tail, head)) {
        input.warn(
            "column 2 was read as the target, but holds fractions, as in a table of nodes;"
                + (" if the rows are edges, say " + flag));
      }
      return;
    }
    List<String> ends = List.of(names.get(tail), names.get(head));
    boolean against = ends.stream().anyMatch(UnnamedEnds::isSomethingElse);
    if (!HeaderSearch.namesEnds(ends) && (against || !heading.sharesValues(tail, head))) {
      input.warn(
          (Names.listed(ends) + " were read as an edge's ends, though their names do not say so;")
              + (" say " + flag + ", or name others"));
    }
  }

  private static boolean isOfANode(String name) {
    return OF_A_NODE.matcher(Names.plain(name)).matches();
  }

  private static boolean isSomethingElse(String name) {
    Evidence evidence = Evidence.of(name);
    return isOfANode(name)
        || Evidence.isPlace(name)
        || evidence.isFor()
        || evidence == Evidence.AGAINST;
  }

  private static boolean mayHaveSplitIds(Heading heading, Dialect dialect) {
    return dialect.delimiter() == Dialect.BLANKS
        && heading.names().isEmpty()
        && heading.width() > 2
        && !heading.isNumeric(0)
        && !heading.hasDigits(2);
  }

  private static boolean holdsFractions(Heading heading, int column) {
    return 2 * heading.values(column).stream().filter(FRACTION.asMatchPredicate()).count()
        > heading.rows().size();
  }
}
