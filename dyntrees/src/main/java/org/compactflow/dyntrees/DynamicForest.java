package org.compactflow.dyntrees;

/**
 * Rooted trees over the nodes {@code 0 .. n - 1}, each of which starts alone. Every node but a root
 * has a non-negative <em>value</em>, which belongs to the edge to its parent. The <em>path</em> of
 * a node is the node and its ancestors, without the root.
 *
 * <p>A call that breaks a stated condition throws {@link IllegalArgumentException} and changes
 * nothing. Forests are not safe to share between threads.
 */
public interface DynamicForest {
  /** The parent of a root. */
  int NONE = -1;

  /** Makes a root the child of a node in another tree, with a non-negative value. */
  void link(int root, int parent, long value);

  /** Parts a node that is no root from its parent, and returns the value it had. */
  long cut(int node);

  /** Returns the root of a node's tree. */
  int root(int node);

  /** Returns the parent of a node, or {@link #NONE}. */
  int parent(int node);

  /** Returns the number of nodes in a node's whole tree. */
  int size(int node);

  /** Returns the value of a node that is no root. */
  long value(int node);

  /**
   * Returns the node of least value on the path of a node that is no root. Of several, it returns
   * the one nearest the root.
   */
  int findMin(int node);

  /**
   * Adds to every value on a node's path, which is empty for a root. No value may become negative.
   * The caller also keeps them within a {@code long}, which is not checked.
   */
  void add(int node, long amount);

  /**
   * Returns the elementary steps taken so far, in the implementation's own unit. Solvers ask before
   * each operation and report the steps as work, so keep it cheap.
   */
  default long steps() {
    return 0;
  }
}
