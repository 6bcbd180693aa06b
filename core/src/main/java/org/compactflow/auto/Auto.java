package org.compactflow.auto;

import org.compactflow.Algorithm;
import org.compactflow.ResidualGraph;
import org.compactflow.Run;
import org.compactflow.eibfs.Adoption;
import org.compactflow.eibfs.IncrementalSearch;
import org.compactflow.eibfs.Neighbours;
import org.compactflow.pseudoflow.Hochbaum;
import org.compactflow.separation.SeparatingSolver;

/**
 * Runs EIBFS on the {@link Kinds kinds of network} that suit it, and pseudoflow on the rest. If
 * EIBFS overruns a budget of work, pseudoflow takes over its state and finishes. Where many arcs
 * are abundant, a {@link Contraction} goes first, and leaves EIBFS little but to find the cut. So
 * do {@link LocalPushes} where one side is {@link Scarcity scarce}.
 */
public final class Auto extends SeparatingSolver {
  /**
   * How often EIBFS may look at each arc before the choice counts as a mistake. On images, meshes
   * and maps it needs up to about 10.
   */
  private static final long SCANS_PER_ARC = 32;

  /** A contracted network must be this many times smaller, so that a wrong guess costs little. */
  private static final int NODES_PER_GROUP = 4;

  private static final SeparatingSolver PSEUDOFLOW = new Hochbaum(true, false);

  /** For {@link java.util.ServiceLoader}. */
  public Auto() {}

  /** Returns the algorithm named {@code auto}. */
  public static Algorithm algorithm() {
    return Algorithm.of("auto", "O(n^2 m)", new Auto());
  }

  @Override
  public int[] separate(ResidualGraph graph, long[] excess, Run run) {
    Kinds kinds = new Kinds(graph, excess);
    if (contracts(graph, excess, kinds.abundantWidth(), run) || kinds.suitsEibfs()) {
      settleNearby(graph, excess, kinds, run);
      IncrementalSearch search = new IncrementalSearch(graph, excess, Adoption.LAZY, run);
      boolean done = search.separate(SCANS_PER_ARC * graph.arcCount());
      run.count("handovers", done ? 0 : 1);
      if (done) {
        return search.sides();
      }
    }
    return PSEUDOFLOW.separate(graph, excess, run);
  }

  /** Moves the flow that needs no forest. */
  private static void settleNearby(ResidualGraph graph, long[] excess, Kinds kinds, Run run) {
    // Along the wide one-way arcs of a closure, local pushes cost more than they save.
    int sign = kinds.hasTwoWayOrUnitArcs() ? Scarcity.sign(graph, excess) : 0;
    if (sign == 0 || kinds.hasUnitArcs()) {
      new Neighbours(graph, excess).settleAll(run);
    }
    if (sign != 0) {
      new LocalPushes(graph, excess, sign).settleAll(run);
    }
  }

  /** Returns whether contracting the two-way arcs of some width, unless 0, has moved the flow. */
  private static boolean contracts(ResidualGraph graph, long[] excess, long width, Run run) {
    if (width == 0) {
      return false;
    }
    Groups groups = new Groups(graph, width, run);
    boolean moved =
        groups.count() <= graph.nodeCount() / NODES_PER_GROUP
            && new Contraction(graph, excess, groups, run).moveFlow(PSEUDOFLOW);
    run.count("contractedNodes", moved ? graph.nodeCount() - 2 - groups.count() : 0);
    return moved;
  }
}
