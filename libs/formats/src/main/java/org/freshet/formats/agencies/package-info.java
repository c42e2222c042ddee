/** The formats in which agencies publish. */
@NullMarked
package org.freshet.formats.agencies;

import org.jspecify.annotations.NullMarked;
