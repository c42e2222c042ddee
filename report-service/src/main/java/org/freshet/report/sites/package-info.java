/** One station on its own: the current series, and their at-site analyses. */
@NullMarked
package org.freshet.report.sites;

import org.jspecify.annotations.NullMarked;
