package org.outtree.plugin.answer;

import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.outtree.branch.BranchEngine;
import org.outtree.branch.Span;
import org.outtree.graph.Direction;
import org.outtree.run.Settings;

/** An immutable branch question, as typed. Bad values show up in the answer, not here. */
public final class BranchRequest {
  private final Span span;
  private OptionalInt k = OptionalInt.empty();
  private @Nullable String root;
  private Direction direction = Direction.FORWARD;
  private BranchEngine engine = BranchEngine.AUTO;
  private Settings settings = Settings.defaults();

  private BranchRequest(Span span) {
    this.span = span;
  }

  /** Asks for the most internal nodes: any root, forward, with the default engine and settings. */
  public static BranchRequest of(Span span) {
    return new BranchRequest(span);
  }

  /** Returns this request with another span. */
  public BranchRequest withSpan(Span value) {
    BranchRequest copy = new BranchRequest(value);
    copy.k = k;
    copy.root = root;
    copy.direction = direction;
    copy.engine = engine;
    copy.settings = settings;
    return copy;
  }

  /** Returns this request asking only whether some tree has at least this many internal nodes. */
  public BranchRequest withK(int value) {
    BranchRequest copy = withSpan(span);
    copy.k = OptionalInt.of(value);
    return copy;
  }

  /** Returns this request with the root fixed by its id or its unique label; null frees it. */
  public BranchRequest withRoot(@Nullable String value) {
    BranchRequest copy = withSpan(span);
    copy.root = value;
    return copy;
  }

  /** Returns this request with another direction. */
  public BranchRequest withDirection(Direction value) {
    BranchRequest copy = withSpan(span);
    copy.direction = value;
    return copy;
  }

  /** Returns this request with another engine. */
  public BranchRequest withEngine(BranchEngine value) {
    BranchRequest copy = withSpan(span);
    copy.engine = value;
    return copy;
  }

  /** Returns this request with another seed, error bound, time limit, thread count and monitor. */
  public BranchRequest withSettings(Settings value) {
    BranchRequest copy = withSpan(span);
    copy.settings = value;
    return copy;
  }

  /** Returns the span. */
  public Span span() {
    return span;
  }

  /** Returns the number of internal nodes that is enough, if one was set. */
  public OptionalInt k() {
    return k;
  }

  /** Returns the fixed root, if one was set. */
  public Optional<String> root() {
    return Optional.ofNullable(root);
  }

  /** Returns the direction. */
  public Direction direction() {
    return direction;
  }

  /** Returns the engine. */
  public BranchEngine engine() {
    return engine;
  }

  /** Returns the settings. */
  public Settings settings() {
    return settings;
  }
}
