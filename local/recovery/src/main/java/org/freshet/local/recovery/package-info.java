/** Backup, restore and rebuild: the one place that sees all three schemas. */
@NullMarked
package org.freshet.local.recovery;

import org.jspecify.annotations.NullMarked;
