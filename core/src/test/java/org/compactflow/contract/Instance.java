package org.compactflow.contract;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.compactflow.Certificate;
import org.compactflow.FlowNetwork;
import org.compactflow.MaxFlow;
import org.compactflow.MaxFlowSolver;

/** A network with its terminals, and the makers of those that tests use. */
public record Instance(FlowNetwork network, int source, int sink) {
  /** Makes a network from node 0 to the last, from triples of tail, head and capacity. */
  public static Instance of(int nodes, long... arcs) {
    FlowNetwork.Builder builder = FlowNetwork.builder(nodes);
    for (int index = 0; index < arcs.length; index += 3) {
      builder.addArc((int) arcs[index], (int) arcs[index + 1], arcs[index + 2]);
    }
    return new Instance(builder.build(), 0, nodes - 1);
  }

  /** The classic six-node network, whose maximum flow is 23. */
  public static Instance textbook() {
    return of(
        6, 0, 1, 16, 0, 2, 13, 1, 3, 12, 2, 1, 4, 2, 4, 14, 3, 2, 9, 3, 5, 20, 4, 3, 7, 4, 5, 4);
  }

  /** A path whose arcs have capacity 5, but for one of 3 in the middle. */
  public static Instance path(int nodes) {
    FlowNetwork.Builder builder = FlowNetwork.builder(nodes);
    for (int node = 1; node < nodes; node++) {
      builder.addArc(node - 1, node, node == nodes / 2 ? 3 : 5);
    }
    return new Instance(builder.build(), 0, nodes - 1);
  }

  /**
   * A line of so many wide arcs from the source to a hub, which has as many customers. Each takes 1
   * to 5, and a solver that serves them one by one takes size² steps.
   */
  public static Instance hubBehindLine(int size) {
    int sink = 2 * size + 1;
    FlowNetwork.Builder builder = FlowNetwork.builder(sink + 1);
    for (int node = 1; node <= size; node++) {
      builder.addArc(node - 1, node, 1_000_000_000);
      builder.addArc(size, size + node, 1 + node % 7);
      builder.addArc(size + node, sink, 1 + node % 5);
    }
    return new Instance(builder.build(), 0, sink);
  }

  /** Layers of {@code width} nodes, each with three arcs of 1 to 10,000 into the next. */
  public static Instance layered(long seed, int width, int layers) {
    Random random = new Random(seed);
    int sink = width * layers + 1;
    FlowNetwork.Builder builder = FlowNetwork.builder(sink + 1);
    for (int row = 1; row <= width; row++) {
      builder.addArc(0, row, 30_000);
      builder.addArc(sink - row, sink, 30_000);
    }
    for (int node = 0; node < width * (layers - 1); node++) {
      for (int arc = 0; arc < 3; arc++) {
        builder.addArc(
            1 + node,
            1 + (node / width + 1) * width + random.nextInt(width),
            1 + random.nextInt(10_000));
      }
    }
    return new Instance(builder.build(), 0, sink);
  }

  /**
   * A random multigraph with loops and zero capacities. Its arcs are short or go anywhere, and its
   * capacities are uniform or log-uniform below 2^bits.
   */
  public static Instance random(long seed, int maxNodes, int bits) {
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    int nodes = 2 + random.nextInt(maxNodes - 1);
    int reach = random.nextBoolean() ? nodes : 2 + random.nextInt(3);
    boolean uniform = random.nextInt(3) == 0;
    FlowNetwork.Builder builder = FlowNetwork.builder(nodes);
    for (int arcs = random.nextInt(nodes * (2 + random.nextInt(6))); arcs > 0; arcs--) {
      int tail = random.nextInt(nodes);
      int head = Math.floorMod(tail + random.nextInt(reach + 2) - 1, nodes);
      int width = uniform ? bits : 1 + random.nextInt(bits);
      builder.addArc(tail, head, random.nextLong() >>> (Long.SIZE - width));
    }
    int source = random.nextInt(nodes);
    int sink = (source + 1 + random.nextInt(nodes - 1)) % nodes;
    for (int arcs = random.nextInt(4); arcs > 0; arcs--) {
      builder.addArc(source, random.nextInt(nodes), random.nextLong() >>> (Long.SIZE - bits));
      builder.addArc(random.nextInt(nodes), sink, random.nextLong() >>> (Long.SIZE - bits));
    }
    return new Instance(builder.build(), source, sink);
  }

  /** Turns every arc around, and swaps the terminals. */
  public Instance reversed() {
    FlowNetwork.Builder builder = FlowNetwork.builder(network.nodeCount());
    for (int arc = 0; arc < network.arcCount(); arc++) {
      builder.addArc(network.head(arc), network.tail(arc), network.capacity(arc));
    }
    return new Instance(builder.build(), sink, source);
  }

  /** Solves and certifies. */
  public MaxFlow solvedBy(MaxFlowSolver solver) {
    MaxFlow flow = solver.solve(network, source, sink, new WorkLimit(network));
    Certificate.check(network, flow);
    return flow;
  }

  /** Solves, and returns the rows of the phases. */
  public List<Map<String, Long>> phasesOf(MaxFlowSolver solver) {
    List<Map<String, Long>> phases = new ArrayList<>();
    solver.solve(
        network,
        source,
        sink,
        new WorkLimit(network) {
          @Override
          public void phaseEnded(Map<String, Long> figures) {
            phases.add(figures);
          }
        });
    return phases;
  }

  /** Returns the flow on each arc. */
  public long[] amounts(MaxFlow flow) {
    return IntStream.range(0, network.arcCount()).mapToLong(flow::on).toArray();
  }
}
