/** The moments service: a screened series in, its moments out. */
@NullMarked
package org.freshet.moments;

import org.jspecify.annotations.NullMarked;
