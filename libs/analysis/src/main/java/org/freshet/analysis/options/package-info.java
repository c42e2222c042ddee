/** What a user can choose, declared once for the command line, the routes, OpenAPI and the dashboard. */
@NullMarked
package org.freshet.analysis.options;

import org.jspecify.annotations.NullMarked;
