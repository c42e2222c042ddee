package org.freshet.analysis.result;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** Something that a reader of the numbers must know. Programs match the code; the message is for people. */
public record Warning(String code, Severity severity, String message) {

    /** How prominently to show a warning. */
    public enum Severity {
        /** Do not design with the curve before this is understood. */
        CRITICAL,
        /** Worth a hydrologist's look. */
        WARNING,
        /** Explains a null or an assumption. */
        NOTE;

        @JsonValue
        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public static Warning critical(String code, String message) {
        return new Warning(code, Severity.CRITICAL, message);
    }

    public static Warning of(String code, String message) {
        return new Warning(code, Severity.WARNING, message);
    }

    public static Warning note(String code, String message) {
        return new Warning(code, Severity.NOTE, message);
    }

    /** Those of a region that must go with any number that is taken from its curve. */
    public static List<Warning> passedOn(List<Warning> warnings) {
        return warnings.stream()
                .filter(warning -> warning.severity() == Severity.CRITICAL
                        || warning.code().equals("interval-factor"))
                .toList();
    }

    public static List<Warning> gravestFirst(List<Warning> warnings) {
        return warnings.stream()
                .distinct()
                .sorted(Comparator.comparing(Warning::severity))
                .toList();
    }
}
