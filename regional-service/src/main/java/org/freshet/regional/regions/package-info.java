/** The regions as users define them. */
@NullMarked
package org.freshet.regional.regions;

import org.jspecify.annotations.NullMarked;
