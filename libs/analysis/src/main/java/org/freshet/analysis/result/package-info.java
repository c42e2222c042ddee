/** The published documents, as views of what the stages give. Their field names are public: add to them, never rename them. */
@NullMarked
package org.freshet.analysis.result;

import org.jspecify.annotations.NullMarked;
