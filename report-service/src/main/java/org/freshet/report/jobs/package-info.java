/** Hands the analyses that requests ask for to the simulation service, and keeps the answers. */
@NullMarked
package org.freshet.report.jobs;

import org.jspecify.annotations.NullMarked;
