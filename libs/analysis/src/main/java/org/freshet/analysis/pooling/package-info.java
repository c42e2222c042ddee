/** Stage three: a region's tests and fits, and the choice of its curve. */
@NullMarked
package org.freshet.analysis.pooling;

import org.jspecify.annotations.NullMarked;
