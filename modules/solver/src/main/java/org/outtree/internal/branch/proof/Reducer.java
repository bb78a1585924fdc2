package org.outtree.internal.branch.proof;

import static org.outtree.internal.branch.proof.Kernel.NONE;
import static org.outtree.internal.branch.proof.Kernel.ROOT;

import java.util.Arrays;
import org.outtree.internal.run.Meter;
import org.outtree.internal.structure.Ancestry;
import org.outtree.internal.structure.Dominators;
import org.outtree.internal.structure.StrongComponents;

/** Simplifies a kernel in place, by rules that keep its optimum. */
final class Reducer {
  private static final int DROPPED = -1;
  private static final int NO_ENTRY = -3;

  /** A pass is repeated while it drops more than one option in this many. */
  private static final int WORTHWHILE = 32;

  private final Kernel kernel;
  private final Meter meter;
  private final int anchor;
  private final boolean[] earned;
  private final boolean[] settled;
  private final boolean[] marksSource;
  private int earnedCount;

  Reducer(Kernel kernel, Meter meter) {
    this.kernel = kernel;
    this.meter = meter;
    anchor = kernel.anchor();
    earned = new boolean[kernel.credits()];
    settled = new boolean[anchor + 1];
    marksSource = new boolean[anchor];
  }

  /** Applies the rules, and tells whether the kernel has a solution. */
  boolean reduce() {
    int before;
    do {
      before = kernel.options();
      if (!splitAtDominators() || !splitAtComponents()) {
        return false;
      }
      int last;
      do {
        last = kernel.options();
        dropWorseOptions();
      } while (isWorthwhile(last));
    } while (isWorthwhile(before));
    return true;
  }

  /** Returns the number of credits that every remaining solution earns. */
  int earnedCount() {
    return earnedCount;
  }

  /** Returns an option's credit, or none if that is earned anyway. */
  int creditOf(int option) {
    int credit = kernel.credit[option];
    return credit >= 0 && earned[credit] ? NONE : credit;
  }

  /** Returns an option's via, or the anchor if the via is settled. */
  int viaOf(int option) {
    return settled[kernel.via[option]] ? anchor : kernel.via[option];
  }

  /** Tells whether the head has one option left, and that hangs from the anchor. */
  boolean isSettled(int head) {
    return settled[head];
  }

  /** Holds for one head of each source component that has a choice of roots. */
  boolean marksSource(int head) {
    return marksSource[head];
  }

  private boolean isWorthwhile(int optionsBefore) {
    return optionsBefore - kernel.options() > optionsBefore / WORTHWHILE;
  }

  /**
   * A head's dominators are its ancestors in every solution. So an option may as well hang from the
   * head's sibling in the dominator tree that dominates its via; if that is the head itself, the
   * option closes a cycle.
   */
  private boolean splitAtDominators() {
    Dominators dominators = new Dominators(kernel.vias(), anchor, meter);
    if (!dominators.reachesAll()) {
      return false;
    }
    Ancestry tree = dominators.tree(meter);
    int size = 0;
    int option = 0;
    for (int head = 0; head < anchor; head++) {
      int depth = tree.depth(head);
      meter.add(1 + 2L * (kernel.start[head + 1] - option));
      for (; option < kernel.start[head + 1]; option++) {
        int via = kernel.via[option];
        via = tree.depth(via) < depth ? anchor : tree.ancestorAt(via, depth);
        if (via != head) {
          kernel.setOption(size++, via, kernel.credit[option], kernel.parent[option]);
        }
      }
      kernel.endHead(head, size);
    }
    return true;
  }

