package org.freshet.analysis.series;

/**
 * One rarity under its three names.
 *
 * @param returnPeriod in years; for annual maxima, 1 over the AEP
 * @param aep the annual exceedance probability: the chance of at least one exceedance in a year
 * @param ari the average recurrence interval: the mean years between exceedances, counting each one in a year
 */
public record Frequency(double returnPeriod, double aep, double ari) {
    /** For annual maxima, by Langbein's AEP = 1 - exp(-1/ARI). A monthly sample's return period is its ARI already. */
    public static Frequency of(double returnPeriod, Sample sample) {
        double logBelow = sample.probability(returnPeriod).logBelow();
        return sample == Sample.ANNUAL
                ? new Frequency(returnPeriod, 1 / returnPeriod, -1 / logBelow)
                : new Frequency(returnPeriod, -Math.expm1(sample.valuesPerYear() * logBelow), returnPeriod);
    }

    public static double returnPeriodOfAri(double ari, Sample sample) {
        return sample == Sample.ANNUAL ? -1 / Math.expm1(-1 / ari) : ari;
    }

    public static double returnPeriodOfAep(double aep, Sample sample) {
        return sample == Sample.ANNUAL
                ? 1 / aep
                : -1 / (sample.valuesPerYear() * Math.expm1(Math.log1p(-aep) / sample.valuesPerYear()));
    }
}
