/** The IOBA engines for the branch question. Not public API. */
@NullMarked
package org.outtree.internal.paper.ioba;

import org.jspecify.annotations.NullMarked;
