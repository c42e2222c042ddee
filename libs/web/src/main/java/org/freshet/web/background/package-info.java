/** Threads that work beside the routes and the consumers. */
@NullMarked
package org.freshet.web.background;

import org.jspecify.annotations.NullMarked;
