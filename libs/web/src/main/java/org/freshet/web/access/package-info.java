/** Who is calling, and what they may do. */
@NullMarked
package org.freshet.web.access;

import org.jspecify.annotations.NullMarked;
