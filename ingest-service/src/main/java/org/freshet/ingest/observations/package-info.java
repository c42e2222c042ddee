/** The three ways in for a maximum: the topic, JSON over REST, and a file. */
@NullMarked
package org.freshet.ingest.observations;

import org.jspecify.annotations.NullMarked;
