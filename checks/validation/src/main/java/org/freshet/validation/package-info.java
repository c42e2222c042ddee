/** The validation study: how often the bounds hold the truth, in synthetic regions where the truth is known. */
@NullMarked
package org.freshet.validation;

import org.jspecify.annotations.NullMarked;
