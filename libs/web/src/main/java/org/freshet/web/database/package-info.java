/** Transactions and locks in a service's own PostgreSQL schema. */
@NullMarked
package org.freshet.web.database;

import org.jspecify.annotations.NullMarked;
