package org.compactflow.compact;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import org.compactflow.ResidualGraph;
import org.compactflow.ResidualNetwork;
import org.compactflow.Run;
import org.compactflow.compact.transfer.Pseudoarcs;

/**
 * The compact network G_C of a round: the nodes of V_C under numbers of their own, copies of the
 * arcs between them, and pseudoarcs. It is valid until its {@link Compactor} restores the flow, and
 * its arrays serve the next round too.
 */
public final class CompactNetwork implements ResidualNetwork {
  /** What {@link #originalArc} returns for a pseudoarc or its mate. */
  public static final int PSEUDOARC = -1;

  private final ResidualGraph graph;

  /** Between the numbers of the graph and those of this network. */
  private final int[] originalNode;

  private final int[] compactNode;
  private final int[] compactArc;
  private int[] originalArc = {};

  /** Where each pseudoarc's mate lies. Its residual is the pseudoarc's net flow. */
  private int[] pseudoarcMate = {};

  private int nodeCount;
  private int source;
  private int sink;
  private final int[] first;

  /** While building: first the number of a node's pseudoarc ends, then where the next one goes. */
  private final int[] free;

  private int[] head = {};
  private int[] mate = {};
  private long[] residual = {};

  CompactNetwork(ResidualGraph graph) {
    this.graph = graph;
    originalNode = new int[graph.nodeCount()];
    compactNode = new int[graph.nodeCount()];
    compactArc = new int[graph.arcCount()];
    first = new int[graph.nodeCount() + 1];
    free = new int[graph.nodeCount()];
  }

  /** Step 3 of Algorithm 1. */
  void assemble(CompactNodes nodes, Sides sides, Pseudoarcs pseudoarcs, Run run) {
    int arcsOfNodes = numberNodes(nodes);
    makeRoom(
        Math.addExact(arcsOfNodes, Math.multiplyExact(2, pseudoarcs.size())), pseudoarcs.size());
    Arrays.fill(free, 0, nodeCount, 0);
    for (int pseudoarc = 0; pseudoarc < pseudoarcs.size(); pseudoarc++) {
      free[compactNode[pseudoarcs.tail(pseudoarc)]]++;
      free[compactNode[pseudoarcs.head(pseudoarc)]]++;
    }
    for (int node = 0; node < nodeCount; node++) {
      int end = sides.uses(originalNode[node]) ? copyArcs(node, nodes, sides) : first[node];
      first[node + 1] = end + free[node];
      free[node] = end;
    }
    for (int pseudoarc = 0; pseudoarc < pseudoarcs.size(); pseudoarc++) {
      int from = compactNode[pseudoarcs.tail(pseudoarc)];
      int to = compactNode[pseudoarcs.head(pseudoarc)];
      int out = free[from]++;
      int back = free[to]++;
      set(out, to, pseudoarcs.capacity(pseudoarc), PSEUDOARC);
      set(back, from, 0, PSEUDOARC);
      pair(out, back);
      pseudoarcMate[pseudoarc] = back;
    }
    run.work((long) graph.nodeCount() + arcsOfNodes + pseudoarcs.size());
  }

  /** Returns how many arcs leave the nodes of V_C. */
  private int numberNodes(CompactNodes nodes) {
    int arcs = 0;
    nodeCount = 0;
    for (int node = 0; node < graph.nodeCount(); node++) {
      if (nodes.contains(node)) {
        compactNode[node] = nodeCount;
        originalNode[nodeCount++] = node;
        arcs += graph.endArc(node) - graph.firstArc(node);
      }
    }
    source = compactNode[graph.source()];
    sink = compactNode[graph.sink()];
    return arcs;
  }

  private void makeRoom(int arcs, int pseudoarcs) {
    head = IntArrays.grow(head, arcs, 0);
    mate = IntArrays.grow(mate, arcs, 0);
    originalArc = IntArrays.grow(originalArc, arcs, 0);
    residual = LongArrays.grow(residual, arcs, 0);
    pseudoarcMate = IntArrays.grow(pseudoarcMate, pseudoarcs, 0);
  }

  /** Copies a node's arcs within V_C and its side, and returns the position after them. */
  private int copyArcs(int node, CompactNodes nodes, Sides sides) {
    int tail = originalNode[node];
    int copy = first[node];
    for (int arc = graph.firstArc(tail), end = graph.endArc(tail); arc < end; arc++) {
      int to = graph.head(arc);
      if (nodes.contains(to) && sides.joins(tail, to)) {
        set(copy, compactNode[to], graph.residual(arc), arc);
        if (to < tail) {
          pair(copy, compactArc[graph.mate(arc)]);
        } else {
          compactArc[arc] = copy;
        }
        copy++;
      }
    }
    return copy;
  }

  private void set(int arc, int to, long amount, int original) {
    head[arc] = to;
    residual[arc] = amount;
    originalArc[arc] = original;
  }

  private void pair(int out, int back) {
    mate[out] = back;
    mate[back] = out;
  }

  /** Hands the flow on the copied arcs to the graph. No pseudoarc runs over one of them. */
  void restoreCopiedArcs() {
    for (int arc = 0, end = arcCount(); arc < end; arc++) {
      int original = originalArc[arc];
      if (original != PSEUDOARC && residual[arc] < graph.residual(original)) {
        graph.push(original, graph.residual(original) - residual[arc]);
      }
    }
  }

  long flowOnPseudoarc(int pseudoarc) {
    return residual[pseudoarcMate[pseudoarc]];
  }

  /** Returns the node of the residual graph that a node stands for. */
  public int originalNode(int node) {
    return originalNode[node];
  }

  /** Returns the arc of the residual graph that an arc is a copy of, or {@link #PSEUDOARC}. */
  public int originalArc(int arc) {
    return originalArc[arc];
  }

  @Override
  public int nodeCount() {
    return nodeCount;
  }

  @Override
  public int arcCount() {
    return first[nodeCount];
  }

  @Override
  public int source() {
    return source;
  }

  @Override
  public int sink() {
    return sink;
  }

  @Override
  public int firstArc(int node) {
    return first[node];
  }

  @Override
  public int endArc(int node) {
    return first[node + 1];
  }

  @Override
  public int head(int arc) {
    return head[arc];
  }

  @Override
  public int mate(int arc) {
    return mate[arc];
  }

  @Override
  public long residual(int arc) {
    return residual[arc];
  }

  @Override
  public void push(int arc, long amount) {
    residual[arc] -= amount;
    residual[mate[arc]] += amount;
  }
}
