/** Running numbered colouring trials until a question is decided. Not public API. */
@NullMarked
package org.outtree.internal.paper.trial;

import org.jspecify.annotations.NullMarked;
