/** Annual maxima from days and months. */
@NullMarked
package org.freshet.formats.years;

import org.jspecify.annotations.NullMarked;
