/** The freshet command. */
@NullMarked
package org.freshet.local.cli;

import org.jspecify.annotations.NullMarked;
