package org.compactflow.problem;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.compactflow.MaxFlow;
import org.compactflow.MaxFlowSolver;
import org.compactflow.NotCertifiedException;
import org.compactflow.SolveListener;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WrongSolverTest {
  /** On the path 1, 2, 3 with capacities 5 and 3. The first flow is maximum, but to node 2. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1 | 5 | 5 | 0 | node 2 receives 5 but sends 0",
        "2 | 5 | 5 | 5 | arc 1 (2 -> 3) carries 5, outside 0..3",
        "2 | 4 | 3 | 3 | the stated value is 4, but the sink receives 3",
        "2 | 2 | 2 | 2 | not maximum"
      })
  void aPlainProblemRefusesAWrongFlowInItsOwnTerms(
      int sink, long value, long first, long second, String fault) {
    FlowProblem.Builder path = FlowProblem.numbered(3);
    path.addArc(0, 1, Capacity.of(5));
    path.addArc(1, 2, Capacity.of(3));
    path.source("1");
    path.sink("3");
    MaxFlowSolver wrong =
        (network, source, askedSink, listener) ->
            MaxFlow.of(network, source, sink, value, new long[] {first, second}, Map.of());
    assertThatThrownBy(() -> path.build().maxFlow(wrong, SolveListener.NONE).certify())
        .isInstanceOf(NotCertifiedException.class)
        .hasMessageStartingWith(fault);
  }
}
