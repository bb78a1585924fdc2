/** The settings panels of the two statistics, and their rows in the Statistics window. */
@NullMarked
package org.outtree.plugin.panels;

import org.jspecify.annotations.NullMarked;
