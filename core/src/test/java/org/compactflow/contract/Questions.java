package org.compactflow.contract;

import java.util.Map;
import java.util.function.LongSupplier;
import org.compactflow.SolveListener;

/**
 * Counts how often a run asks whether it is cancelled. A run asks once in some 16,000 steps of
 * reported work, and only once for a larger lump, so work that is reported late earns no questions.
 */
public final class Questions implements SolveListener {
  /** The most steps that a solver may take for each question: four times what a run allows. */
  public static final long STEPS_PER_QUESTION = 1 << 16;

  private final LongSupplier steps;
  private long asked;
  private long stepsAtLastQuestion;
  private long longestStretch;

  /** Only counts. */
  public Questions() {
    this(() -> 0);
  }

  /** Also watches a count of steps that can be read during the run, and starts at 0. */
  public Questions(LongSupplier steps) {
    this.steps = steps;
  }

  @Override
  public boolean cancelled() {
    asked++;
    longestStretch = longestStretch();
    stepsAtLastQuestion = steps.getAsLong();
    return false;
  }

  /** The question at the end of a phase stands for no work. */
  @Override
  public void phaseEnded(Map<String, Long> figures) {
    asked--;
  }

  /** Returns the most steps that the questions so far can account for. */
  public long stepsAccountedFor() {
    return asked * STEPS_PER_QUESTION;
  }

  /** Returns the most watched steps between two questions, or since the last. */
  public long longestStretch() {
    return Math.max(longestStretch, steps.getAsLong() - stepsAtLastQuestion);
  }
}
