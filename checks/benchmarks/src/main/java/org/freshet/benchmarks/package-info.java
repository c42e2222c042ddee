/** Benchmarks of the kernels, the command and the running stack. They run from the top of the checkout. */
@NullMarked
package org.freshet.benchmarks;

import org.jspecify.annotations.NullMarked;
