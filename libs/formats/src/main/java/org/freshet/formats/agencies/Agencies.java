package org.freshet.formats.agencies;

import java.util.List;
import org.freshet.formats.tables.TableFormat;

/** The agencies' formats. They are tried before the general layouts. */
public final class Agencies {
    public static final List<TextFormat> TEXT =
            List.of(new GhcnDaily(), new Watstore(), new Winfap(), new Atlas14(), new HoskingSummaries());
    public static final List<TableFormat> TABLES = List.of(
            new UsgsPeaks(),
            new NoaaElements(),
            new NoaaTable(),
            new MetOffice(),
            new WaterSurveyOfCanada(),
            FlaggedDays.ECAD,
            FlaggedDays.DWD,
            FlaggedDays.CANADA,
            FlaggedDays.AUSTRALIA);

    private Agencies() {}
}
