package org.compactflow.dyntrees.named;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.compactflow.MaxFlowSolver;
import org.compactflow.contract.Instance;
import org.compactflow.contract.Questions;
import org.compactflow.dyntrees.DynamicForest;
import org.compactflow.dyntrees.NaiveForest;
import org.compactflow.dyntrees.binary.GoldbergRao;
import org.compactflow.dyntrees.solvers.TreeSolvers;
import org.compactflow.dyntrees.zerolength.ZeroLength;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ForestWorkTest {
  static Stream<Function<IntFunction<DynamicForest>, MaxFlowSolver>> blockingFlows() {
    return Stream.of(TreeSolvers::sleatorTarjan, GoldbergRao::new, ZeroLength::new);
  }

  @ParameterizedTest
  @MethodSource("blockingFlows")
  void noLongStretchOfTreeStepsPassesWithoutAQuestion(
      Function<IntFunction<DynamicForest>, MaxFlowSolver> maker) {
    Instance instance = Instance.hubBehindLine(1000).reversed();
    DynamicForest forest = new NaiveForest(instance.network().nodeCount());
    Questions questions = new Questions(forest::steps);
    maker
        .apply(nodes -> forest)
        .solve(instance.network(), instance.source(), instance.sink(), questions);
    assertThat(forest.steps()).isGreaterThan(4 * Questions.STEPS_PER_QUESTION);
    assertThat(questions.longestStretch()).isLessThan(Questions.STEPS_PER_QUESTION);
  }
}
