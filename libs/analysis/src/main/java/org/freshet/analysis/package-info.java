/** The four stages of a regional frequency analysis, as pure functions. */
@NullMarked
package org.freshet.analysis;

import org.jspecify.annotations.NullMarked;
