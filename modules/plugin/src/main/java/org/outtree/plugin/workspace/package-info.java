/** Moves data between a Gephi workspace and the solver: snapshots in, columns out. */
@NullMarked
package org.outtree.plugin.workspace;

import org.jspecify.annotations.NullMarked;
