package org.ridgeline.pipeline.maps;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;
import org.ridgeline.formats.osm.OsmFeature;

/** The height of the walls of a building whose tags give none: that of its kind, or else that of its neighbours. */
final class HeightGuess {
    /** In metres, and in square metres. */
    private static final double NEIGHBOURHOOD = 200;

    private static final double SHED = 40;
    private static final double HOUSE = 150;
    private static final int NEIGHBOURS = 7;

    /** A few towers whose heights are famous say nothing of the houses around them. */
    private static final double HIGHEST = 24;

    private record Known(Coordinate place, double area, double height) {}

    private final STRtree known = new STRtree();

    HeightGuess(List<OsmFeature> buildings) {
        for (OsmFeature building : buildings) {
            double height = Mass.statedHeight(building);
            if (height > 0 && Double.isNaN(ofKind(building))) {
                Coordinate place = building.area().getEnvelopeInternal().centre();
                known.insert(
                        new Envelope(place), new Known(place, building.area().getArea(), height));
            }
        }
        known.build();
    }

    double of(OsmFeature building) {
        double usual = ofKind(building);
        if (!Double.isNaN(usual)) {
            return usual;
        }
        double area = building.area().getArea();
        Coordinate place = building.area().getEnvelopeInternal().centre();
        Envelope around = new Envelope(place);
        around.expandBy(NEIGHBOURHOOD);
        List<Known> near = new ArrayList<>();
        known.query(around, item -> near.add((Known) item));
        double[] heights = near.stream()
                .filter(other -> other.area < 4 * area)
                .sorted(Comparator.comparingDouble(other -> other.place.distance(place)))
                .limit(NEIGHBOURS)
                .mapToDouble(Known::height)
                .sorted()
                .toArray();
        return heights.length >= 3
                ? Math.min(HIGHEST, heights[heights.length / 2])
                : (area < HOUSE ? 2 : 3) * Mass.LEVEL;
    }

    private static double ofKind(OsmFeature building) {
        return switch (building.tag("building")) {
            case "garage",
                    "garages",
                    "shed",
                    "hut",
                    "carport",
                    "kiosk",
                    "cabin",
                    "bungalow",
                    "toilets",
                    "greenhouse",
                    "service",
                    "ruins" -> Mass.LEVEL;
            case "roof", "barn", "farm_auxiliary" -> 1.5 * Mass.LEVEL;
            case "house", "detached", "semidetached_house", "terrace", "farm", "chapel" -> 2 * Mass.LEVEL;
            case "industrial", "warehouse", "hangar", "supermarket", "sports_hall" -> 2.5 * Mass.LEVEL;
            case "church", "cathedral", "mosque", "synagogue", "temple", "tower" -> 5 * Mass.LEVEL;
            default -> building.area().getArea() < SHED ? Mass.LEVEL : Double.NaN;
        };
    }
}
