/** The benchmarks' command line. */
@NullMarked
package org.outtree.bench;

import org.jspecify.annotations.NullMarked;
