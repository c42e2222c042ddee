package org.freshet.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.freshet.analysis.Regions.analyse;
import static org.freshet.analysis.Regions.regionOf;
import static org.freshet.analysis.Regions.series;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.freshet.analysis.accuracy.DesignValue;
import org.freshet.analysis.accuracy.GrowthFactor;
import org.freshet.analysis.changes.Cause;
import org.freshet.analysis.changes.Departure;
import org.freshet.analysis.changes.Snapshot;
import org.freshet.analysis.pooling.Exclusion;
import org.freshet.analysis.result.Rarity;
import org.freshet.analysis.result.Result;
import org.freshet.analysis.series.Series;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Exclusions, the causes of revisions, departures from an official one, and return periods. */
class ChangesTest {
    private static final String GEV = "{'methods':['L'],'distribution':'GEV','repetitions':2000";
    private static final Series A = series("a", 31, 35, 38, 42, 45, 51, 58, 67, 84, 130);
    private static final Series B = series("b", 20, 44, 25, 31, 28, 60, 22, 37, 33, 27, 41, 24);

    @Test
    void anExcludedYearOrStationGivesTheNumbersOfDataWithoutIt() {
        Series spoiled = series("a", 31, 35, 38, 42, 45, 51, 58, 67, 84, 130, 9000);

        Result result = analyse(
                List.of(spoiled, B),
                GEV
                        + ",'exclusions':[{'station':'a','year':1911,'reason':'typed twice'},{'station':'b','reason':'moved'}]}");

        Result plain = analyse(List.of(A), GEV + "}");
        assertThat(result.selected()).isEqualTo(plain.selected());
        assertThat(result.stations()).isEqualTo(plain.stations());
        assertThat(result.excluded()).containsExactly(new Exclusion("b", "is excluded in the settings: moved"));
        assertThat(result.warnings()).anyMatch(warning -> warning.message().contains("a in 1911 (typed twice)"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"grubbs-beck", "multiple-grubbs-beck", "fraction:0.2", "aaon"})
    void aStationWithEveryYearExcludedIsListed(String censoring) {
        Result result = analyse(
                List.of(A, series("c", 5)),
                "{'repetitions':100,'censoring':'" + censoring
                        + "','exclusions':[{'station':'c','year':1901,'reason':'x'}]}");

        assertThat(result.excluded())
                .anyMatch(left -> left.station().equals("c") && left.reason().contains("0 values"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"{'station':'a'}", "{'station':'a','reason':' '}", "{'station':'a','yaer':1990,'reason':'x'}"})
    void anExclusionNeedsItsReasonAndNoOtherField(String entry) {
        assertThatThrownBy(() -> Regions.settings("{'exclusions':[" + entry + "]}"))
                .hasMessageStartingWith("exclusions");
    }

    @Test
    void aCauseNamesEachValueStationAndSetting() {
        List<Series> before = List.of(series("a", 1, 2), series("gone", 1));
        List<Series> after = List.of(series("a", 1, 5, 3), series("new", 1));

        Cause cause = Cause.between(
                new Snapshot(regionOf(before, "{}"), before), new Snapshot(regionOf(after, "{'seed':2}"), after));

        assertThat(cause.summary())
                .isEqualTo(
                        "corrected a in 1902 from 2 to 5; new value 3 for a in 1903; added new; removed gone; seed set to 2");
    }

    /** Scaling a station leaves the growth curve as it is, and scales its design values. */
    @Test
    void aDesignValueCanDepartWhileTheGrowthCurveStays() {
        Result official = analyse(List.of(A, B), GEV + "}");
        Result latest = analyse(
                List.of(series("a", Arrays.stream(A.values()).map(v -> 1.06 * v).toArray()), B), GEV + "}");

        assertThat(Departure.between(official, latest, 0.05))
                .containsExactly(
                        new Departure("design-value", "The 100-year value at a is 6.0% above the official one."));
        assertThat(Departure.between(official, latest, 0.07)).isEmpty();
        assertThat(Departure.between(official, analyse(List.of(A, B), GEV.replace("GEV", "GLO") + "}"), 0.5))
                .map(Departure::code)
                .containsExactly("distribution");
        assertThat(Departure.between(official, analyse(List.of(series("a", 1)), "{}"), 0.5))
                .map(Departure::code)
                .containsExactly("no-curve");
    }

    @Test
    void aChangedVerdictOnHomogeneityIsADeparture() {
        Series steady = series(
                "c", IntStream.range(0, 60).mapToDouble(i -> 100 + i * 7 % 11).toArray());

        assertThat(Departure.between(analyse(List.of(A, B), GEV + "}"), analyse(List.of(A, B, steady), GEV + "}"), 0.9))
                .map(Departure::code)
                .containsExactly("homogeneity");
    }

    /** R's lmom gives 214.22 as this sample's 100-year value. */
    @Test
    void aReturnPeriodInvertsTheDesignValuesAndTheirBounds() {
        Result result = analyse(List.of(A), GEV + "}");
        DesignValue fifty = result.stations().get(0).design().get(4);

        assertThat(rarity(result, 214.22).returnPeriod()).isCloseTo(100, within(0.01));
        assertThat(rarity(result, 214.22).sentence()).contains("about once in 100 years");
        assertThat(rarity(result, fifty.upper()).lower()).isCloseTo(50, within(1e-6));
        assertThat(rarity(result, fifty.lower()).upper()).isCloseTo(50, within(1e-6));
        assertThat(rarity(result, 1e6).upper()).isNull();
        assertThat(rarity(result, 1e6).sentence()).contains("over 1000 years");
    }

    @Test
    void aValueAboveABoundedCurveHasNoReturnPeriod() {
        Result result = analyse(List.of(series("a", 20, 61, 74, 82, 88, 91, 95, 97, 70, 85)), GEV + "}");

        assertThat(rarity(result, 500).returnPeriod()).isNull();
        assertThat(rarity(result, 500).sentence()).contains("above the upper end");
    }

    @Test
    void theBoxOfErrorsHasTheBoundsAsItsWhiskers() {
        GrowthFactor hundred =
                Regions.at(100, analyse(List.of(A, B), GEV + "}").selected().growth());

        assertThat(hundred.box()).isSorted().hasSize(5);
        assertThat(hundred.value() / (1 + hundred.box().get(0))).isCloseTo(hundred.upper(), within(1e-9));
        assertThat(hundred.value() / (1 + hundred.box().get(4))).isCloseTo(hundred.lower(), within(1e-9));
    }

    private static Rarity rarity(Result result, double value) {
        return Rarity.of(result, "a", value, null).orElseThrow();
    }
}