  /**
   * Options between strong components are on no cycle. A component that one tail alone enters earns
   * that tail's credit, and one that nothing enters needs a root.
   */
  private boolean splitAtComponents() {
    StrongComponents components = new StrongComponents(kernel.vias(), meter);
    int[] entry = new int[components.count()];
    int[] rootOptions = new int[components.count()];
    Arrays.fill(entry, NO_ENTRY);
    for (int head = 0; head < anchor; head++) {
      int id = components.of(head);
      meter.add(1 + kernel.start[head + 1] - kernel.start[head]);
      for (int option = kernel.start[head]; option < kernel.start[head + 1]; option++) {
        int credit = kernel.credit[option];
        if (credit == ROOT) {
          rootOptions[id]++;
        } else if (components.of(kernel.via[option]) != id) {
          kernel.via[option] = anchor;
          entry[id] = entry[id] == NO_ENTRY || entry[id] == credit ? credit : NONE;
        }
      }
    }
    int sources = 0;
    boolean[] seen = new boolean[components.count()];
    for (int head = 0; head < anchor; head++) {
      int id = components.of(head);
      marksSource[head] = entry[id] == NO_ENTRY && !seen[id] && rootOptions[id] > 1;
      sources += marksSource[head] ? 1 : 0;
      seen[id] = true;
      earn(entry[id]);
      if (rootOptions[id] > 0) {
        reviewRootOption(head, entry[id] != NO_ENTRY, rootOptions[id] == 1);
      }
    }
    return sources <= kernel.roots;
  }

  private void reviewRootOption(int head, boolean entered, boolean alone) {
    meter.add(kernel.start[head + 1] - kernel.start[head]);
    for (int option = kernel.start[head]; option < kernel.start[head + 1]; option++) {
      if (kernel.credit[option] == ROOT && entered) {
        kernel.via[option] = DROPPED;
      } else if (kernel.credit[option] == ROOT && alone) {
        kernel.credit[option] = NONE;
        kernel.roots--;
      }
    }
  }

  /** Drops each option that another one of its head can replace in any solution without loss. */
  private void dropWorseOptions() {
    int[] uses = new int[kernel.credits()];
    for (int option = 0; option < kernel.options(); option++) {
      meter.add(1);
      if (kernel.credit[option] >= 0) {
        uses[kernel.credit[option]]++;
      }
    }
    int[] servedHead = new int[anchor + 1];
    Arrays.fill(servedHead, -1);
    int size = 0;
    int from = 0;
    for (int head = 0; head < anchor; head++) {
      int to = kernel.start[head + 1];
      meter.add(2 + 3L * (to - from));
      int first = size;
      size = keepUseful(head, from, to, size, uses, servedHead);
      if (size == first + 1) {
        earn(kernel.credit[first]);
        settled[head] = kernel.via[first] == anchor && kernel.credit[first] != ROOT;
      }
      from = to;
      kernel.endHead(head, size);
    }
  }

  /** Moves a head's useful options down to {@code target}, and returns where they end. */
  private int keepUseful(int head, int from, int to, int target, int[] uses, int[] servedHead) {
    boolean anchored = false;
    for (int option = from; option < to; option++) {
      if (kernel.via[option] != DROPPED && kernel.credit[option] != ROOT) {
        int via = viaOf(option);
        int credit = creditOf(option);
        if (via == anchor && credit >= 0 && uses[credit] == 1) {
          // Nothing else can earn this credit, and no other option earns more.
          kernel.setOption(target, via, credit, kernel.parent[option]);
          return target + 1;
        }
        anchored |= via == anchor;
        servedHead[via] = credit >= 0 ? head : servedHead[via];
      }
    }
    int size = target;
    for (int option = from; option < to; option++) {
      if (kernel.via[option] != DROPPED) {
        int via = viaOf(option);
        int credit = creditOf(option);
        if (credit != NONE || (servedHead[via] != head && (via == anchor || !anchored))) {
          servedHead[via] = credit == NONE ? head : servedHead[via];
          kernel.setOption(size++, via, credit, kernel.parent[option]);
        }
      }
    }
    return size;
  }

  private void earn(int credit) {
    if (credit >= 0 && !earned[credit]) {
      earned[credit] = true;
      earnedCount++;
    }
  }
}
