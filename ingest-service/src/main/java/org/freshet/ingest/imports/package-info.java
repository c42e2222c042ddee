/** Files: storing them, their accounts, and undoing them. */
@NullMarked
package org.freshet.ingest.imports;

import org.jspecify.annotations.NullMarked;
