/** The graphs and questions that are measured. */
@NullMarked
package org.outtree.bench.cases;

import org.jspecify.annotations.NullMarked;
