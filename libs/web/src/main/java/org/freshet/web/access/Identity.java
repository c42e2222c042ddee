package org.freshet.web.access;

import java.util.Set;

/** A caller whose token has been checked. The name is recorded as the author of their changes. */
public record Identity(String name, Set<Role> roles) {}
