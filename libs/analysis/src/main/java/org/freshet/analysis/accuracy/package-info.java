/** Stage four: the bounds and errors of a fitted region, by simulation. */
@NullMarked
package org.freshet.analysis.accuracy;

import org.jspecify.annotations.NullMarked;
