package org.freshet.analysis.pooling;

import com.fasterxml.jackson.annotation.JsonValue;

/** Whether a result has a growth curve. */
public enum Status {
    COMPLETE("complete"),
    INSUFFICIENT_DATA("insufficient-data"),
    FAILED("failed");

    private final String label;

    Status(String label) {
        this.label = label;
    }

    @JsonValue
    public String label() {
        return label;
    }
}
