/** The tree layout in Gephi's Layout list. */
@NullMarked
package org.outtree.plugin.layout;

import org.jspecify.annotations.NullMarked;
