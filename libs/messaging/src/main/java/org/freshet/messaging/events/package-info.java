/** What the topics carry. An event holds whole state and a rising revision, so a duplicate changes nothing. */
@NullMarked
package org.freshet.messaging.events;

import org.jspecify.annotations.NullMarked;
