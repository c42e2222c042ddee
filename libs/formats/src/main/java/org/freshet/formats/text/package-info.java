/** From bytes to lines: archives, workbooks and encodings. */
@NullMarked
package org.freshet.formats.text;

import org.jspecify.annotations.NullMarked;
