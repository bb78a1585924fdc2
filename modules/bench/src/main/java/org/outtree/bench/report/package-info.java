/** Markdown tables, plots and averages. */
@NullMarked
package org.outtree.bench.report;

import org.jspecify.annotations.NullMarked;
