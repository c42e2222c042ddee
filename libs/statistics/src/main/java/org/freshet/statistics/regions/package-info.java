/** Pooling stations, and fitting a growth curve to them (Hosking and Wallis 1997). */
@NullMarked
package org.freshet.statistics.regions;

import org.jspecify.annotations.NullMarked;
