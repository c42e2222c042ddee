package org.freshet.formats.gathering;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.freshet.analysis.result.Wording;
import org.freshet.analysis.series.Durations;
import org.freshet.analysis.series.InvalidFieldException;
import org.freshet.analysis.series.SeriesId;
import org.freshet.analysis.series.StationSummary;
import org.freshet.analysis.series.Units;
import org.freshet.formats.Account;
import org.freshet.formats.BadDataException;
import org.freshet.formats.Problem;
import org.freshet.formats.ReadOptions;
import org.freshet.formats.StationMetadata;
import org.freshet.formats.text.Line;
import org.jspecify.annotations.Nullable;

/** Where a format puts what it reads from one file. */
public final class Sink {
    private static final int MAX_PROBLEMS = 50;

    private final Harvest harvest;
    private final String file;
    private final String stem;
    private final List<Problem> problems = new ArrayList<>();
    private final Map<List<String>, Feed> feeds = new HashMap<>();
    private final Set<String> notPicked = new TreeSet<>();
    private @Nullable String group;
    private long rows;
    private long repeats;
    private boolean picked;

    Sink(Harvest harvest, String file, String stem) {
        this.harvest = harvest;
        this.file = file;
        this.stem = stem;
    }

    public ReadOptions options() {
        return harvest.options;
    }

    /** The station of a file that has no column for it: the user's, or the one in its text, or else the file's name. */
    public String station(@Nullable String stated) {
        String id = Stream.of(options().get("station"), stated, stem)
                .filter(Objects::nonNull)
                .findFirst()
                .orElseThrow();
        assume("the station is " + Line.quote(id) + "; --station-id names another");
        return id;
    }

    public Feed feed(String station, @Nullable String unit) {
        return feed(station, null, null, unit);
    }

    /**
     * The series of a station. The user's variable and duration pick among those that the file names, and label the
     * series where it names none, which is null here.
     */
    public Feed feed(String station, @Nullable String variable, @Nullable String duration, @Nullable String unit) {
        if (group != null) {
            harvest.group(group, station);
        }
        List<String> key = List.of(station, String.valueOf(variable), String.valueOf(duration), String.valueOf(unit));
        Feed feed = feeds.get(key);
        if (feed == null) {
            String spelled = duration == null ? null : Objects.toString(Durations.canonical(duration), "");
            SeriesId id = SeriesId.of(
                    station,
                    variable == null ? options().get("variable") : variable,
                    spelled == null ? options().get("duration") : spelled);
            boolean wanted = isPicked("variable", variable) && isPicked("duration", spelled);
            picked |= wanted;
            String stated = Units.canonical(unit);
            feed = new Feed(
                    this,
                    wanted ? harvest.series(id) : null,
                    stated == null ? options().get("unit") : stated);
            feeds.put(key, feed);
        }
        return feed;
    }

    public void describe(StationMetadata station) {
        if (group != null) {
            harvest.group(group, station.id());
        }
        harvest.describe(station);
    }

    public void summary(StationSummary summary) {
        if (group != null) {
            harvest.group(group, summary.station());
        }
        harvest.summary(summary);
    }

    /** The value of the region column in the row that follows. */
    public void inGroup(@Nullable String name) {
        group = name;
    }

    public void assume(String sentence) {
        harvest.findings.assume(file + ": " + sentence);
    }

    public void warn(String sentence) {
        harvest.findings.warn(file + ": " + sentence);
    }

    public void leaveOut(long row, @Nullable String station, @Nullable Integer year, String reason) {
        harvest.findings.leaveOut(new Account.LeftOut(file, row, station, year, reason));
    }

    /** Reads a row, and takes a refused field as that row's problem. */
    public void attempt(long row, Runnable reading) {
        try {
            rows++;
            reading.run();
        } catch (InvalidFieldException e) {
            problem(row, e.field(), e.field() + " " + e.problem());
        }
    }

    public void problem(long row, @Nullable String field, String message) {
        if (options().is("goodRows", "true")) {
            leaveOut(row, null, null, message);
            return;
        }
        problems.add(new Problem(row, field, message));
        if (problems.size() == MAX_PROBLEMS) {
            throw refusal("reading stopped after " + MAX_PROBLEMS + " errors");
        }
    }

    /** The problems so far, and a last one about the whole file. */
    public BadDataException refusal(String message) {
        problems.add(new Problem(null, null, message));
        return new BadDataException(file, problems);
    }

    /** Whether more than a quarter of the rows gave a station's year a second, different value. */
    public boolean repeatsItsYears() {
        return repeats > rows / 4;
    }

    /** Ends the file, and refuses it if a row was at fault. */
    public void close() {
        if (!problems.isEmpty()) {
            throw new BadDataException(file, problems);
        }
        if (!notPicked.isEmpty()) {
            if (!picked) {
                throw refusal(
                        "no row has the variable or duration asked for; the file has " + String.join(", ", notPicked));
            }
            assume("left out the rows of " + Wording.list(List.copyOf(notPicked)) + ", which were not asked for");
        }
    }

    /** For what a format holds back before it feeds it. */
    public void reserve(int bytes) {
        harvest.reserve(bytes);
    }

    void countRepeat() {
        repeats++;
    }

    Harvest harvest() {
        return harvest;
    }

    private boolean isPicked(String option, @Nullable String label) {
        if (label == null || options().get(option) == null || options().is(option, label)) {
            return true;
        }
        notPicked.add(label.isEmpty() ? "no " + option : label);
        return false;
    }
}
