/** Where stations are and what they are like, apart from their values. */
@NullMarked
package org.freshet.analysis.places;

import org.jspecify.annotations.NullMarked;
