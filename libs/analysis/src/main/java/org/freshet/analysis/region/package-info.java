/** A region and its settings. */
@NullMarked
package org.freshet.analysis.region;

import org.jspecify.annotations.NullMarked;
