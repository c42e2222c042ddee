/** Where stations are, and what they hold. */
@NullMarked
package org.freshet.ingest.stations;

import org.jspecify.annotations.NullMarked;
