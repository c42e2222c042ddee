package org.freshet.regional.regions;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.freshet.analysis.region.Region;
import org.freshet.analysis.region.Setting;
import org.freshet.analysis.region.Settings;
import org.freshet.web.http.Bodies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RegionJsonTest {
    private final Region existing =
            RegionJson.put("r", json("{'stations':['b'],'name':'R','duration':'1d','settings':{'seed':7}}"));

    private static JsonNode json(String text) {
        return Bodies.parse(text.replace('\'', '"').getBytes(UTF_8));
    }

    @Test
    void onlyTheStationsAreRequired() {
        assertThat(RegionJson.put("r", json("{'stations':['02','01','02']}")))
                .isEqualTo(new Region("r", "r", List.of("01", "02"), "maximum", null, Settings.defaults()));
    }

    @Test
    void aPatchKeepsWhatItLeavesOut() {
        assertThat(RegionJson.patch(
                        "r", json("{'addStations':['a'],'duration':'P1D','settings':{'repetitions':500}}"), existing))
                .isEqualTo(
                        RegionJson.put(
                                "r",
                                json(
                                        "{'stations':['a','b'],'name':'R','duration':'1d','settings':{'seed':7,'repetitions':500}}")));
    }

    @Test
    void onlyTheDefaultCensoringFollowsTheSample() {
        String monthly = "{'addStations':[],'settings':{'sample':'monthly'}}";
        Region uncensored = RegionJson.put("r", json("{'stations':['a'],'settings':{'censoring':'none'}}"));

        assertThat(RegionJson.patch("r", json(monthly), existing)
                        .settings()
                        .get(Setting.CENSORING)
                        .label())
                .isEqualTo("aaon");
        assertThat(RegionJson.patch("r", json(monthly), uncensored)
                        .settings()
                        .get(Setting.CENSORING)
                        .label())
                .isEqualTo("none");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'addStations':['a'],'duration':null}   | duration is none, but the region's is P1D
            {'addStations':['a'],'variable':'flow'} | variable is flow, but the region's is maximum
            {'addStations':'a'}                     | addStations must be a list
            {'addStations':[null]}                  | addStations[0] must be text
            {'stations':['a']}                      | stations is unknown here
            {'addStations':[],'settings':[]}        | settings must be an object
            """)
    void aPatchIsRefused(String body, String message) {
        assertThatThrownBy(() -> RegionJson.patch("r", json(body), existing)).hasMessageStartingWith(message);
    }
}
