/** Filters that keep a marked result, and filters that search for one themselves. */
@NullMarked
package org.outtree.plugin.filters;

import org.jspecify.annotations.NullMarked;
