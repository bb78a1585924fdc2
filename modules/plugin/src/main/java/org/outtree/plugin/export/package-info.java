/** Answers as files: pictures, the report and Newick. */
@NullMarked
package org.outtree.plugin.export;

import org.jspecify.annotations.NullMarked;
