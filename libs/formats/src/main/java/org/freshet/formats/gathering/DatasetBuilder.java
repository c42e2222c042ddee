package org.freshet.formats.gathering;

import java.text.Normalizer;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.freshet.analysis.series.Series;
import org.freshet.analysis.series.SeriesId;
import org.freshet.analysis.series.StationSummary;
import org.freshet.analysis.text.InvalidFieldException;
import org.freshet.analysis.text.Wording;
import org.freshet.formats.BadDataException;
import org.freshet.formats.Dataset;
import org.freshet.formats.FileError;
import org.freshet.formats.Limit;
import org.freshet.formats.ReadOptions;
import org.freshet.formats.StationMetadata;
import org.jspecify.annotations.Nullable;

/** Everything that the files of one reading hold. */
public final class DatasetBuilder {
    private static final Comparator<SeriesId> ORDER = Comparator.comparing(SeriesId::station)
            .thenComparing(SeriesId::variable)
            .thenComparing(id -> Objects.toString(id.duration(), ""));
    private static final Pattern NINES = Pattern.compile("9{2,}(\\.9+)?");
    private static final int SUSPICIOUS_REPEATS = 3;

    /** With the room that its array has to grow. */
    public static final int DAY_BYTES = 18;

    /** With what storing it takes. */
    static final int MAXIMUM_BYTES = 300;

    private static final int SERIES_BYTES = 2000;

    final ReadOptions options;
    final Findings findings = new Findings();
    private final Map<SeriesId, Gathered> gathered = new TreeMap<>(ORDER);
    private final Map<String, StationSummary> summaries = new TreeMap<>();
    private final Map<String, StationMetadata> stations = new TreeMap<>();
    private final Map<String, Set<String>> groups = new TreeMap<>();
    private @Nullable String doubt;
    private long bytes;
    private double top;
    private long topCount;

    public DatasetBuilder(ReadOptions options) {
        this.options = options;
    }

    public FileContents open(String file, String stem, String format) {
        findings.read(file, format);
        return new FileContents(this, file, stem);
    }

    public void passOver(String file) {
        findings.warn(file + ": passed over, since its format is not recognised");
    }

    /** The name is for a refusal. */
    public Dataset finish(String name) {
        Reduction reduction = new Reduction(gathered.values(), options, findings, doubt);
        List<Series> series;
        try {
            series = gathered.values().stream()
                    .map(reduction::reduce)
                    .flatMap(Optional::stream)
                    .toList();
            Limit.MEMORY.check(MAXIMUM_BYTES
                    * series.stream().mapToLong(one -> one.maxima().size()).sum());
        } catch (InvalidFieldException e) {
            throw new BadDataException(name, List.of(new FileError(null, e.field(), e.field() + " " + e.problem())));
        }
        if (series.isEmpty() && summaries.isEmpty() && (stations.isEmpty() || !gathered.isEmpty())) {
            throw BadDataException.nothingLeft(name, reduction.whyEmpty());
        }
        if (!series.isEmpty() && !summaries.isEmpty()) {
            throw new BadDataException(name, "annual maxima and station summaries cannot be mixed");
        }
        warnOfLookalikes();
        if (topCount >= SUSPICIOUS_REPEATS && NINES.matcher(Wording.plain(top)).matches()) {
            findings.warn("the largest value, " + Wording.plain(top) + ", occurs " + topCount
                    + " times and was read as data; if it means missing, give "
                    + ReadOptions.MISSING.mention(Wording.plain(top)));
        }
        if (options.get(ReadOptions.REGION_COLUMN) != null) {
            settleGroups(name, series);
        }
        return new Dataset(
                series, List.copyOf(summaries.values()), List.copyOf(stations.values()), groups, findings.account());
    }

    Gathered series(SeriesId id) {
        return gathered.computeIfAbsent(id, unused -> {
            reserve(SERIES_BYTES);
            return new Gathered(id);
        });
    }

    void describe(StationMetadata station) {
        reserve(
                stations.containsKey(station.id())
                        ? 0
                        : SERIES_BYTES + MAXIMUM_BYTES * station.attributes().size());
        stations.merge(station.id(), station, StationMetadata::or);
    }

    void summary(StationSummary summary) {
        reserve(MAXIMUM_BYTES);
        if (summaries.putIfAbsent(summary.station(), summary) != null) {
            throw new InvalidFieldException("station", summary.station() + " has two summaries");
        }
    }

    void group(String name, String station) {
        groups.computeIfAbsent(name, unused -> new TreeSet<>()).add(station);
    }

    void doubt(String date) {
        doubt = doubt == null ? date : doubt;
    }

    /** Counts memory that is about to be used, so that a file too large for the heap gets a message. */
    void reserve(int amount) {
        Limit.MEMORY.check(bytes += amount);
    }

    void count(double value) {

        if (value >= top) {
            topCount = value == top ? topCount + 1 : 1;
            top = value;
        }
    }

    /** A group holds only stations with data, and a station in none is named. */
    private void settleGroups(String name, List<Series> series) {
        Set<String> withData = new TreeSet<>(summaries.keySet());
        series.forEach(one -> withData.add(one.id().station()));
        groups.remove("");
        groups.values().forEach(members -> members.retainAll(withData));
        groups.values().removeIf(Set::isEmpty);
        if (groups.isEmpty()) {
            throw new BadDataException(
                    name,
                    "there is no column '" + options.get(ReadOptions.REGION_COLUMN)
                            + "', or no station has a value in it");
        }
        groups.values().forEach(withData::removeAll);
        if (!withData.isEmpty()) {
            findings.warn("in no region, so left out: " + Wording.list(List.copyOf(withData)));
        }
    }

    private void warnOfLookalikes() {
        Map<String, String> seen = new HashMap<>();
        Stream.concat(gathered.keySet().stream().map(SeriesId::station), stations.keySet().stream())
                .distinct()
                .forEach(station -> {
                    String skeleton = Normalizer.normalize(station, Normalizer.Form.NFKD)
                            .toLowerCase(Locale.ROOT)
                            .replaceAll("^0+|\\.0$|[^\\p{L}\\p{N}]", "");
                    String other = seen.putIfAbsent(skeleton, station);
                    if (other != null) {
                        findings.warn(other + " and " + station + " look alike, but are read as two stations");
                    }
                });
    }
}
