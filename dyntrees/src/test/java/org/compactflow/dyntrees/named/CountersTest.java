package org.compactflow.dyntrees.named;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Proxy;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.compactflow.MaxFlowSolver;
import org.compactflow.contract.Instance;
import org.compactflow.dyntrees.DynamicForest;
import org.compactflow.dyntrees.LinkCutForest;
import org.compactflow.dyntrees.binary.GoldbergRao;
import org.compactflow.dyntrees.solvers.TreeSolvers;
import org.compactflow.dyntrees.zerolength.ZeroLength;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CountersTest {
  static Stream<Function<IntFunction<DynamicForest>, MaxFlowSolver>> solvers() {
    return Stream.of(
        TreeSolvers::sleatorTarjan, TreeSolvers::goldbergTarjan, GoldbergRao::new, ZeroLength::new);
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void countWhatTheForestIsAsked(Function<IntFunction<DynamicForest>, MaxFlowSolver> maker) {
    Instance instance = Instance.layered(1, 4, 12);
    DynamicForest forest = new LinkCutForest(instance.network().nodeCount());
    Map<String, Long> calls = new HashMap<>();
    Map<String, Long> stats =
        instance.solvedBy(maker.apply(nodes -> watched(forest, calls))).stats();
    calls.remove("parent");
    calls.remove("steps");
    assertThat(stats)
        .containsEntry("treeOperations", calls.values().stream().mapToLong(count -> count).sum())
        .containsEntry("links", calls.get("link"))
        .containsEntry("links", calls.get("cut"))
        .containsEntry("treeSteps", forest.steps());
  }

  private static DynamicForest watched(DynamicForest forest, Map<String, Long> calls) {
    return (DynamicForest)
        Proxy.newProxyInstance(
            DynamicForest.class.getClassLoader(),
            new Class<?>[] {DynamicForest.class},
            (proxy, method, arguments) -> {
              calls.merge(method.getName(), 1L, Long::sum);
              return method.invoke(forest, arguments);
            });
  }
}
