/** The simulation service: a fitted region in, its accuracy out. */
@NullMarked
package org.freshet.simulation;

import org.jspecify.annotations.NullMarked;
