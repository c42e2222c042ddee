/** Kinds of moments, each a set of weights on the sorted sample and a weight function on the quantile function. */
@NullMarked
package org.freshet.statistics.moments;

import org.jspecify.annotations.NullMarked;
