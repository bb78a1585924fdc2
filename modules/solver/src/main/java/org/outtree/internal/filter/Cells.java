package org.outtree.internal.filter;

import java.util.Arrays;
import org.outtree.internal.find.FindProblem;
import org.outtree.internal.run.Meter;
import org.outtree.pattern.Pattern;

/**
 * The pattern with its symmetry folded away. A cell stands for pattern nodes that are
 * interchangeable: isomorphic siblings, and the matching nodes below them. A complete binary tree
 * has one cell a level. Immutable, and numbered in preorder, so the children of {@code c} are
 *
 * <pre>{@code
 * for (int child = c + 1; child < cells.end(c); child = cells.end(child))
 * }</pre>
 */
public final class Cells {
  private final Pattern pattern;
  private final int[] shapes;
  private final int[] parent;
  private final int[] siblings;
  private final int[] example;
  private final int[] end;
  private final int[] members;

  private Cells(Pattern pattern, int[] shapes, int[] parent, int[] siblings, int[] example) {
    this.pattern = pattern;
    this.shapes = shapes;
    this.parent = parent;
    this.siblings = siblings;
    this.example = example;
    end = new int[parent.length];
    members = new int[parent.length];
    for (int cell = parent.length - 1; cell > 0; cell--) {
      end[cell] = Math.max(end[cell], cell + 1);
      end[parent[cell]] = Math.max(end[parent[cell]], end[cell]);
    }
    end[0] = parent.length;
    members[0] = 1;
    for (int cell = 1; cell < parent.length; cell++) {
      members[cell] = members[parent[cell]] * siblings[cell];
    }
  }

  /** Folds a problem's pattern as far as its allowed sets permit. */
  public static Cells of(FindProblem problem, Meter meter) {
    Pattern pattern = problem.pattern();
    int size = pattern.size();
    int[] shapes = Shapes.of(problem, meter);
    int[] parent = new int[size];
    int[] siblings = new int[size];
    int[] example = new int[size];
    int[] cellOfExample = new int[size];
    int[] alike = new int[size];
    int[] repeats = new int[size];
    int[] stack = new int[size];
    int count = 0;
    repeats[0] = 1;
    for (int height = 1; height > 0; count++) {
      int node = stack[--height];
      meter.add(8 + 8L * pattern.childCount(node));
      cellOfExample[node] = count;
      example[count] = node;
      siblings[count] = repeats[node];
      parent[count] = node == 0 ? -1 : cellOfExample[pattern.parent(node)];
      int first = height;
      for (int i = 0; i < pattern.childCount(node); i++) {
        int child = pattern.child(node, i);
        if (alike[shapes[child]]++ == 0) {
          stack[height++] = child;
        }
      }
      for (int i = first; i < height; i++) {
        repeats[stack[i]] = alike[shapes[stack[i]]];
        alike[shapes[stack[i]]] = 0;
      }
    }
    return new Cells(
        pattern,
        shapes,
        Arrays.copyOf(parent, count),
        Arrays.copyOf(siblings, count),
        Arrays.copyOf(example, count));
  }

  public Pattern pattern() {
    return pattern;
  }

  public int count() {
    return parent.length;
  }

  /** Returns the cell of the members' parents, or -1 for the root's cell, which is 0. */
  public int parent(int cell) {
    return parent[cell];
  }

  /** Returns one past the last cell below this one. */
  public int end(int cell) {
    return end[cell];
  }

  public boolean isLeaf(int cell) {
    return end[cell] == cell + 1;
  }

  /** Returns how many of the cell's members share each parent. */
  public int siblings(int cell) {
    return siblings[cell];
  }

  /** Returns how many pattern nodes the cell stands for. */
  public int members(int cell) {
    return members[cell];
  }

  /** Returns a pattern node like the members. Cells that were split from one another share it. */
  public int example(int cell) {
    return example[cell];
  }

  /** Returns how many children each member has. */
  public int childCount(int cell) {
    return pattern.childCount(example[cell]);
  }

  /**
   * Sets one of a cell's siblings apart. It keeps the cell's number, and the others, with the cells
   * below them, are inserted at {@code end(cell)}.
   */
  Cells split(int cell) {
    int from = end[cell];
    int length = from - cell;
    int[] newParent = repeat(parent, cell, from);
    for (int i = from + 1; i < newParent.length; i++) {
      newParent[i] += newParent[i] >= cell ? length : 0;
    }
    int[] newSiblings = repeat(siblings, cell, from);
    newSiblings[cell] = 1;
    newSiblings[from]--;
    return new Cells(pattern, shapes, newParent, newSiblings, repeat(example, cell, from));
  }

  /** Returns the values with those from {@code start} to {@code stop} twice in a row. */
  static int[] repeat(int[] values, int start, int stop) {
    int[] longer = Arrays.copyOf(values, values.length + stop - start);
    System.arraycopy(values, start, longer, stop, values.length - start);
    return longer;
  }

  /** Deals the pattern nodes out to the cells, and returns each one's cell. */
  public int[] deal() {
    int[] cellOf = new int[pattern.size()];
    int[] firstOfShape = new int[pattern.size()];
    int[] nextOfShape = new int[count()];
    int[] room = new int[count()];
    for (int node = 0; node < cellOf.length; node++) {
      int cell = cellOf[node];
      for (int child = cell + 1; child < end[cell]; child = end[child]) {
        int shape = shapes[example[child]];
        nextOfShape[child] = firstOfShape[shape];
        firstOfShape[shape] = child;
        room[child] = siblings[child];
      }
      for (int i = 0; i < pattern.childCount(node); i++) {
        int child = pattern.child(node, i);
        int own = firstOfShape[shapes[child]];
        cellOf[child] = own;
        if (--room[own] == 0) {
          firstOfShape[shapes[child]] = nextOfShape[own];
        }
      }
    }
    return cellOf;
  }
}
