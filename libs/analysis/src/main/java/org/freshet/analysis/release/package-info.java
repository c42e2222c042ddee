/** Which release this is. */
@NullMarked
package org.freshet.analysis.release;

import org.jspecify.annotations.NullMarked;
