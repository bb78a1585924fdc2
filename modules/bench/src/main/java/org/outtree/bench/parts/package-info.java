/** One class for each part of the benchmark. */
@NullMarked
package org.outtree.bench.parts;

import org.jspecify.annotations.NullMarked;
