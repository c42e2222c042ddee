/** Names, numbers and faults as messages give them. */
@NullMarked
package org.freshet.analysis.text;

import org.jspecify.annotations.NullMarked;
