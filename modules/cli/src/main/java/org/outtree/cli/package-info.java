/** The command line. Its options, JSON and exit codes are its interface; its classes are not. */
@NullMarked
package org.outtree.cli;

import org.jspecify.annotations.NullMarked;
