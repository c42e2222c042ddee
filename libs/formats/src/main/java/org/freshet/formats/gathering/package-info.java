/** Gathers what the formats read, and turns it into series with an account. */
@NullMarked
package org.freshet.formats.gathering;

import org.jspecify.annotations.NullMarked;
