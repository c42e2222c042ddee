/** When a region is fitted again, and from what. */
@NullMarked
package org.freshet.regional.revisions;

import org.jspecify.annotations.NullMarked;
