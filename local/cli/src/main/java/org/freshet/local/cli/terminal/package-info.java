/** What every command shares: its streams, its environment and how it fails. */
@NullMarked
package org.freshet.local.cli.terminal;

import org.jspecify.annotations.NullMarked;
