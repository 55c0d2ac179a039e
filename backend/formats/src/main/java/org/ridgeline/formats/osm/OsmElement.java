package org.ridgeline.formats.osm;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.locationtech.jts.geom.Coordinate;

/**
 * A node, a way or a relation.
 *
 * @param nodes of a way, by their ids
 * @param corners a node's place, or a way's places where Overpass has put them in; NaN for one that is no place
 * @param members a relation's ways, which hold no more than their ids and perhaps corners
 */
record OsmElement(
        long id, List<Long> nodes, List<Coordinate> corners, List<OsmElement> members, Map<String, String> tags) {

    /** Passes on a file's elements of one type that are not deleted. */
    interface Source {
        void each(String type, Consumer<OsmElement> sink);

        /** As above, but free to skip what a sieve does not want. */
        default void each(String type, Sieve sieve, Consumer<OsmElement> sink) {
            each(type, sink);
        }
    }

    /** Tells what is of no use before it is decoded. */
    interface Sieve {
        default boolean wantsIds(long lowest, long highest) {
            return true;
        }

        default boolean wantsPlace(double longitude, double latitude) {
            return true;
        }

        default boolean wantsNodes(long[] nodes) {
            return true;
        }
    }

    OsmElement(long id) {
        this(id, new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new LinkedHashMap<>());
    }

    void place(double longitude, double latitude) {
        boolean onEarth = Math.abs(longitude) <= 180 && Math.abs(latitude) <= 90;
        corners.add(onEarth ? new Coordinate(longitude, latitude) : new Coordinate(Double.NaN, Double.NaN));
    }

    void tag(String key, String value) {
        tags.put(key.equalsIgnoreCase("building") ? "building" : key, value);
    }

    boolean isPlaced() {
        return !corners.isEmpty() && corners.stream().allMatch(Coordinate::isValid);
    }
}
