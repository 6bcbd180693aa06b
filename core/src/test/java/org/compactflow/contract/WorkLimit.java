package org.compactflow.contract;

import org.compactflow.FlowNetwork;
import org.compactflow.SolveListener;

/**
 * Under the property {@code compactflow.limitWork}, cancels a run that takes far more steps than
 * any built-in solver. Mutation testing sets it: a mutant that loops then fails at once, where a
 * timeout would cost seconds and a new JVM.
 */
class WorkLimit implements SolveListener {
  private static final boolean ON = Boolean.getBoolean("compactflow.limitWork");

  /** A run asks once per phase, and once in some 16,000 steps. */
  private long questionsLeft;

  WorkLimit(FlowNetwork network) {
    questionsLeft = 1200 + (long) network.nodeCount() * network.arcCount() / 125;
  }

  @Override
  public boolean cancelled() {
    return ON && --questionsLeft < 0;
  }
}
