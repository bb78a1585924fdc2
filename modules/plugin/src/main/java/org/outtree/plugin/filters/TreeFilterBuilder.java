package org.outtree.plugin.filters;

import javax.swing.Icon;
import org.gephi.filters.spi.Category;
import org.gephi.filters.spi.Filter;
import org.gephi.filters.spi.FilterBuilder;
import org.jspecify.annotations.Nullable;

/** Lists a filter in the library's OutTree folder. */
abstract class TreeFilterBuilder implements FilterBuilder {
  private static final Category CATEGORY = new Category(TreeFilter.TEXTS.get("category"));

  private final String key;

  TreeFilterBuilder(Class<? extends TreeFilter> type) {
    key = type.getSimpleName();
  }

  @Override
  public Category getCategory() {
    return CATEGORY;
  }

  @Override
  public String getName() {
    return TreeFilter.TEXTS.get(key + ".name");
  }

  @Override
  public String getDescription() {
    return TreeFilter.TEXTS.get(key + ".description");
  }

  @Override
  public @Nullable Icon getIcon() {
    return null;
  }

  @Override
  public void destroy(Filter filter) {}
}
