package org.compactflow.contract;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.compactflow.FlowNetwork;
import org.compactflow.problem.Capacity;
import org.compactflow.problem.FlowProblem;

/**
 * A random network whose capacities are c, c ± 1, 2c and c/10, for one c of any width. A solver
 * that rounds cannot tell the first three apart, and uniform capacities are never so close.
 *
 * <p>It is a line with one arc of c, and after that arcs of c + 1, just above the maximum flow.
 * Side nodes offer shortcuts that are too narrow, and a way back that closes a cycle. Flow that
 * takes it fills the line. A quarter of the networks mix all five capacities, and have chords
 * anywhere.
 */
public final class NearTies {
  private record Arc(int tail, int head, BigInteger capacity) {}

  private final int nodes;
  private final int sink;
  private final List<Arc> arcs = new ArrayList<>();

  /** Draws a network of 6 to {@code maxNodes} nodes, with a c of so many bits. */
  public NearTies(long seed, int maxNodes, int bits) {
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    nodes = 6 + random.nextInt(maxNodes - 5);
    BigInteger c =
        random.nextInt(4) == 0
            ? BigInteger.ONE.shiftLeft(bits).subtract(BigInteger.ONE)
            : new BigInteger(random.nextBoolean() ? bits : 0, random).setBit(bits - 1);
    BigInteger above = c.add(BigInteger.ONE);
    BigInteger twice = c.shiftLeft(1);
    BigInteger tenth = c.divide(BigInteger.TEN);
    List<BigInteger> all = List.of(c, above, c.subtract(BigInteger.ONE), twice, tenth);
    boolean mixed = random.nextInt(4) == 0;
    UnaryOperator<BigInteger> usually =
        usual -> mixed || random.nextInt(16) == 0 ? all.get(random.nextInt(all.size())) : usual;

    // The line ends at the sink, and the side nodes are numbered after it.
    sink = nodes - 1 - random.nextInt(1, nodes / 3);
    arcs.add(new Arc(0, 1, twice));
    arcs.add(new Arc(1, 2, c));
    for (int node = 2; node < sink - 1; node++) {
      arcs.add(new Arc(node, node + 1, mixed ? usually.apply(above) : above));
    }
    arcs.add(new Arc(sink - 1, sink, twice));
    for (int side = sink + 1; side < nodes; side++) {
      int fork = random.nextInt(2, sink);
      arcs.add(new Arc(fork, side, usually.apply(above)));
      arcs.add(new Arc(side, Math.max(2, fork - random.nextInt(1, 4)), usually.apply(tenth)));
      arcs.add(new Arc(side, random.nextInt(fork, sink), usually.apply(tenth)));
    }
    for (int chords = mixed ? random.nextInt(nodes) : 0; chords > 0; chords--) {
      arcs.add(new Arc(random.nextInt(nodes), random.nextInt(nodes), usually.apply(above)));
    }
  }

  /** Returns the network for a {@code long} solver. It needs a c of at most 62 bits. */
  public Instance instance() {
    FlowNetwork.Builder builder = FlowNetwork.builder(nodes);
    arcs.forEach(arc -> builder.addArc(arc.tail(), arc.head(), arc.capacity().longValueExact()));
    return new Instance(builder.build(), 0, sink);
  }

  /** Returns the network as a problem, with the last digits of each capacity after the point. */
  public FlowProblem problem(int fractionDigits) {
    FlowProblem.Builder builder = FlowProblem.numbered(nodes);
    for (Arc arc : arcs) {
      builder.addArc(
          arc.tail(), arc.head(), Capacity.of(new BigDecimal(arc.capacity(), fractionDigits)));
    }
    return builder.source("1").sink(Integer.toString(sink + 1)).build();
  }
}
