/** Blocking flows on dynamic trees, with abundant arcs at length 0. No API. */
package org.compactflow.dyntrees.zerolength;
