package org.freshet.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.freshet.analysis.accuracy.AccuracyStage;
import org.freshet.analysis.region.Region;
import org.freshet.analysis.result.Analysis;
import org.freshet.analysis.result.Result;
import org.freshet.analysis.result.ResultCsv;
import org.freshet.analysis.series.Series;
import org.junit.jupiter.api.Test;

class ResultCsvTest {

    @Test
    void holdsTheCurveAndTheDesignValuesAndKeepsNamesInert() {
        List<Series> series = List.of(Regions.series("=1+1,x", 31, 35, 38, 42, 45, 51, 58, 67, 84, 130));
        Region region = Regions.regionOf(series, "{'distribution': 'GEV', 'returnPeriods': [100], 'repetitions': 100}");

        List<String> lines = ResultCsv.write(Result.of(AccuracyStage.assess(Analysis.fit(region, series)), 3L))
                .lines()
                .toList();

        assertThat(lines).hasSize(3);
        assertThat(lines.get(1)).startsWith("test,3,PL,GEV,,100,3.687");
        assertThat(lines.get(2)).startsWith("test,3,PL,GEV,\"'=1+1,x\",100,214.2");
    }
}
