/** Design values where there is no gauge. */
@NullMarked
package org.freshet.analysis.ungauged;

import org.jspecify.annotations.NullMarked;
