package org.outtree.internal.find;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.outtree.graph.Digraph;
import org.outtree.pattern.Pattern;

/**
 * A find question as engines see it. The direction is applied to the graph, and conditions, a fixed
 * root and nodes taken by earlier copies have become sets of allowed graph nodes.
 */
public final class FindProblem {
  private final Digraph graph;
  private final Pattern pattern;
  private final @Nullable BitSet[] allowed;

  /** Makes a problem in which any graph node may play any pattern node. */
  public FindProblem(Digraph graph, Pattern pattern) {
    this(graph, pattern, new BitSet[pattern.size()]);
  }

  /** Makes a problem with a set for each pattern node, or null for all. Sets may be shared. */
  public FindProblem(Digraph graph, Pattern pattern, @Nullable BitSet[] allowed) {
    this.graph = graph;
    this.pattern = pattern;
    this.allowed = allowed;
  }

  public Digraph graph() {
    return graph;
  }

  public Pattern pattern() {
    return pattern;
  }

  /** Returns the graph nodes that may play a pattern node, or null for all. Do not change it. */
  public @Nullable BitSet allowed(int patternNode) {
    return allowed[patternNode];
  }

  /** Returns this problem with one pattern node's set replaced. */
  public FindProblem withAllowed(int patternNode, BitSet nodes) {
    @Nullable BitSet[] changed = allowed.clone();
    changed[patternNode] = nodes;
    return new FindProblem(graph, pattern, changed);
  }
}
