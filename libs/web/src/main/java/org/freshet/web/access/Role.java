package org.freshet.web.access;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** What a caller may do. Whoever has any role may read. */
public enum Role {
    READ,
    /** Observations, readings, imports and stations' details. */
    SUBMIT,
    /** Regions and their settings. */
    EDIT,
    /** Marking a revision as official. */
    APPROVE;

    @JsonValue
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    static Optional<Role> named(String label) {
        return Stream.of(values()).filter(role -> role.label().equals(label)).findFirst();
    }
}
