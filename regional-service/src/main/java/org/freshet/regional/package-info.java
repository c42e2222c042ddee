/** The regional service: it keeps regions and fits each one again when its data or settings change. */
@NullMarked
package org.freshet.regional;

import org.jspecify.annotations.NullMarked;
