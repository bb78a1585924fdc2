/** Walking a forest from the top. */
@NullMarked
package org.outtree.plugin.forest;

import org.jspecify.annotations.NullMarked;
