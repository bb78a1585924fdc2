/** Swing parts that the settings panels and the filter panels share. */
@NullMarked
package org.outtree.plugin.panels.parts;

import org.jspecify.annotations.NullMarked;
