package org.compactflow;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.compactflow.contract.Combinations;
import org.compactflow.contract.Instance;
import org.compactflow.contract.Questions;
import org.compactflow.contract.SolverContract;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CoreSolversTest extends SolverContract {
  @Override
  protected List<String> specs() {
    List<String> specs = new ArrayList<>(Algorithm.all().stream().map(Algorithm::name).toList());
    for (String rule :
        List.of("generic", "fifo", "relabel-to-front", "highest-label", "partial-augment")) {
      specs.addAll(Combinations.of(rule, "gap=on|gap=off", "global=off|frequency=0|frequency=100"));
    }
    specs.addAll(
        Combinations.of(
            "pseudoflow",
            "labels=adaptive|labels=constant",
            "direction=forward|direction=reverse"));
    return specs;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "auto",
        "eibfs",
        "partial-augment",
        "highest-label",
        "fifo",
        "dinic",
        "karzanov",
        "network-simplex",
        "ford-fulkerson",
        "fattest-path"
      })
  void solvesAPathOfAMillionNodes(String spec) {
    assertThat(Instance.path(1_000_000).solvedBy(MaxFlowSolver.named(spec)).value()).isEqualTo(3);
  }

  /** These count no single steps, but each of their paths runs along the whole line. */
  @ParameterizedTest
  @CsvSource({
    "ford-fulkerson, augmentations",
    "fattest-path, augmentations",
    "edmonds-karp, augmentations",
    "capacity-scaling, augmentations",
    "dinic, augmentations",
    "scaling-dinic, augmentations",
    "network-simplex, pivots"
  })
  void asksItsListenerAsOftenAsItsPathsDemand(String spec, String paths) {
    int size = 1000;
    Instance forward = Instance.hubBehindLine(size);
    for (Instance instance : List.of(forward, forward.reversed())) {
      Questions questions = new Questions();
      MaxFlow flow =
          MaxFlowSolver.named(spec)
              .solve(instance.network(), instance.source(), instance.sink(), questions);
      assertThat(flow.stats().get(paths) * size).isLessThanOrEqualTo(questions.stepsAccountedFor());
    }
  }
}
