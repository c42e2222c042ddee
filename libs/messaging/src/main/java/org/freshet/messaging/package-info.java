/** The topics, and how events get onto them and off them without loss. */
@NullMarked
package org.freshet.messaging;

import org.jspecify.annotations.NullMarked;
