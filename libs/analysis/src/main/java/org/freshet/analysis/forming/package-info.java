/** Proposes regions from the stations' attributes. Their moments only test a group, and never form one. */
@NullMarked
package org.freshet.analysis.forming;

import org.jspecify.annotations.NullMarked;
