/** Everything that Freshet warns of. */
@NullMarked
package org.freshet.analysis.warnings;

import org.jspecify.annotations.NullMarked;
