/** Starts, watches and stops Freshet's processes on this machine. */
@NullMarked
package org.freshet.local.cli.launcher;

import org.jspecify.annotations.NullMarked;
