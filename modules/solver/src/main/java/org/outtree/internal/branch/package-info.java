/** What every branch engine takes and returns. Not public API. */
@NullMarked
package org.outtree.internal.branch;

import org.jspecify.annotations.NullMarked;
