package org.outtree.plugin.workspace;

import java.util.EnumSet;
import java.util.Set;
import org.gephi.graph.api.Table;

/** The two questions. Each has its own columns, so that both results can be kept. */
public enum Question {
  /** Out-Tree Search. */
  FIND("outtree_", "Out-tree"),
  /** Internal Out-Branching. */
  BRANCH("branching_", "Branching");

  private final String prefix;
  private final String noun;

  Question(String prefix, String noun) {
    this.prefix = prefix;
    this.noun = noun;
  }

  /** Returns the id of one of this question's columns, such as {@code outtree_depth}. */
  public String columnId(Field field) {
    return prefix + field.id();
  }

  /** Titles are stored, and tell our columns from the user's, so they are never translated. */
  String columnTitle(Field field) {
    return noun + " " + field.title();
  }

  /** Returns the fields that this question may keep in a table. */
  Set<Field> fields(Table table) {
    if (table.isEdgeTable()) {
      return EnumSet.of(Field.MEMBER, Field.TREE);
    }
    return this == FIND ? EnumSet.allOf(Field.class) : EnumSet.range(Field.MEMBER, Field.PARENT);
  }
}
