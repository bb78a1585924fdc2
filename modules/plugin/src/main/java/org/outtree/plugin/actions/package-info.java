/**
 * The entries in the Tools menu and in a node's context menu, and what they do. They need no other
 * panel of Gephi. Nothing here is API: a class is public only where Gephi makes its instance.
 */
@NullMarked
package org.outtree.plugin.actions;

import org.jspecify.annotations.NullMarked;
