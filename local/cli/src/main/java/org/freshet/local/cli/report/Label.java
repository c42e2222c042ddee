package org.freshet.local.cli.report;

import org.freshet.analysis.series.Frequency;
import org.freshet.analysis.text.Wording;

/** The name by which a table gives each rarity. */
public enum Label {
    PERIOD("Return period"),
    AEP("Annual exceedance probability"),
    ARI("Average recurrence interval");

    private final String title;

    Label(String title) {
        this.title = title;
    }

    String title() {
        return title;
    }

    String of(Frequency frequency) {
        return switch (this) {
            case PERIOD -> Wording.significant(frequency.returnPeriod(), 4) + " y";
            case AEP -> Wording.significant(100 * frequency.aep(), 3) + "%";
            case ARI -> Wording.significant(frequency.ari(), 4) + " y";
        };
    }
}
