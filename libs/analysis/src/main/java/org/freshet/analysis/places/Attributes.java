package org.freshet.analysis.places;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.freshet.analysis.text.InvalidFieldException;

/** The attributes by which stations are compared. {@code log:area} stands for the logarithm of one. */
public record Attributes(List<String> names) {
    private static final String LOG = "log:";

    public Attributes {
        names = names.stream().map(Place::key).distinct().toList();
    }

    /** Those that are named, or else the coordinates, with the elevation if every station has one and they differ. */
    public static Attributes chosen(List<String> names, Collection<Place> stations) {
        if (!names.isEmpty()) {
            return new Attributes(names);
        }
        List<Optional<Double>> heights = stations.stream()
                .filter(place -> place.position().isPresent())
                .map(place -> place.get(Place.ELEVATION))
                .distinct()
                .toList();
        boolean withElevation = heights.size() > 1 && heights.stream().allMatch(Optional::isPresent);
        return new Attributes(
                withElevation
                        ? List.of(Place.LATITUDE, Place.LONGITUDE, Place.ELEVATION)
                        : List.of(Place.LATITUDE, Place.LONGITUDE));
    }

    /** Those that the place lacks. A logarithm needs a positive value. */
    public List<String> lacking(Place place) {
        return names.stream().filter(name -> value(place, name).isEmpty()).toList();
    }

    public double[] of(Place place) {
        return names.stream()
                .mapToDouble(name -> value(place, name).orElseThrow())
                .toArray();
    }

    /** Throws, under the field's name, unless so many stations have them all. Answers with those. */
    public List<Place> requirePresent(String field, Collection<Place> stations, int fewest) {
        for (String name : names) {
            if (stations.stream().allMatch(place -> value(place, name).isEmpty())) {
                List<String> known = stations.stream()
                        .flatMap(place -> place.attributes().keySet().stream())
                        .distinct()
                        .sorted()
                        .toList();
                throw new InvalidFieldException(
                        field,
                        "needs '" + name.replace(LOG, "")
                                + "', which none of the stations has. Give a station table with that column and the same ids"
                                + (known.isEmpty() ? "" : ", or use some of " + String.join(", ", known)));
            }
        }
        List<Place> complete =
                stations.stream().filter(place -> lacking(place).isEmpty()).toList();
        if (complete.size() < fewest) {
            throw new InvalidFieldException(
                    field,
                    "needs at least " + fewest + " stations with " + String.join(", ", names) + ", but only "
                            + complete.size() + " of " + stations.size() + " have that");
        }
        return complete;
    }

    /** The same, and each must vary among them. */
    public void require(String field, Collection<Place> stations, int fewest) {
        List<Place> complete = requirePresent(field, stations, fewest);
        for (String name : names) {
            if (complete.stream()
                            .map(place -> value(place, name).orElseThrow() + 0.0)
                            .distinct()
                            .count()
                    == 1) {
                throw new InvalidFieldException(
                        field,
                        "needs attributes that vary, but '" + name + "' is the same at every station: leave it out");
            }
        }
    }

    private static Optional<Double> value(Place place, String name) {
        return name.startsWith(LOG)
                ? place.get(name.substring(LOG.length()))
                        .filter(value -> value > 0)
                        .map(Math::log)
                : place.get(name);
    }
}
