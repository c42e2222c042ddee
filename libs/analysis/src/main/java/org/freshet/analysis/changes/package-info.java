/** What differs between two revisions of a region, and whether that matters against the official one. */
@NullMarked
package org.freshet.analysis.changes;

import org.jspecify.annotations.NullMarked;
