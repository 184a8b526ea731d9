import org.jspecify.annotations.NullMarked;

/** Readers, writers, generators and downloads of networks. */
@NullMarked
module io.multiqueue.datasets {
  requires static org.jspecify;
  requires transitive org.jgrapht.core;
  requires transitive io.multiqueue.network;
  requires com.google.common;
  requires org.apache.commons.compress;
  requires com.google.protobuf;
  requires java.xml;
  requires org.apache.commons.csv;
  requires org.apache.commons.io;
  requires org.apache.commons.text;
  requires org.jgrapht.io;
  requires org.tukaani.xz;
  requires com.github.luben.zstd_jni;

  exports io.multiqueue.datasets.format;
  exports io.multiqueue.datasets.generate;
  exports io.multiqueue.datasets.catalog to
      io.multiqueue.sssp;
  exports io.multiqueue.datasets.inspect to
      io.multiqueue.sssp;
  exports io.multiqueue.datasets.io to
      io.multiqueue.sssp;
  exports io.multiqueue.datasets.read to
      io.multiqueue.sssp;
  exports io.multiqueue.datasets.registry to
      io.multiqueue.sssp;
  exports io.multiqueue.datasets.write to
      io.multiqueue.sssp;
}
