/** What an operator watches: the services as the broker sees them, and the regions that wait. */
@NullMarked
package org.freshet.report.operations;

import org.jspecify.annotations.NullMarked;
