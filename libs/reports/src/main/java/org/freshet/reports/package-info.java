/** A region's report. Its scripts and styles, in {@code META-INF/resources/report}, also make up the dashboard's region page. */
@NullMarked
package org.freshet.reports;

import org.jspecify.annotations.NullMarked;
