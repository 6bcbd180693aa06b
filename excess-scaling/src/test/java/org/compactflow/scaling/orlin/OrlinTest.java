package org.compactflow.scaling.orlin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.compactflow.FlowNetwork;
import org.compactflow.MaxFlow;
import org.compactflow.MaxFlowSolver;
import org.compactflow.NotCertifiedException;
import org.compactflow.SolveListener;
import org.compactflow.contract.Instance;
import org.compactflow.contract.SolverContract;
import org.compactflow.dyntrees.LinkCutForest;
import org.compactflow.io.NetworkReader;
import org.compactflow.problem.Capacity;
import org.compactflow.problem.FlowProblem;
import org.compactflow.problem.Solution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OrlinTest extends SolverContract {
  @Override
  protected List<String> specs() {
    return List.of("orlin", "orlin:inner=fifo");
  }

  /** Draws capacities of few scales far apart, or of any width up to a bound. */
  private static FlowProblem wide(long seed, int bits) {
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    int nodes = 3 + random.nextInt(40);
    int step = random.nextBoolean() ? 1 : bits / 6;
    FlowProblem.Builder builder = FlowProblem.numbered(nodes);
    for (int arc = nodes * (2 + random.nextInt(4)); arc > 0; arc--) {
      int width = bits - random.nextInt(bits / step) * step;
      builder.addArc(
          arc % 7 == 0 ? 0 : random.nextInt(nodes),
          arc % 7 == 1 ? nodes - 1 : random.nextInt(nodes),
          Capacity.of(new BigDecimal(new BigInteger(width, random))));
    }
    return builder.source("1").sink(Integer.toString(nodes)).build();
  }

  @Property(tries = 150, seed = "1")
  void isRightInOneRunAtAnyWidth(@ForAll long seed, @ForAll boolean always, @ForAll boolean paper) {
    MaxFlowSolver orlin =
        MaxFlowSolver.named(
            "orlin:check=on" + (always ? ",compaction=always" : "") + (paper ? ",abundant=2" : ""));
    for (int bits : new int[] {90, 1200}) {
      FlowProblem problem = wide(seed, bits);
      Solution solution = problem.solve(orlin);
      assertThat(solution.value()).isEqualTo(problem.solve(MaxFlowSolver.fastest()).value());
      assertThat(solution.stats()).containsEntry("solverRuns", 1L);
      assertThat(solution.stats().get("criticalNodes")).isLessThan(3L * problem.arcCount());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"near-ties.max", "near-ties-small.max"})
  void aCycleOfTheInnerFlowOverfillsNoArcJustAboveTheGap(String file) throws IOException {
    try (InputStream in = OrlinTest.class.getResourceAsStream(file)) {
      FlowProblem problem = new NetworkReader().read(in, file);
      for (String spec : List.of("orlin", "orlin:inner=auto", "orlin:inner=fifo")) {
        Solution flow = problem.maxFlow(MaxFlowSolver.named(spec), SolveListener.NONE);
        flow.certify();
        assertThat(flow.value()).isEqualByComparingTo("1e30");
      }
    }
  }

  @Test
  void theThreeCasesPartAtTheRootsOfM() {
    assertThat(IntStream.of(0, 40, 41, 512, 513).map(c -> ImprovementPhases.caseOf(c, 65_536)))
        .containsExactly(3, 3, 2, 2, 1);
    assertThat(ImprovementPhases.caseOf(10, 1000)).isEqualTo(2);
  }

  @Test
  void reportsARowPerPhaseAndTheirSums() {
    Instance instance = Instance.layered(1, 8, 20);
    MaxFlowSolver orlin = MaxFlowSolver.named("orlin");
    Map<String, Long> stats = instance.solvedBy(orlin).stats();
    List<Map<String, Long>> rows = instance.phasesOf(orlin);
    assertThat(rows).hasSize(1);
    assertThat(rows.get(0))
        .containsEntry("case", 1L)
        .containsEntry("criticalNodes", stats.get("criticalNodes"))
        .containsEntry("keptNodes", 162 - stats.get("contractedNodes"));
    assertThat(stats).containsEntry("improvementPhases", 1L).containsEntry("treeOperations", 0L);
    assertThat(stats.get("innerTreeOperations")).isPositive();
    assertThat(stats.get("updateSteps")).isPositive();
    assertThat(stats.get("arcScans")).isPositive();
  }

  /** 100 paths of two arcs, some far out of balance. m^(1/3) is 5.8, and m^(9/16) is 19.7. */
  @Test
  void theOptionsChooseWhatIsKept() {
    assertThat(firstPhase("orlin", 5)).containsEntry("case", 3L).containsEntry("keptNodes", 13L);
    assertThat(firstPhase("orlin", 6)).containsEntry("case", 2L).containsEntry("keptNodes", 8L);
    assertThat(firstPhase("orlin", 20)).containsEntry("case", 1L).containsEntry("keptNodes", 102L);
    assertThat(firstPhase("orlin:compaction=always", 20))
        .containsEntry("keptNodes", 22L)
        .containsEntry("pseudoarcs", 80L);
  }

  private static Map<String, Long> firstPhase(String spec, int unbalanced) {
    FlowNetwork.Builder builder = FlowNetwork.builder(2);
    for (int path = 0; path < 100; path++) {
      int middle = builder.addNode();
      builder.addArc(0, middle, 1L << 40);
      builder.addArc(middle, 1, path < unbalanced ? 1L << 41 : (1L << 40) + path);
    }
    return new Instance(builder.build(), 0, 1).phasesOf(MaxFlowSolver.named(spec)).get(0);
  }

  /** 100 paths, of which some contract into the source. A 16th of the 102 nodes is 6. */
  @Test
  void theInputItselfIsSolvedIfLittleContractsAndNothingRounds() {
    assertThat(contracted(5, 10)).isZero();
    assertThat(contracted(6, 10)).isEqualTo(6);
    assertThat(contracted(5, 54)).isEqualTo(5);
  }

  private static long contracted(int abundant, int bits) {
    FlowNetwork.Builder builder = FlowNetwork.builder(2);
    for (int path = 0; path < 100; path++) {
      int middle = builder.addNode();
      builder.addArc(0, middle, 1L << (bits + (path < abundant ? 8 : 1)));
      builder.addArc(middle, 1, 1L << bits);
    }
    Instance instance = new Instance(builder.build(), 0, 1);
    return instance.phasesOf(MaxFlowSolver.named("orlin")).get(0).get("contractedNodes");
  }

  @Test
  void aCheckChangesNoFlow() {
    Instance instance = Instance.layered(1, 8, 20);
    MaxFlow plain = instance.solvedBy(MaxFlowSolver.named("orlin"));
    MaxFlow checked = instance.solvedBy(MaxFlowSolver.named("orlin:check=on"));
    assertThat(instance.amounts(checked)).isEqualTo(instance.amounts(plain));
  }

  @Test
  void aNetworkWithoutAPathHasEveryCounterAtZero() {
    assertThat(Instance.of(3, 0, 1, 5).solvedBy(MaxFlowSolver.named("orlin")).stats())
        .containsAllEntriesOf(Map.of("improvementPhases", 0L, "keptNodes", 0L, "pseudoarcs", 0L));
  }

  @Test
  void refusesAThetaWithoutRoomAndAnUnknownInnerSolver() {
    assertThatThrownBy(() -> MaxFlowSolver.named("orlin:abundant=1.1"))
        .hasMessage("abundant has to be 1.125 or more, not 1.1");
    assertThatThrownBy(() -> MaxFlowSolver.named("orlin:inner=nobody"))
        .hasMessageContaining("unknown algorithm 'nobody'");
  }

  @Test
  void theCheckStopsAnInnerSolverThatFallsShort() {
    MaxFlowSolver idle =
        (network, source, sink, listener) ->
            MaxFlow.of(network, source, sink, 0, new long[network.arcCount()], Map.of());
    Instance instance = Instance.layered(1, 8, 20);
    Orlin orlin = new Orlin(idle, false, 2, LinkCutForest::new, true);
    assertThatThrownBy(() -> orlin.solve(instance.network(), instance.source(), instance.sink()))
        .isInstanceOf(NotCertifiedException.class);
  }
}
