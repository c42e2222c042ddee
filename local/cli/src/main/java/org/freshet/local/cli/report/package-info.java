/** A result as text for a terminal. */
@NullMarked
package org.freshet.local.cli.report;

import org.jspecify.annotations.NullMarked;
