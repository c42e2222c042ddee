/** The statistics as a library, with nothing else of Freshet. */
@NullMarked
package org.freshet.example;

import org.jspecify.annotations.NullMarked;
