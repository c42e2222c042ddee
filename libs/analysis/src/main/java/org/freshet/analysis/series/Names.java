package org.freshet.analysis.series;

import org.jspecify.annotations.Nullable;

/** The rule for ids and other short names. */
public final class Names {
    public static final int MAX_LENGTH = 128;

    private Names() {}

    /** The name without the white space around it. Case and leading zeros count. */
    public static String checked(String field, @Nullable String name) {
        if (name == null || name.isBlank()) {
            throw new InvalidFieldException(field, "is missing");
        }
        String stripped = name.strip();
        if (stripped.length() > MAX_LENGTH) {
            throw new InvalidFieldException(field, "is longer than the limit of " + MAX_LENGTH + " characters");
        }
        if (stripped.codePoints()
                .anyMatch(c -> Character.isISOControl(c) || Character.getType(c) == Character.SURROGATE)) {
            throw new InvalidFieldException(field, "holds a control character or broken Unicode");
        }
        return stripped;
    }
}
