/** Everything that was ever reported for a series, and the rules for corrections. */
@NullMarked
package org.freshet.ingest.history;

import org.jspecify.annotations.NullMarked;
