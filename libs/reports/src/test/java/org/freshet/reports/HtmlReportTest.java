package org.freshet.reports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Base64;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.assertj.core.data.Offset;
import org.freshet.analysis.changes.Snapshot;
import org.freshet.analysis.region.Region;
import org.freshet.analysis.region.Setting;
import org.freshet.analysis.region.Settings;
import org.freshet.analysis.result.Analysis;
import org.freshet.analysis.result.Selection;
import org.freshet.analysis.series.Maximum;
import org.freshet.analysis.series.Series;
import org.freshet.analysis.series.SeriesId;
import org.junit.jupiter.api.Test;

class HtmlReportTest {
    private static final String NAME = "</script>{{data}}$1";

    private static ReportData report() {
        List<Series> series = List.of(new Series(
                SeriesId.of(NAME, null, null),
                "mm",
                IntStream.range(0, 20)
                        .mapToObj(i -> new Maximum(2000 + i, 30 + i * i / 4.0))
                        .toList()));
        Region region = Region.of("synthetic", series, Settings.defaults().with(Setting.REPETITIONS, 100L));
        return ReportData.of(Analysis.run(region, series), Snapshot.of(region, series));
    }

    @Test
    void itHoldsEveryModuleThatItImportsAndNoNameAsMarkup() {
        String html = HtmlReport.write(List.of(report()));
        List<String> imported = Pattern.compile("\\.js\":\"data:text/javascript;charset=utf-8;base64,([^\"]+)")
                .matcher(html)
                .results()
                .map(module -> new String(Base64.getDecoder().decode(module.group(1)), UTF_8))
                .flatMap(code -> Pattern.compile("from '([^']+)'").matcher(code).results())
                .map(name -> "\"" + name.group(1) + "\":")
                .toList();

        assertThat(imported).contains("\"catalogue.js\":");
        assertThat(html)
                .contains(imported)
                .contains("\\u003c/script>{{data}}$1")
                .doesNotContain(NAME);
    }

    @Test
    void eachCurveEndsAtItsRarestGrowthFactor() {
        ReportData data = report();
        Selection selected = data.result().selected();
        List<Double> curve = data.curves().get(selected.method()).get(selected.distribution());

        assertThat(curve).isSorted();
        assertThat(curve.get(curve.size() - 1))
                .isCloseTo(selected.growth().get(8).value(), Offset.offset(1e-9));
    }

    @Test
    void theCatalogueHasWhatIsDeclared() {
        assertThat(Catalogue.script())
                .contains(
                        "\"name\":\"intervalFactor\",\"label\":\"Fixed-interval factor\"",
                        "\"choices\":[\"dmy\",\"mdy\"]",
                        "\"GLO\":\"generalised logistic\"",
                        "CANDIDATES = [\"GEV\",\"GLO\",\"GNO\",\"GPA\",\"PE3\"]",
                        "\"biased-method\":\"Design with PL.\"")
                .doesNotContain("Gumbel");
    }
}
