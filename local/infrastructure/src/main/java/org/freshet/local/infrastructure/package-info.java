/** A real Kafka broker and a real PostgreSQL, from Maven artifacts, with their data on disk. */
@NullMarked
package org.freshet.local.infrastructure;

import org.jspecify.annotations.NullMarked;
