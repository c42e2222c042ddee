package org.freshet.analysis.accuracy;

import org.freshet.statistics.distributions.Family;
import org.freshet.statistics.moments.Method;

/** A method together with a distribution. */
public record Estimator(Method method, Family distribution) {
    public String label() {
        return distribution + " under " + method;
    }
}
