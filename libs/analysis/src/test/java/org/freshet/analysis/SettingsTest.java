package org.freshet.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.freshet.analysis.region.Settings;
import org.freshet.analysis.series.Durations;
import org.freshet.analysis.series.InvalidFieldException;
import org.freshet.statistics.distributions.Family;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SettingsTest {

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "{'methods': []}|methods", "{'methods': ['LM']}|methods", "{'distribution': 'cauchy'}|distribution",
                "{'censoring': 'some'}|censoring", "{'correlation': 1}|correlation", "{'spread': 'NaN'}|spread",
                "{'repetitions': 100.5}|repetitions", "{'repetitions': 1e99}|repetitions",
                        "{'returnPeriods': [1]}|returnPeriods",
                "{'confidence': 90}|confidence", "{'seed': true}|seed", "{'repetition': 500}|repetition"
            })
    void aBadSettingIsRefusedByName(String json, String field) {
        assertThatThrownBy(() -> Regions.settings(json))
                .isInstanceOfSatisfying(
                        InvalidFieldException.class, e -> assertThat(e.field()).isEqualTo(field));
    }

    @Test
    void settingsSurviveTheirJsonForm() {
        Settings settings =
                Regions.settings("{'distribution': 'ln3', 'correlation': '0.4', 'returnPeriods': [100, 2.33]}");

        assertThat(Settings.fromJson(settings.toJson())).isEqualTo(settings);
        assertThat(settings.distribution()).isEqualTo(Family.GNO);
        assertThat(settings.returnPeriods()).containsExactly(2.33, 100.0);
    }

    @ParameterizedTest
    @CsvSource({"1h, PT1H", "PT60M, PT1H", "1D, P1D", "24h, PT24H", "30min, PT30M", "PT1H30M, PT90M"})
    void aDurationHasOneSpelling(String given, String canonical) {
        assertThat(Durations.canonical(given)).isEqualTo(canonical);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0h", "P1M", "PT", "hourly", "-1d"})
    void whatIsNoDurationIsRefused(String given) {
        assertThatThrownBy(() -> Durations.canonical(given)).isInstanceOf(InvalidFieldException.class);
    }
}
