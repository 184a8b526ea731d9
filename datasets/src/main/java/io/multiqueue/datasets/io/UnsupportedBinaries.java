package io.multiqueue.datasets.io;

import io.multiqueue.datasets.InputException;
import java.io.IOException;

/** Recognises the binary files of map programs, before their bytes are taken for some text. */
final class UnsupportedBinaries {
  /** A shapefile is several files, and a zip may begin with any of them. */
  private static final String SHAPEFILE_PART = "(?is).*\\.(?:shp|shx|dbf|prj|cpg|qpj|sbn|sbx)";

  private static final String WAY_OUT =
      ", which is not read; if its lines name their two ends, 'ogr2ogr -f CSV edges.csv FILE'"
          + " makes a table of them, and otherwise pgRouting or momepy can join them into a graph";

  private UnsupportedBinaries() {}

  /** Takes the name of a file in an archive. */
  static void refuseMember(String archive, String member) throws InputException {
    if (member.matches(SHAPEFILE_PART)) {
      throw new InputException(archive, "a shapefile" + WAY_OUT);
    }
  }

  static void refuse(Input input, Lookahead stream) throws IOException {
    if (stream.has(0, "\0\0'\n\0\0\0\0") || input.extension().equals("dbf")) {
      throw input.fault("a shapefile" + WAY_OUT);
    } else if (stream.has(0, "SQLite format 3\0")) {
      throw input.fault(
          stream.has(68, "GP")
              ? "a GeoPackage" + WAY_OUT
              : "an SQLite database, which is not read; save its edges with 'sqlite3 -csv -header'");
    }
  }
}
