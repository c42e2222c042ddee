/** Tests and censoring of one series. */
@NullMarked
package org.freshet.statistics.screening;

import org.jspecify.annotations.NullMarked;
