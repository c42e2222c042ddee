/** The layouts in which people keep their own tables. */
@NullMarked
package org.freshet.formats.layouts;

import org.jspecify.annotations.NullMarked;
