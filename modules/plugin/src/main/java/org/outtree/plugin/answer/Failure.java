package org.outtree.plugin.answer;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Why a run has no result. The result columns are then as they were before it. */
public final class Failure {
  /** The kinds of failure. */
  public enum Kind {
    /** The question cannot be asked as it stands, or the graph is too large for the heap. */
    BAD_INPUT,
    /** The run was cancelled, or its workspace was closed. */
    CANCELLED,
    /** Memory ran out on the way. */
    OUT_OF_MEMORY,
    /** A node or an edge of the tree was deleted during the search. */
    GRAPH_CHANGED,
    /** A bug, in OutTree or in Gephi. */
    FAULT
  }

  private final Kind kind;
  private final String message;
  private final @Nullable Throwable cause;

  /** Makes a failure with a one-line message, and the exception behind it if there is one. */
  public Failure(Kind kind, String message, @Nullable Throwable cause) {
    this.kind = kind;
    this.message = message;
    this.cause = cause;
  }

  /** Returns the kind. */
  public Kind kind() {
    return kind;
  }

  /** Returns one line, fit to show to a user. */
  public String message() {
    return message;
  }

  /** Returns the exception behind the failure, if there is one. */
  public Optional<Throwable> cause() {
    return Optional.ofNullable(cause);
  }

  @Override
  public String toString() {
    return kind + ": " + message;
  }
}
