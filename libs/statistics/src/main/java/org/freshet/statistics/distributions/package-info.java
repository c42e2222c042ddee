/** Distributions in Hosking's parameters and signs: a negative shape k is a heavy upper tail. */
@NullMarked
package org.freshet.statistics.distributions;

import org.jspecify.annotations.NullMarked;
