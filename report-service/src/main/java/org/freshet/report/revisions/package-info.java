/** Every revision of every region, the official one among them, and the alerts that compare the two. */
@NullMarked
package org.freshet.report.revisions;

import org.jspecify.annotations.NullMarked;
