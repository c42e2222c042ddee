/** The index value of a place without a gauge. */
@NullMarked
package org.freshet.statistics.ungauged;

import org.jspecify.annotations.NullMarked;
