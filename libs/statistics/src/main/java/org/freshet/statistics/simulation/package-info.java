/**
 * Monte Carlo simulation of regions. Repetitions run in blocks, side by side in arrays, so that the JIT vectorises the
 * inner loops. Blocks run in the caller's fork-join pool, and nothing depends on which thread takes which.
 */
@NullMarked
package org.freshet.statistics.simulation;

import org.jspecify.annotations.NullMarked;
