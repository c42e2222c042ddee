/** Daily values, and the maxima that they give once a year is over. */
@NullMarked
package org.freshet.ingest.readings;

import org.jspecify.annotations.NullMarked;
