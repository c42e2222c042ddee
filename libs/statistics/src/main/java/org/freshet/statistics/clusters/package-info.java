/** Grouping points by their distance. Commons Math has no Ward's method, and its k-means takes no starting groups. */
@NullMarked
package org.freshet.statistics.clusters;

import org.jspecify.annotations.NullMarked;
