/** What the workbench adds to Gephi's published modules: chiefly, opening files. */
@NullMarked
package org.outtree.branding;

import org.jspecify.annotations.NullMarked;
