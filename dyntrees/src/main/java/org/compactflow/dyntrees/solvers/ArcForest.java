package org.compactflow.dyntrees.solvers;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.compactflow.ResidualGraph;
import org.compactflow.Run;
import org.compactflow.dyntrees.DynamicForest;
import org.compactflow.dyntrees.counting.CountedForest;

/**
 * A dynamic forest whose edges are residual arcs, with their residuals as values. Flow sent through
 * the forest reaches the residual graph only when its arc is cut.
 */
final class ArcForest {
  private static final int NONE = -1;

  private final ResidualGraph graph;
  private final CountedForest forest;
  private final Run run;

  /** The arc from each node to its parent, or {@link #NONE}. */
  private final int[] treeArc;

  private long links;

  ArcForest(ResidualGraph graph, IntFunction<DynamicForest> forests, Run run) {
    this.graph = graph;
    this.run = run;
    forest = new CountedForest(forests.apply(graph.nodeCount()), run);
    treeArc = new int[graph.nodeCount()];
    Arrays.fill(treeArc, NONE);
  }

  boolean isRoot(int node) {
    return treeArc[node] == NONE;
  }

  int root(int node) {
    return forest.root(node);
  }

  int size(int node) {
    return forest.size(node);
  }

  void link(int root, int arc) {
    links++;
    forest.link(root, graph.head(arc), graph.residual(arc));
    treeArc[root] = arc;
  }

  /**
   * Sends as much as fits, up to a limit, from a node that is no root to its root. Cuts the arcs
   * that this fills, and returns the amount.
   */
  long send(int node, long limit) {
    long amount = Math.min(limit, forest.value(forest.findMin(node)));
    forest.add(node, -amount);
    while (!isRoot(node)) {
      int bottleneck = forest.findMin(node);
      if (forest.value(bottleneck) > 0) {
        break;
      }
      cut(bottleneck);
    }
    return amount;
  }

  void cutChildren(int node) {
    for (int arc = graph.firstArc(node); arc < graph.endArc(node); arc++) {
      if (treeArc[graph.head(arc)] == graph.mate(arc)) {
        cut(graph.head(arc));
      }
    }
    run.work(graph.endArc(node) - graph.firstArc(node));
  }

  void cutAll() {
    for (int node = 0; node < treeArc.length; node++) {
      if (!isRoot(node)) {
        cut(node);
      }
    }
    run.work(treeArc.length);
  }

  private void cut(int node) {
    int arc = treeArc[node];
    graph.push(arc, graph.residual(arc) - forest.cut(node));
    treeArc[node] = NONE;
  }

  void report() {
    run.count("links", links);
    forest.report();
  }
}
