package org.compactflow.dyntrees.zerolength;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.compactflow.ResidualGraph;
import org.compactflow.Run;

/** The distance of each inner node to the nearest deficit, under {@link ArcLengths}. */
final class ZeroOneDistances {
  /** The distance of a terminal, and of a node that has no path. */
  static final int FAR = Integer.MAX_VALUE;

  private final ResidualGraph graph;
  private final ArcLengths lengths;
  private final Run run;
  private final int[] distance;

  /** The nodes reached, nearest first. */
  private final int[] order;

  private int reached;

  /** The nodes one level above that in hand, unless an arc of length 0 has since lowered them. */
  private final IntArrayList nextLevel = new IntArrayList();

  ZeroOneDistances(ResidualGraph graph, ArcLengths lengths, Run run) {
    this.graph = graph;
    this.lengths = lengths;
    this.run = run;
    distance = new int[graph.nodeCount()];
    order = new int[graph.nodeCount()];
  }

  /** Measures afresh, in O(m) time. Returns the least distance of an excess, or {@link #FAR}. */
  int measure(long[] excess) {
    Arrays.fill(distance, FAR);
    reached = 0;
    for (int node = 0; node < excess.length; node++) {
      if (excess[node] < 0) {
        reach(node, 0);
      }
    }
    run.work(excess.length);
    distance[graph.source()] = distance[graph.sink()] = 0; // No search enters them.
    for (int rank = 0; rank < reached; ) {
      int level = distance[order[rank]];
      while (rank < reached) {
        reachTails(order[rank++], level);
      }
      for (int index = 0; index < nextLevel.size(); index++) {
        if (distance[nextLevel.getInt(index)] > level) {
          order[reached++] = nextLevel.getInt(index);
        }
      }
      nextLevel.clear();
    }
    distance[graph.source()] = distance[graph.sink()] = FAR;
    for (int rank = 0; rank < reached; rank++) {
      if (excess[order[rank]] > 0) {
        return distance[order[rank]];
      }
    }
    return FAR;
  }

  int of(int node) {
    return distance[node];
  }

  int reachedCount() {
    return reached;
  }

  /** Returns a reached node by its rank. Distances ascend with the rank. */
  int reached(int rank) {
    return order[rank];
  }

  /** Takes a dead end out, until the next measuring. */
  void remove(int node) {
    distance[node] = FAR;
  }

  /** Goes back along the residual arcs into a node of the level in hand. */
  private void reachTails(int node, int level) {
    int first = graph.firstArc(node);
    int end = graph.endArc(node);
    for (int arc = first; arc < end; arc++) {
      int tail = graph.head(arc);
      if (distance[tail] > level && graph.residualSign(arc, true) > 0) {
        if (lengths.isZero(arc)) {
          reach(tail, level);
        } else if (distance[tail] == FAR) {
          distance[tail] = level + 1;
          nextLevel.add(tail);
        }
      }
    }
    run.work(end - first);
  }

  private void reach(int node, int level) {
    distance[node] = level;
    order[reached++] = node;
  }
}
