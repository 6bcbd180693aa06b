package org.compactflow.dyntrees.zerolength;

import org.compactflow.ResidualGraph;
import org.compactflow.Run;
import org.compactflow.dyntrees.counting.ArcForest;

/**
 * Sends one phase's flow from the excesses to the deficits, along shortest paths. As in Sleator and
 * Tarjan's blocking flow, a forest keeps the unfilled pieces of earlier paths: the root of an
 * excess's tree advances along an arc, or is a dead end and loses its children.
 *
 * <p>Arcs of length 0 form cycles, for flow on a chain of them opens the way back. So a root goes
 * through its arcs in several <em>passes</em>. The first takes the arcs to a lower level, and the
 * others those of length 0. An arc into the root's own tree is skipped, with one exception: from
 * the third pass on, a root may swap places with a child that is in an earlier pass. It thus walks
 * a chain to its end and back, and gives no node up while the chain behind it has a way out.
 *
 * <p>A pass links each arc once at most, so a phase costs O(m log n) for each pass. It sends some
 * flow if there is a path: until then, each node that leaves the path to the root has been through
 * its first two passes, as in a depth-first search. The flow is blocking if no arc has length 0,
 * but need not be otherwise.
 */
final class PathForest {
  private static final int NONE = -1;

  /** What a link and its cut cost beyond the steps that the forest counts, in arcs scanned. */
  private static final int WORK_PER_LINK = 32;

  /** The pass that takes the arcs to a lower level. */
  private static final int DOWN = 0;

  /** The first pass in which a root may swap places with a child. */
  private static final int FIRST_TURNING = 2;

  /** The fewest passes that walk a chain both ways. */
  static final int FEWEST_PASSES = FIRST_TURNING + 1;

  private final ResidualGraph graph;
  private final long[] excess;
  private final ArcLengths lengths;
  private final ZeroOneDistances distances;
  private final ArcForest forest;
  private final Run run;

  private final byte[] pass;

  /** The first arc of each node that its pass has not tried. */
  private final int[] current;

  private int passes;
  private long augmentations;

  PathForest(
      ResidualGraph graph,
      long[] excess,
      ArcLengths lengths,
      ZeroOneDistances distances,
      ArcForest forest,
      Run run) {
    this.graph = graph;
    this.excess = excess;
    this.lengths = lengths;
    this.distances = distances;
    this.forest = forest;
    this.run = run;
    pass = new byte[graph.nodeCount()];
    current = new int[graph.nodeCount()];
  }

  long augmentations() {
    return augmentations;
  }

  /** Runs a phase on fresh distances, and brings the graph up to date. */
  void sendAll(int passes, boolean farthestFirst) {
    this.passes = passes;
    int count = distances.reachedCount();
    for (int rank = 0; rank < count; rank++) {
      int node = distances.reached(rank);
      pass[node] = DOWN;
      current[node] = graph.firstArc(node);
    }
    run.work(count);
    for (int rank = 0; rank < count; rank++) {
      sendFrom(distances.reached(farthestFirst ? count - 1 - rank : rank));
    }
    forest.cutAll();
  }

  private void sendFrom(int start) {
    // The root of the start's tree is that of this node too, and may be found sooner from here.
    int onPath = start;
    while (excess[start] > 0 && distances.of(start) != ZeroOneDistances.FAR) {
      int root = forest.isRoot(onPath) ? onPath : forest.root(onPath);
      onPath = start;
      if (excess[root] < 0) {
        augment(start, root);
        continue;
      }
      int arc = nextArc(root);
      if (arc == NONE) {
        distances.remove(root);
        forest.cutChildren(root);
      } else {
        forest.link(root, arc);
        onPath = graph.head(arc);
        run.work(WORK_PER_LINK);
      }
    }
  }

  private void augment(int start, int root) {
    long amount = forest.send(start, Math.min(excess[start], -excess[root]));
    excess[start] -= amount;
    excess[root] += amount;
    augmentations++;
  }

  /** Returns the next arc from a root to another tree, or NONE after the root's last pass. */
  private int nextArc(int root) {
    int end = graph.endArc(root);
    for (; pass[root] < passes; pass[root]++) {
      int arc = current[root];
      while (arc < end && !(pass[root] == DOWN ? leadsDown(root, arc) : leadsAside(root, arc))) {
        arc++;
      }
      run.work(1L + arc - current[root]);
      if (arc < end) {
        current[root] = arc + 1;
        return arc;
      }
      current[root] = graph.firstArc(root);
    }
    return NONE;
  }

  private boolean leadsDown(int root, int arc) {
    return distances.of(graph.head(arc)) < distances.of(root) && graph.residual(arc) > 0;
  }

  /** Returns whether an arc of length 0 can be linked. For that it may cut a child off the root. */
  private boolean leadsAside(int root, int arc) {
    int head = graph.head(arc);
    if (!lengths.isZero(arc) || distances.of(head) != distances.of(root)) {
      return false;
    }
    if (!forest.hangsBy(head, graph.mate(arc))) {
      return graph.residual(arc) > 0 && (forest.isRoot(head) || forest.root(head) != root);
    }
    if (pass[root] < FIRST_TURNING || pass[head] >= pass[root] || !forest.canTurnOver(head)) {
      return false;
    }
    forest.cut(head);
    return true;
  }
}
