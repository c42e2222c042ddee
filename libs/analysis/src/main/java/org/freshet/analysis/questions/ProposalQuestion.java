package org.freshet.analysis.questions;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.freshet.analysis.forming.Criteria;
import org.freshet.analysis.forming.Proposal;
import org.freshet.analysis.forming.Proposer;
import org.freshet.analysis.places.Place;
import org.freshet.analysis.region.Region;
import org.freshet.analysis.region.Settings;
import org.freshet.analysis.series.Series;
import org.freshet.analysis.text.InvalidFieldException;
import org.jspecify.annotations.Nullable;

/**
 * Regions for some series of one variable and duration.
 *
 * @param groups those that a person has made, to be tested; null to propose some
 */
public record ProposalQuestion(
        List<Series> series,
        Map<String, Place> places,
        Criteria criteria,
        Settings settings,
        @Nullable List<List<String>> groups)
        implements Question {
    /** Keeps only what the answer depends on. */
    public ProposalQuestion {
        if (groups != null) {
            Set<String> named = groups.stream().flatMap(List::stream).collect(Collectors.toSet());
            series = series.stream()
                    .filter(one -> named.contains(one.id().station()))
                    .toList();
        }
        if (series.size() > Region.MAX_STATIONS) {
            throw new InvalidFieldException(
                    "stations",
                    "are " + series.size() + ", above the limit of " + Region.MAX_STATIONS + " for one proposal");
        }
        places = Place.of(series.stream().map(one -> one.id().station()).toList(), places);
    }

    @Override
    public Proposal answer() {
        return groups == null
                ? Proposer.propose(series, places, criteria, settings)
                : Proposer.test(groups, series, criteria, settings);
    }
}
