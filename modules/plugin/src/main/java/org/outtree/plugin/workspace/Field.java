package org.outtree.plugin.workspace;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The columns of a result. Edges have the first two, and only find has the last two. */
public enum Field {
  /** Whether the element is in the result. */
  MEMBER("member", Boolean.class),
  /** Which copy, or which tree of the forest, from 1. */
  TREE("number", Integer.class),
  /** The id of a {@link Role}. */
  ROLE("role", String.class),
  /** The distance from the root. */
  DEPTH("depth", Integer.class),
  /** The parent's id. */
  PARENT("parent", String.class),
  /** The name of the pattern node that the node plays. */
  POSITION("position", String.class),
  /** Whether some copy has its root at the node. */
  CAN_ROOT("possible root", Boolean.class);

  private final String title;
  private final Class<?> type;

  Field(String title, Class<?> type) {
    this.title = title;
    this.type = type;
  }

  String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  String title() {
    return title;
  }

  Class<?> type() {
    return type;
  }

  /** Returns the value of an element outside the result. */
  @Nullable Object blank() {
    if (this == MEMBER) {
      return false;
    }
    return this == ROLE ? Role.NONE.id() : null;
  }

  /**
   * Returns a stored value in this field's type, or null if it is empty or cannot be one of ours. A
   * trip through CSV or GEXF may have changed its type.
   */
  @Nullable Object read(@Nullable Object stored) {
    if (stored == null || (this != ROLE && type.isInstance(stored) && !"".equals(stored))) {
      return stored;
    }
    if (!(stored instanceof String
        || stored instanceof Number
        || stored instanceof Boolean
        || stored instanceof Character)) {
      return null;
    }
    String text = stored.toString();
    if (this == ROLE) {
      Role role = Role.parse(text);
      return role == null ? null : role.id();
    }
    if (type == Boolean.class) {
      return truth(text.strip().toLowerCase(Locale.ROOT));
    }
    if (type == Integer.class) {
      return count(text.strip());
    }
    return text.isEmpty() ? null : text;
  }

  private static @Nullable Boolean truth(String text) {
    if (text.equals("true") || text.equals("1")) {
      return true;
    }
    return (text.equals("false") || text.equals("0")) ? Boolean.FALSE : null;
  }

  private static @Nullable Integer count(String text) {
    try {
      double value = Double.parseDouble(text);
      return (value >= 0 && value == (int) value) ? Integer.valueOf((int) value) : null;
    } catch (NumberFormatException notANumber) {
      return null;
    }
  }
}
