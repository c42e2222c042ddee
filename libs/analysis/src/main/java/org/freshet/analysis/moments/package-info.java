/** Stage two: the moments of one series. */
@NullMarked
package org.freshet.analysis.moments;

import org.jspecify.annotations.NullMarked;
