package org.compactflow.named;

import java.util.ArrayList;
import java.util.List;
import org.compactflow.Algorithm;
import org.compactflow.AlgorithmProvider;
import org.compactflow.augmenting.AugmentingPaths;
import org.compactflow.auto.Auto;
import org.compactflow.eibfs.Eibfs;
import org.compactflow.elimination.EliminatingSolver;
import org.compactflow.pseudoflow.Hochbaum;
import org.compactflow.pushrelabel.PushRelabel;
import org.compactflow.simplex.NetworkSimplex;
import org.compactflow.waves.Karzanov;

/** The algorithms that need no other module. */
public final class CoreAlgorithms implements AlgorithmProvider {
  /** For {@link java.util.ServiceLoader}. */
  public CoreAlgorithms() {}

  @Override
  public List<Algorithm> algorithms() {
    List<Algorithm> all = new ArrayList<>(PushRelabel.algorithms());
    all.addAll(AugmentingPaths.algorithms());
    all.add(Auto.algorithm());
    all.add(Hochbaum.algorithm());
    all.add(EliminatingSolver.algorithm());
    all.add(Eibfs.algorithm());
    all.add(Karzanov.algorithm());
    all.add(NetworkSimplex.algorithm());
    return all;
  }
}
