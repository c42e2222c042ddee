/** Stage one: the tests of one series. */
@NullMarked
package org.freshet.analysis.screening;

import org.jspecify.annotations.NullMarked;
