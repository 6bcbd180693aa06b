package org.compactflow.compact.transfer;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.function.IntToLongFunction;
import org.compactflow.ResidualNetwork;
import org.compactflow.Run;
import org.compactflow.dyntrees.counting.CountedForest;

/**
 * The queue Q of Appendix B: every link, cut and transfer that made a round's pseudoarcs. No path
 * is stored. Replaying Q rebuilds each path in the forest just as it was when its capacity left.
 */
final class OperationQueue {
  private static final int NONE = -1;

  private final ResidualNetwork graph;

  /**
   * Two numbers per operation: a node and the arc it links; a node and NONE for a cut; NONE and the
   * first arc for a transfer.
   */
  private final IntArrayList operations = new IntArrayList();

  /**
   * During a replay, the arc from each node to its parent, whether or not the forest has it yet.
   */
  private final int[] treeArc;

  OperationQueue(ResidualNetwork graph) {
    this.graph = graph;
    treeArc = new int[graph.nodeCount()];
    Arrays.fill(treeArc, NONE);
  }

  void logLink(int node, int arc) {
    log(node, arc);
  }

  void logCut(int node) {
    log(node, NONE);
  }

  void logTransfer(int firstArc) {
    log(NONE, firstArc);
  }

  private void log(int node, int arc) {
    operations.add(node);
    operations.add(arc);
  }

  /**
   * Empties the queue, and pushes each pseudoarc's flow along its path in O(log n) amortised time
   * per operation. Values start at 0 and gather flow, which an arc hands to the graph when it is
   * cut. Every link has its cut in the queue, so the forest ends as bare as it starts.
   *
   * <p>Most pseudoarcs carry nothing, so a link reaches the forest only once flow has to cross it.
   *
   * @param flows the net flow on each pseudoarc; the paper adds its capacity instead
   * @param used is told of every arc in the queue
   */
  void restoreAllFlows(CountedForest forest, IntToLongFunction flows, IntConsumer used, Run run) {
    int pseudoarc = 0;
    for (int position = 0; position < operations.size(); position += 2) {
      int node = operations.getInt(position);
      int arc = operations.getInt(position + 1);
      if (arc != NONE) {
        used.accept(arc);
      }
      if (node == NONE) {
        send(forest, arc, flows.applyAsLong(pseudoarc++));
      } else {
        if (arc == NONE && !forest.isRoot(node)) {
          graph.push(treeArc[node], forest.cut(node));
        }
        treeArc[node] = arc;
      }
      run.work(1);
    }
    operations.clear();
  }

  private void send(CountedForest forest, int firstArc, long flow) {
    if (flow == 0) {
      return;
    }
    int second = graph.head(firstArc);
    for (int root = forest.root(second); treeArc[root] != NONE; root = forest.root(root)) {
      forest.link(root, graph.head(treeArc[root]), 0);
    }
    graph.push(firstArc, flow);
    forest.add(second, flow);
  }
}
