/** Observations and readings as they arrive: on a topic, or as JSON over REST. */
@NullMarked
package org.freshet.ingest.observations;

import org.jspecify.annotations.NullMarked;
