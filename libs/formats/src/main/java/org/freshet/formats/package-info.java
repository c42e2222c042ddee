/** Reads and writes files of maxima. A file is read rightly or refused with the reason. */
@NullMarked
package org.freshet.formats;

import org.jspecify.annotations.NullMarked;
