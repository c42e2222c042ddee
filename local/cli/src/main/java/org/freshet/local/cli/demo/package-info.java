/** Synthetic regions to look at before one has data. */
@NullMarked
package org.freshet.local.cli.demo;

import org.jspecify.annotations.NullMarked;
