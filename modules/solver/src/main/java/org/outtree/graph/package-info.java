/** The graph that the solvers read, and the forest that they return. */
@NullMarked
package org.outtree.graph;

import org.jspecify.annotations.NullMarked;
