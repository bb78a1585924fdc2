/** The checkers that every returned tree passes. They share no code with the engines. */
@NullMarked
package org.outtree.internal.check;

import org.jspecify.annotations.NullMarked;
