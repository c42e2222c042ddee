/** What the tests of several modules share. */
@NullMarked
package org.freshet.testing;

import org.jspecify.annotations.NullMarked;
