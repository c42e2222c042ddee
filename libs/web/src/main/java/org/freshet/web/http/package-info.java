/** What every service's REST routes share: the token on writes, strict JSON bodies and RFC 9457 problems. */
@NullMarked
package org.freshet.web.http;

import org.jspecify.annotations.NullMarked;
