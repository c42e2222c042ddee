package org.freshet.local.cli.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.freshet.analysis.accuracy.DesignValue;
import org.freshet.analysis.series.Sample;
import org.jspecify.annotations.Nullable;

/** Rounded numbers, the same in every locale. An unknown one is a dash. */
final class Figures {
    static final String UNKNOWN = "-";
    private static final MathContext SIGNIFICANT = new MathContext(4);

    private Figures() {}

    static String fixed(@Nullable Double value, int decimals) {
        return value == null
                ? UNKNOWN
                : BigDecimal.valueOf(value)
                        .setScale(decimals, RoundingMode.HALF_UP)
                        .toPlainString();
    }

    static String percent(@Nullable Double fraction) {
        return fraction == null ? UNKNOWN : fixed(100 * fraction, 1) + "%";
    }

    /** For depths and flows, whose size depends on the unit. */
    static String amount(@Nullable Double value) {
        return value == null ? UNKNOWN : new BigDecimal(value, SIGNIFICANT).toPlainString();
    }

    /** For settings, as the user would have typed them. */
    static String plain(double value) {
        return new BigDecimal(value, MathContext.DECIMAL32).stripTrailingZeros().toPlainString();
    }

    static String bounds(DesignValue value) {
        return amount(value.lower()) + " to " + amount(value.upper());
    }

    /** With the probability of one month beside it, where the sample is monthly. */
    static String period(double years, double probability, Sample sample) {
        return plain(years) + " years" + (sample == Sample.MONTHLY ? " (monthly F " + fixed(probability, 6) + ")" : "");
    }
}
