package org.outtree.plugin.answer;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.outtree.find.FindEngine;
import org.outtree.graph.Direction;
import org.outtree.run.Settings;

/** An immutable find question, as typed. Bad values show up in the answer, not here. */
public final class FindRequest {
  private final String pattern;
  private @Nullable String root;
  private boolean allRoots;
  private int copies = 1;
  private Direction direction = Direction.FORWARD;
  private FindEngine engine = FindEngine.AUTO;
  private Settings settings = Settings.defaults();

  private FindRequest(String pattern) {
    this.pattern = pattern;
  }

  /** Asks for one copy of a pattern: any root, forward, with the default engine and settings. */
  public static FindRequest of(String pattern) {
    return new FindRequest(pattern);
  }

  /** Returns this request with another pattern. */
  public FindRequest withPattern(String value) {
    FindRequest copy = new FindRequest(value);
    copy.root = root;
    copy.allRoots = allRoots;
    copy.copies = copies;
    copy.direction = direction;
    copy.engine = engine;
    copy.settings = settings;
    return copy;
  }

  /** Returns this request with the root fixed by its id or its unique label; null frees it. */
  public FindRequest withRoot(@Nullable String value) {
    FindRequest copy = withPattern(pattern);
    copy.root = value;
    return copy;
  }

  /** Returns this request also asking, of every node, whether some copy has its root there. */
  public FindRequest withAllRoots(boolean value) {
    FindRequest copy = withPattern(pattern);
    copy.allRoots = value;
    return copy;
  }

  /** Returns this request asking for up to this many copies that share no node. */
  public FindRequest withCopies(int value) {
    FindRequest copy = withPattern(pattern);
    copy.copies = value;
    return copy;
  }

  /** Returns this request with another direction. */
  public FindRequest withDirection(Direction value) {
    FindRequest copy = withPattern(pattern);
    copy.direction = value;
    return copy;
  }

  /** Returns this request with another engine. */
  public FindRequest withEngine(FindEngine value) {
    FindRequest copy = withPattern(pattern);
    copy.engine = value;
    return copy;
  }

  /** Returns this request with another seed, error bound, time limit, thread count and monitor. */
  public FindRequest withSettings(Settings value) {
    FindRequest copy = withPattern(pattern);
    copy.settings = value;
    return copy;
  }

  /** Returns the pattern's text. */
  public String pattern() {
    return pattern;
  }

  /** Returns the fixed root, if one was set. */
  public Optional<String> root() {
    return Optional.ofNullable(root);
  }

  /** Tells whether all possible roots are asked for. */
  public boolean allRoots() {
    return allRoots;
  }

  /** Returns the most copies to find. */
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

  /** Returns the settings. */
  public Settings settings() {
    return settings;
  }
}
