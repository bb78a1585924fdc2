/** What every find engine takes and returns. Not public API. */
@NullMarked
package org.outtree.internal.find;

import org.jspecify.annotations.NullMarked;
