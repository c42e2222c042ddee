/** Talks to a running Freshet over REST. */
@NullMarked
package org.freshet.local.cli.client;

import org.jspecify.annotations.NullMarked;
