/** The work of the at-site analysis. */
@NullMarked
package org.freshet.analysis.sites;

import org.jspecify.annotations.NullMarked;
