/** The JSON form of events and results. */
@NullMarked
package org.freshet.analysis.json;

import org.jspecify.annotations.NullMarked;
