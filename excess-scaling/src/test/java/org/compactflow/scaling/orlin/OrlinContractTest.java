package org.compactflow.scaling.orlin;

import java.util.ArrayList;
import java.util.List;
import org.compactflow.contract.Combinations;
import org.compactflow.contract.SolverContract;
import org.junit.jupiter.api.Tag;

@Tag("slow")
@net.jqwik.api.Tag("slow")
class OrlinContractTest extends SolverContract {
  @Override
  protected List<String> specs() {
    List<String> specs =
        new ArrayList<>(
            Combinations.of(
                "orlin",
                "check=on",
                "compaction=paper|compaction=always",
                "abundant=1.125|abundant=2|abundant=1e30",
                "forest=link-cut|forest=naive"));
    specs.addAll(
        Combinations.of(
            "orlin",
            "inner=goldberg-rao|inner=excess-scaling|inner=dual-label|inner=auto|inner=fifo"
                + "|inner=orlin",
            "compaction=paper|compaction=always"));
    return specs;
  }
}
