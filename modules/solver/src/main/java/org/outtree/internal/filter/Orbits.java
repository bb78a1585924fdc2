package org.outtree.internal.filter;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.outtree.internal.find.FindProblem;
import org.outtree.internal.run.Meter;
import org.outtree.pattern.Pattern;

/**
 * The pattern with its symmetry folded away. Two pattern nodes have one shape if their subtrees are
 * isomorphic, allowed sets included, and lie in one orbit if their parents do too. The orbits form
 * a tree: orbit 0 is the root's, a parent comes before its children, and siblings are numbered in a
 * row.
 */
public final class Orbits {
  private final int[] shape;
  private final int[] orbit;
  private final int[] example;
  private final int[] siblings;
  private final int[] childStart;
  private final Pattern pattern;
  private final int count;

  public Orbits(FindProblem problem, Meter meter) {
    pattern = problem.pattern();
    int size = pattern.size();
    shape = shapes(problem, meter);
    orbit = new int[size];
    example = new int[size];
    siblings = new int[size];
    childStart = new int[size + 1];
    // Each orbit's members are linked in a list, so that their children can be handed down.
    int[] nextMember = new int[size];
    int[] orbitOfShape = new int[size];
    nextMember[0] = -1;
    siblings[0] = 1;
    int made = 1;
    for (int id = 0; id < made; id++) {
      childStart[id] = made;
      for (int member = example[id]; member >= 0; member = nextMember[member]) {
        meter.add(8 + 8L * pattern.childCount(member));
        for (int i = 0; i < pattern.childCount(member); i++) {
          int child = pattern.child(member, i);
          boolean fresh = orbitOfShape[shape[child]] < childStart[id];
          if (fresh) {
            orbitOfShape[shape[child]] = made++;
          }
          int own = orbitOfShape[shape[child]];
          orbit[child] = own;
          nextMember[child] = fresh ? -1 : example[own];
          example[own] = child;
          siblings[own] += member == example[id] ? 1 : 0;
        }
      }
    }
    childStart[made] = made;
    count = made;
  }

  private static int[] shapes(FindProblem problem, Meter meter) {
    Pattern pattern = problem.pattern();
    int[] shape = new int[pattern.size()];
    IdentityHashMap<@Nullable BitSet, Integer> labelOfObject = new IdentityHashMap<>();
    Map<@Nullable BitSet, Integer> labelOfSet = new HashMap<>();
    Map<Signature, Integer> known = new HashMap<>();
    for (int node = pattern.size() - 1; node >= 0; node--) {
      int children = pattern.childCount(node);
      meter.add(64 + 8L * children);
      int[] parts = new int[children + 1];
      for (int i = 0; i < children; i++) {
        parts[i] = shape[pattern.child(node, i)];
      }
      Arrays.sort(parts, 0, children);
      BitSet allowed = problem.allowed(node);
      if (allowed != null) {
        Integer label = labelOfObject.get(allowed);
        if (label == null) {
          meter.add(allowed.length() / Long.SIZE);
          Integer equal = labelOfSet.putIfAbsent(allowed, labelOfSet.size() + 1);
          label = equal == null ? labelOfSet.size() : equal;
          labelOfObject.put(allowed, label);
        }
        parts[children] = label;
      }
      Integer earlier = known.putIfAbsent(new Signature(parts), known.size());
      shape[node] = earlier == null ? known.size() - 1 : earlier;
    }
    return shape;
  }

  public int count() {
    return count;
  }

  /** Returns a pattern node's orbit. */
  public int of(int patternNode) {
    return orbit[patternNode];
  }

  /** Returns a number, below the pattern's size, that only isomorphic subtrees share. */
  public int shape(int patternNode) {
    return shape[patternNode];
  }

  /** Returns one pattern node of an orbit. */
  public int example(int id) {
    return example[id];
  }

  /** Returns how many of an orbit's nodes share each parent. */
  public int siblings(int id) {
    return siblings[id];
  }

  /** Returns the orbit of the parents, or -1 for the root's orbit. */
  public int parent(int id) {
    return id == 0 ? -1 : orbit[pattern.parent(example[id])];
  }

  /** Returns the first orbit of the children. */
  public int childStart(int id) {
    return childStart[id];
  }

  /** Returns one past the last orbit of the children. */
  public int childEnd(int id) {
    return childStart[id + 1];
  }

  /** A subtree's children's shapes in order, then its root's allowed set. */
  private static final class Signature {
    private final int[] parts;

    Signature(int[] parts) {
      this.parts = parts;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Signature && Arrays.equals(parts, ((Signature) other).parts);
    }

    @Override
    public int hashCode() {
      return Arrays.hashCode(parts);
    }
  }
}
