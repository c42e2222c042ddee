/** The report service: it keeps every revision, serves them, and announces each new one on the public topic. */
@NullMarked
package org.freshet.report;

import org.jspecify.annotations.NullMarked;
