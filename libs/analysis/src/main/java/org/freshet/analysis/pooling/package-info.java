/** The work of the regional stage. */
@NullMarked
package org.freshet.analysis.pooling;

import org.jspecify.annotations.NullMarked;
