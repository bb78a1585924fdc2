package org.outtree.internal.structure;

/** Union-find with path halving, in which the caller picks each set's representative. */
public final class DisjointSets {
  private final int[] link;

  public DisjointSets(int size) {
    link = new int[size];
    reset();
  }

  /** Puts every element into a set of its own. */
  public void reset() {
    for (int i = 0; i < link.length; i++) {
      link[i] = i;
    }
  }

  public int find(int element) {
    int at = element;
    while (link[at] != at) {
      link[at] = link[link[at]];
      at = link[at];
    }
    return at;
  }

  /** Merges two sets, under the representative of the second. */
  public void merge(int element, int into) {
    link[find(element)] = find(into);
  }
}
