/** The ingest service: it validates, stores and screens what stations report. */
@NullMarked
package org.freshet.ingest;

import org.jspecify.annotations.NullMarked;
