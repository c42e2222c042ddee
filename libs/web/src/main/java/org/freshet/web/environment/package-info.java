/** How a service reads its environment. */
@NullMarked
package org.freshet.web.environment;

import org.jspecify.annotations.NullMarked;
