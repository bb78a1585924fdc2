/** The solvers that are compared, OutTree among them. */
@NullMarked
package org.outtree.bench.peers;

import org.jspecify.annotations.NullMarked;
