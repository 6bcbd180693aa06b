/** Ties a forest to the run of a solver, which counts its work. No API. */
package org.compactflow.dyntrees.counting;
