/** Depth-duration-frequency tables, from one result for each duration. */
@NullMarked
package org.freshet.analysis.durations;

import org.jspecify.annotations.NullMarked;
