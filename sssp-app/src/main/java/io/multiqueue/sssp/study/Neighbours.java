package io.multiqueue.sssp.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The other shards of a study, which usually lie beside each other. */
final class Neighbours {
  private Neighbours() {}

  /** Returns the manifests of the shards beside a folder that have its number of parts. */
  static List<Manifest> of(Path folder, Shard own) throws IOException {
    Path parent = folder.toAbsolutePath().normalize().getParent();
    List<Manifest> others = new ArrayList<>();
    for (Path other :
        own.count() > 1 && parent != null ? Study.foldersIn(parent) : List.<Path>of()) {
      try {
        Manifest manifest = Manifest.read(other);
        if (manifest.shard().count() == own.count() && !manifest.shard().equals(own)) {
          others.add(manifest);
        }
      } catch (IOException unreadable) {
        // A damaged neighbour is no reason to refuse this shard.
      }
    }
    return others;
  }
}
