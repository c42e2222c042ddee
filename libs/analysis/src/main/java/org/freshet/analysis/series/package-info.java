/** A station's data, and the rules that every way of sending it shares. */
@NullMarked
package org.freshet.analysis.series;

import org.jspecify.annotations.NullMarked;
