package org.compactflow.dyntrees.binary;

import java.util.Arrays;
import org.compactflow.ResidualGraph;
import org.compactflow.Run;

/**
 * Distances to the sink when a residual arc has length 0 from 3Δ up, and 1 below. The search ends
 * with the source's level, and follows no arc into the source.
 */
final class BinaryDistances {
  /** The distance of a node that is farther than the source, or has no path. */
  static final int FAR = Integer.MAX_VALUE;

  private final ResidualGraph graph;
  private final Run run;
  private final int[] distance;

  /** The nodes reached, nearest first. */
  private final int[] order;

  private int reached;
  private long delta;

  BinaryDistances(ResidualGraph graph, Run run) {
    this.graph = graph;
    this.run = run;
    distance = new int[graph.nodeCount()];
    order = new int[graph.nodeCount()];
  }

  /**
   * Measures afresh, in O(m) time. Returns the least residual capacity of a <em>canonical cut</em>,
   * which lies between two neighbouring levels, or {@code ceiling} if that is less. It is 0 if the
   * source has no path. Neither argument is above 2^61, so nothing overflows.
   */
  long measure(long delta, long ceiling) {
    this.delta = delta;
    Arrays.fill(distance, FAR);
    run.work(distance.length);
    reached = 0;
    reach(graph.sink(), 0);
    long least = ceiling;
    int start = 0;
    while (least > 0) {
      closeLevel(start);
      if (distance[graph.source()] != FAR) {
        break;
      }
      int end = reached;
      least = openNextLevel(start, end, least);
      start = end;
    }
    return least;
  }

  int of(int node) {
    return distance[node];
  }

  /** Returns whether an arc out of a reached node is on a shortest path, or is special. */
  boolean isAdmissible(int tail, int arc) {
    int head = graph.head(arc);
    return distance[head] == distance[tail]
        ? isWide(arc) || isSpecial(arc)
        : distance[head] < distance[tail] && graph.residual(arc) > 0;
  }

  private boolean isWide(int arc) {
    return graph.residual(arc) >= 3 * delta;
  }

  /**
   * Flow on the mate could bring such an arc to length 0, and so open a new shortest path. It is
   * given length 0 beforehand, which contracts its ends.
   */
  private boolean isSpecial(int arc) {
    return graph.residual(arc) >= 2 * delta && isWide(graph.mate(arc));
  }

  /** Adds to the last level, which begins at a rank, all that reaches it by arcs of length 0. */
  private void closeLevel(int start) {
    for (int rank = start; rank < reached; rank++) {
      int node = order[rank];
      if (node == graph.source()) {
        continue;
      }
      for (int arc = graph.firstArc(node); arc < graph.endArc(node); arc++) {
        if (distance[graph.head(arc)] == FAR && isWide(graph.mate(arc))) {
          reach(graph.head(arc), distance[node]);
        }
      }
      run.work(graph.endArc(node) - graph.firstArc(node));
    }
  }

  /** Reaches the tails of the arcs into a level, and sums those arcs up to a ceiling. */
  private long openNextLevel(int start, int end, long ceiling) {
    int next = distance[order[start]] + 1;
    long cut = 0;
    for (int rank = start; rank < end; rank++) {
      int node = order[rank];
      for (int arc = graph.firstArc(node); arc < graph.endArc(node); arc++) {
        int tail = graph.head(arc);
        long residual = distance[tail] < next ? 0 : graph.residual(graph.mate(arc));
        cut = Math.min(ceiling, cut + residual);
        if (residual > 0 && distance[tail] == FAR) {
          reach(tail, next);
        }
      }
      run.work(graph.endArc(node) - graph.firstArc(node));
    }
    return cut;
  }

  private void reach(int node, int level) {
    distance[node] = level;
    order[reached++] = node;
  }
}
