package org.compactflow.dyntrees.zerolength;

import java.util.Arrays;
import org.compactflow.ResidualGraph;
import org.compactflow.Run;

/**
 * Says which arcs have length 0: the abundant ones, and their mates. All others have length 1.
 *
 * <p>An arc is <em>abundant</em> here if it and its mate together can take all excesses, or all
 * deficits, or many times what usually limits a path. At first that limit is taken to be an excess
 * or a deficit, and later the median of the arcs that the flow has filled. So "no limit" counts
 * whether it is written as the sum of all supplies or as any large number, from the second phase on
 * at the latest. The choice bears on the time alone.
 */
final class ArcLengths {
  /** An abundant arc can take so many times the usual limit, rounded down to a power of two. */
  private static final int TIMES = 32;

  private final ResidualGraph graph;
  private final Run run;
  private final boolean[] zero;

  /** Whether each arc holds its mate's residual. */
  private final boolean turnedRound;

  /** The lesser of the sum of the excesses and that of the deficits, at the start. */
  private final long mostFlow;

  /** The least width of an abundant pair of arcs. */
  private long threshold = -1;

  ArcLengths(ResidualGraph graph, long[] excess, boolean turnedRound, Run run) {
    this.turnedRound = turnedRound;
    this.graph = graph;
    this.run = run;
    zero = new boolean[graph.arcCount()];
    long supply = 0;
    long demand = 0;
    long largestExcess = 0;
    long largestDeficit = 0;
    for (long amount : excess) {
      supply += Math.max(0, amount);
      demand += Math.max(0, -amount);
      largestExcess = Math.max(largestExcess, amount);
      largestDeficit = Math.max(largestDeficit, -amount);
    }
    mostFlow = Math.min(supply, demand);
    adaptTo(Math.min(largestExcess, largestDeficit));
  }

  boolean isZero(int arc) {
    return zero[arc];
  }

  long threshold() {
    return threshold;
  }

  /** Classes the arcs anew by those that the flow has filled, if there are any, in O(m) time. */
  void adaptToFullArcs() {
    int[] countByBits = new int[Long.SIZE];
    int count = 0;
    for (int arc = 0; arc < zero.length; arc++) {
      long capacity = graph.flow(arc) + graph.residual(arc);
      if (capacity > 0 && graph.residualSign(arc, turnedRound) == 0 && isInner(arc)) {
        countByBits[Long.SIZE - 1 - Long.numberOfLeadingZeros(capacity)]++;
        count++;
      }
    }
    run.work(zero.length);
    int bits = 0;
    for (int narrower = countByBits[0]; narrower < count - narrower; ) {
      narrower += countByBits[++bits];
    }
    if (count > 0) {
      adaptTo(1L << bits);
    }
  }

  private boolean isInner(int arc) {
    return !graph.isTerminal(graph.head(arc)) && !graph.isTerminal(graph.tail(arc));
  }

  private void adaptTo(long usualLimit) {
    long rounded = Long.highestOneBit(usualLimit);
    long width = rounded > mostFlow / TIMES ? mostFlow : TIMES * rounded;
    if (width != threshold) {
      threshold = width;
      for (int arc = 0; arc < zero.length; arc++) {
        zero[arc] = graph.residual(arc) + graph.residual(graph.mate(arc)) >= width;
      }
      run.work(zero.length);
    }
  }

  /** Gives every arc length 1. */
  void makeUnit() {
    threshold = Long.MAX_VALUE;
    Arrays.fill(zero, false);
    run.work(zero.length);
  }
}
