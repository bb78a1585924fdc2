/** The two Gephi statistics. The panels, the command line and Toolkit programs all run these. */
@NullMarked
package org.outtree.plugin.statistics;

import org.jspecify.annotations.NullMarked;
