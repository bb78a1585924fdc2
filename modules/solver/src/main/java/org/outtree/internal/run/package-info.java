/** The clock, threads and random numbers of one run. Not public API. */
@NullMarked
package org.outtree.internal.run;

import org.jspecify.annotations.NullMarked;
