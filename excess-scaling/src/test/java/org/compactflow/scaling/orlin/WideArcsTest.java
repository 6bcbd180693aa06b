package org.compactflow.scaling.orlin;

import static org.assertj.core.api.Assertions.assertThat;

import org.compactflow.MaxFlowSolver;
import org.compactflow.problem.Capacity;
import org.compactflow.problem.FlowProblem;
import org.compactflow.problem.Solution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Arcs that are abundant in a user's problem are still abundant when they reach the solver. */
class WideArcsTest {
  private static final int LINE = 200;

  /** A line of wide arcs from the source to the node "hub". */
  private static FlowProblem.Builder line(String width) {
    FlowProblem.Builder builder = FlowProblem.builder();
    for (int node = 0; node < LINE; node++) {
      builder.addArc("v" + node, node + 1 < LINE ? "v" + (node + 1) : "hub", Capacity.parse(width));
    }
    return builder.source("v0");
  }

  /** Checks the value, and that all compact networks together are far smaller than the line. */
  private static void expectCompacted(String value, FlowProblem.Builder problem, String theta) {
    Solution solution =
        problem.sink("t").build().solve(MaxFlowSolver.named("orlin:check=on,abundant=" + theta));
    assertThat(solution.value()).isEqualByComparingTo(value);
    assertThat(solution.stats().get("keptNodes")).isBetween(2L, LINE / 10L);
  }

  @ParameterizedTest
  @CsvSource({
    "inf, 8, 1.125",
    "inf, 8, 2",
    "inf, 0.8, 1e30",
    "inf, 8e40, 1.125",
    "0.9, 0.8, 1.125",
    "1e12, 0.8, 2",
    "1e300, 0.8, 1e30"
  })
  void whenTheSinksCutIsTheFirstGap(String width, String demand, String theta) {
    FlowProblem.Builder problem = line(width);
    problem.addArc("hub", "t", Capacity.parse(demand));
    expectCompacted(demand, problem, theta);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1.125", "2", "1e30"})
  void whenBothTerminalsHaveInfiniteArcs(String theta) {
    FlowProblem.Builder problem = line("inf");
    problem.addArc("hub", "gate", Capacity.of(1000));
    problem.addArc("gate", "t", Capacity.INFINITE);
    expectCompacted("1000", problem, theta);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1.125", "2", "1e30"})
  void inBothRunsThatALowerBoundTakes(String theta) {
    FlowProblem.Builder problem = line("inf");
    problem.addArc("hub", "t", Capacity.of(3), Capacity.of(8));
    expectCompacted("8", problem, theta);
  }
}
