/** JMH benchmarks of the inner loops. */
@NullMarked
package org.outtree.bench.kernels;

import org.jspecify.annotations.NullMarked;
