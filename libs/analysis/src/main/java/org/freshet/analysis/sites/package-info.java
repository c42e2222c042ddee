/** One station on its own. */
@NullMarked
package org.freshet.analysis.sites;

import org.jspecify.annotations.NullMarked;
