package org.freshet.analysis.result;

/** A method together with a distribution. */
public record Estimator(String method, String distribution) {
    public String label() {
        return distribution + " under " + method;
    }
}
