/** The files and settings that a command is given. */
@NullMarked
package org.freshet.local.cli.input;

import org.jspecify.annotations.NullMarked;
