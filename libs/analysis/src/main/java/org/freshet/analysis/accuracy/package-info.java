/** The work of the accuracy stage. */
@NullMarked
package org.freshet.analysis.accuracy;

import org.jspecify.annotations.NullMarked;
