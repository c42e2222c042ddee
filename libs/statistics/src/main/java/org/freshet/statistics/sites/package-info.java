/** How well a distribution fits one site's own values. */
@NullMarked
package org.freshet.statistics.sites;

import org.jspecify.annotations.NullMarked;
