/** Shares the cores among analyses, and stops those that nobody wants. */
@NullMarked
package org.freshet.analysis.work;

import org.jspecify.annotations.NullMarked;
