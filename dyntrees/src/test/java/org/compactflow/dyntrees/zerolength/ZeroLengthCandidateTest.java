package org.compactflow.dyntrees.zerolength;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.compactflow.Certificate;
import org.compactflow.MaxFlow;
import org.compactflow.MaxFlowSolver;
import org.compactflow.MinCut;
import org.compactflow.ResidualGraph;
import org.compactflow.Run;
import org.compactflow.contract.Instance;
import org.compactflow.separation.SeparatingSolver;
import org.junit.jupiter.api.Test;

class ZeroLengthCandidateTest {
  private static final MaxFlowSolver ALONE = MaxFlowSolver.named("zero-length");
  private static final MaxFlowSolver HELPED =
      new SeparatingSolver() {
        @Override
        public int[] separate(ResidualGraph graph, long[] excess, Run run) {
          return new ZeroLengthCandidate().separate(graph, excess, run);
        }
      };

  @Property(tries = 60, seed = "1")
  void findsTheCutThatThePhasesAloneDo(@ForAll long seed) {
    Instance instance = Instance.layered(seed, 8, 60);
    MaxFlow truth = instance.solvedBy(ALONE);
    assertThat(instance.solvedBy(HELPED).value()).isEqualTo(truth.value());
    MinCut cut = HELPED.minCut(instance.network(), 0, instance.sink());
    Certificate.check(instance.network(), cut);
    assertThat(cut.cut().sourceSide()).isEqualTo(truth.cutNearestSink().sourceSide());
  }

  @Test
  void pseudoflowTakesOverFromPhasesThatFindLittle() {
    Instance instance = Instance.layered(1, 32, 300);
    Map<String, Long> helped = instance.solvedBy(HELPED).stats();
    assertThat(helped.get("mergers")).isPositive();
    assertThat(helped.get("phases")).isLessThan(instance.solvedBy(ALONE).stats().get("phases"));
  }

  @Test
  void phasesThatEndSoonGetNoHelp() {
    assertThat(Instance.hubBehindLine(100).solvedBy(HELPED).stats())
        .containsEntry("phases", 1L)
        .doesNotContainKey("mergers");
  }
}
