/** What is asked of a statistic and what it answers, in terms of node ids. All immutable. */
@NullMarked
package org.outtree.plugin.answer;

import org.jspecify.annotations.NullMarked;
