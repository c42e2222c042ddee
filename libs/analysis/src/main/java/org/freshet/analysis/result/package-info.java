/** The result document. Its field names are public: add to them, never rename them. */
@NullMarked
package org.freshet.analysis.result;

import org.jspecify.annotations.NullMarked;
