/** From lines to cells, numbers and dates. */
@NullMarked
package org.freshet.formats.tables;

import org.jspecify.annotations.NullMarked;
