package org.freshet.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.freshet.analysis.forming.Criteria;
import org.freshet.analysis.forming.Proposal;
import org.freshet.analysis.forming.Proposer;
import org.freshet.analysis.json.Json;
import org.freshet.analysis.places.Place;
import org.freshet.analysis.places.Rule;
import org.freshet.analysis.pooling.Exclusion;
import org.freshet.analysis.region.Settings;
import org.freshet.analysis.result.MethodResult;
import org.freshet.analysis.series.Series;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProposerTest {
    private static final Settings QUICK = Regions.settings("{'repetitions':1000}");

    private final List<Series> series = new ArrayList<>();
    private final Map<String, Place> places = new HashMap<>();
    private final Random random = new Random(4);

    /** Three synthetic Gumbel climates, side by side, whose scales over their locations are 0.15, 0.5 and 0.3. */
    @Test
    void plantedRegionsAreRecoveredAndAStrayStationFitsNowhere() {
        plant("a", 15, 0, 0.15);
        plant("b", 12, 2, 0.5);
        plant("c", 10, 4, 0.3);
        plant("stray", 1, 9, 0.02);

        Proposal proposal = propose();

        assertThat(proposal.regions())
                .map(Proposal.Group::stations)
                .containsExactly(named("a"), named("b"), named("c"));
        assertThat(proposal.unassigned())
                .singleElement()
                .satisfies(
                        left -> assertThat(left.station() + " " + left.reason()).startsWith("stray0 fits nowhere"));
    }

    @Test
    void oneClimateStaysOneRegionWithTheNumbersOfItsAnalysis() {
        // A few homogeneous regions in a hundred reach an H1 of 2 by chance. This one does not.
        random.setSeed(1);
        plant("a", 10, 0, 0.3);
        plant("b", 10, 5, 0.3);

        Proposal.Group only = propose().regions().get(0);

        MethodResult whole =
                Regions.analyse(series, "{'repetitions':1000}").methods().get("PL");
        assertThat(only.stations()).hasSize(20);
        assertThat(only.h1()).isEqualTo(whole.heterogeneity().h1());
        assertThat(only.z().get("GEV")).isEqualTo(whole.fits().get("GEV").z());
        assertThat(only.sites().get(0).h1Without())
                .isEqualTo(Regions.analyse(series.subList(1, 20), "{'repetitions':1000}")
                        .methods()
                        .get("PL")
                        .heterogeneity()
                        .h1());
    }

    @Test
    void whatIsLackingIsNamed() {
        plant("a", 4, 0, 0.3);
        assertThatThrownBy(this::propose)
                .hasMessageContaining("needs 5 stations")
                .hasMessageContaining("there are 4");

        plant("b", 4, 0, 0.3);
        assertThatThrownBy(() -> propose("area"))
                .hasMessageContaining("'area', which none of the stations has")
                .hasMessageContaining("elevation, latitude, longitude");
        assertThatThrownBy(() -> propose("latitude", "elevation"))
                .hasMessageContaining("'elevation' is the same at every station");

        places.remove("a0");
        assertThat(propose().unassigned()).contains(new Exclusion("a0", "has no latitude or longitude"));
    }

    @Test
    void aRuleTakesWhatMeetsAllItsParts() throws IOException {
        Rule rule = Rule.parse(Json.mapper().readTree("""
                {"ranges": {"Elevation (m)": {"min": 100, "max": 200}},
                 "polygon": {"type": "Feature", "geometry": {"type": "Polygon", "coordinates": [[[0, 0], [4, 0], [4, 4], [2, 1], [0, 4], [0, 0]]]}}}"""));

        assertThat(Stream.of(
                                "lat=0.5,lon=2,elev=100",
                                "lat=3,lon=2,elev=100",
                                "lat=0.5,lon=2,elev=200",
                                "lat=0.5,lon=2")
                        .map(text -> rule.holds(Place.parse("at", text))))
                .containsExactly(true, false, false, false);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{}",
                "{'range':{}}",
                "{'ranges':{'area':{'mni':1}}}",
                "{'ranges':{'area':{'min':2,'max':1}}}",
                "{'polygon':[[0,0],[1,1]]}",
                "{'polygon':[[0,0],[1,1],[30,-97]]}"
            })
    void aFaultyRuleIsRefused(String json) {
        assertThatThrownBy(() -> Rule.parse(Json.mapper().readTree(json.replace('\'', '"'))))
                .hasMessageStartingWith("rule ");
    }

    private Proposal propose(String... by) {
        return Proposer.propose(series, places, new Criteria(List.of(by), 5, 150, 2), QUICK);
    }

    private void plant(String prefix, int stations, double east, double scale) {
        for (int i = 0; i < stations; i++) {
            series.add(Regions.series(
                    prefix + i,
                    DoubleStream.generate(() -> Math.max(0.01, 1 - scale * Math.log(-Math.log(random.nextDouble()))))
                            .limit(50)
                            .toArray()));
            places.put(prefix + i, Place.of(east + random.nextDouble(), east + random.nextDouble(), 100.0, Map.of()));
        }
    }

    private List<String> named(String prefix) {
        return places.keySet().stream()
                .filter(id -> id.matches(prefix + "\\d+"))
                .sorted()
                .toList();
    }
}
