package io.multiqueue.datasets.format;

/** The formats that a {@link GraphReader} reads. */
public enum GraphFormat {
  /** The 9th DIMACS challenge's {@code .gr}: {@code p sp}, then directed, weighted arcs. */
  DIMACS,
  /** The PACE challenge's {@code .gr}: {@code p tw}, then undirected edges. */
  PACE,
  /** METIS: one line of neighbours per vertex. */
  METIS,
  /** Matrix Market's coordinate format. */
  MTX,
  /** One arc per line, in columns separated by blanks: SNAP, GAP and Graphalytics. */
  EDGES,
  /** One arc per row, in columns separated by commas, semicolons, tabs or bars. */
  CSV,
  /** OpenStreetMap XML. */
  OSM,
  /** OpenStreetMap PBF. */
  PBF,
  /** GraphML. */
  GRAPHML,
  /** The Graph Modelling Language. */
  GML,
  /** Graphviz's DOT. */
  DOT,
  /** JSON with a list of nodes and a list of edges. */
  JSON,
  /** The link tables of transport planning, as in Transportation Networks for Research. */
  TNTP,
  /** The binary {@code .gr} of Galois. */
  GALOIS,
  /** The GAP benchmark's serialised graph without weights. */
  SG,
  /** The GAP benchmark's serialised graph with weights. */
  WSG,
  /** The adjacency graph of PBBS, Ligra and GBBS. */
  PBBS,
  /** The road networks of the traffic simulator MATSim. */
  MATSIM
}
