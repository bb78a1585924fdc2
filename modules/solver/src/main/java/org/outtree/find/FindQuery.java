package org.outtree.find;

import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.outtree.graph.Direction;
import org.outtree.pattern.NodeTable;
import org.outtree.pattern.Pattern;
import org.outtree.run.BadInputException;

/** An immutable find question. */
public final class FindQuery {
  private final Pattern pattern;
  private final OptionalInt root;
  private final boolean allRoots;
  private final int copies;
  private final Direction direction;
  private final FindEngine engine;
  private final @Nullable NodeTable nodeTable;

  private FindQuery(
      Pattern pattern,
      OptionalInt root,
      boolean allRoots,
      int copies,
      Direction direction,
      FindEngine engine,
      @Nullable NodeTable nodeTable) {
    this.pattern = pattern;
    this.root = root;
    this.allRoots = allRoots;
    this.copies = copies;
    this.direction = direction;
    this.engine = engine;
    this.nodeTable = nodeTable;
  }

  /** Asks for one copy of a pattern: any root, forward, with the default engine. */
  public static FindQuery of(Pattern pattern) {
    return new FindQuery(
        pattern, OptionalInt.empty(), false, 1, Direction.FORWARD, FindEngine.AUTO, null);
  }

  /** Returns this query with the copy's root fixed. Disjoint copies cannot share it. */
  public FindQuery withRoot(int node) {
    return new FindQuery(
        pattern, OptionalInt.of(node), allRoots, copies, direction, engine, nodeTable);
  }

  /** Returns this query also asking, of every node, whether some copy has its root there. */
  public FindQuery withAllRoots(boolean value) {
    return new FindQuery(pattern, root, value, copies, direction, engine, nodeTable);
  }

  /** Returns this query asking for up to this many copies that share no node. */
  public FindQuery withCopies(int value) {
    if (value < 1) {
      throw new BadInputException("The number of copies must be 1 or more, not " + value);
    }
    return new FindQuery(pattern, root, allRoots, value, direction, engine, nodeTable);
  }

  /** Returns this query with another direction. */
  public FindQuery withDirection(Direction value) {
    return new FindQuery(pattern, root, allRoots, copies, value, engine, nodeTable);
  }

  /** Returns this query with another engine. */
  public FindQuery withEngine(FindEngine value) {
    return new FindQuery(pattern, root, allRoots, copies, direction, value, nodeTable);
  }

  /** Returns this query with the columns that the pattern's conditions read. */
  public FindQuery withNodeTable(NodeTable value) {
    return new FindQuery(pattern, root, allRoots, copies, direction, engine, value);
  }

  /** Returns the pattern. */
  public Pattern pattern() {
    return pattern;
  }

  /** Returns the fixed root, if one was set. */
  public OptionalInt root() {
    return root;
  }

  /** Tells whether all possible roots are asked for. */
  public boolean allRoots() {
    return allRoots;
  }

  /** Returns the most copies to return. */
  public int copies() {
    return copies;
  }

  /** Returns the direction. */
  public Direction direction() {
    return direction;
  }

  /** Returns the engine. */
  public FindEngine engine() {
    return engine;
  }

  /** Returns the node table, if one was set. */
  public Optional<NodeTable> nodeTable() {
    return Optional.ofNullable(nodeTable);
  }
}
