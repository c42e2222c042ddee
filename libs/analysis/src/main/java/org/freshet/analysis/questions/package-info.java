/** The analyses that are made on request, each with all its data, so that any process can answer it. */
@NullMarked
package org.freshet.analysis.questions;

import org.jspecify.annotations.NullMarked;
