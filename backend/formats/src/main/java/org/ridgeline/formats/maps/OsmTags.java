package org.ridgeline.formats.maps;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.ridgeline.formats.Decimals;
import org.ridgeline.formats.Lengths;
import org.ridgeline.formats.osm.OsmFeature;
import org.ridgeline.model.city.CoverClass;
import org.ridgeline.model.city.Grade;
import org.ridgeline.model.city.PlaceName;
import org.ridgeline.model.city.WayClass;

/** What OpenStreetMap's tags mean for the ground. */
final class OsmTags {
    static final Set<String> KEYS = Set.of(
            "highway",
            "area:highway",
            "railway",
            "waterway",
            "natural",
            "landuse",
            "leisure",
            "amenity",
            "man_made",
            "aeroway",
            "place",
            "tourism",
            "historic",
            "landcover",
            "addr:housenumber");

    private static final Vocabulary<WayClass> WAYS = new Vocabulary<WayClass>()
            .add(WayClass.MOTORWAY, "highway", "motorway")
            .add(WayClass.MAIN_ROAD, "highway", "trunk primary")
            .add(WayClass.COLLECTOR, "highway", "secondary tertiary motorway_link trunk_link primary_link")
            .add(
                    WayClass.STREET,
                    "highway",
                    "residential unclassified living_street road secondary_link tertiary_link busway raceway")
            .add(WayClass.PEDESTRIAN, "highway", "pedestrian")
            .add(WayClass.SERVICE, "highway", "service track")
            .add(WayClass.CYCLEWAY, "highway", "cycleway")
            .add(WayClass.FOOTWAY, "highway", "footway path steps bridleway")
            .add(WayClass.RAIL, "railway", "rail light_rail subway narrow_gauge funicular preserved")
            .add(WayClass.TRAM, "railway", "tram")
            .add(WayClass.RIVER, "waterway", "river canal")
            .add(WayClass.STREAM, "waterway", "stream ditch drain")
            .add(WayClass.SERVICE, "aeroway", "runway taxiway");

    private static final Vocabulary<CoverClass> AREAS = new Vocabulary<CoverClass>()
            .add(
                    CoverClass.WATER,
                    "natural=water waterway=riverbank waterway=dock landuse=reservoir landuse=basin leisure=swimming_pool")
            .add(CoverClass.PARKING, "amenity=parking amenity=parking_space")
            .add(
                    CoverClass.ROAD,
                    "area:highway",
                    "motorway trunk primary secondary tertiary residential unclassified service living_street")
            .add(CoverClass.CYCLEWAY, "area:highway=cycleway")
            .add(
                    CoverClass.FOOTWAY,
                    "area:highway=footway area:highway=path area:highway=steps railway=platform highway=platform")
            .add(
                    CoverClass.SQUARE,
                    "area:highway=pedestrian place=square amenity=marketplace aeroway=apron aeroway=helipad")
            .add(CoverClass.SQUARE, "man_made", "pier quay breakwater bridge")
            .add(CoverClass.SPORT, "leisure", "pitch playground track")
            .add(CoverClass.WOOD, "landuse=forest natural=wood natural=scrub natural=shrubbery landcover=trees")
            .add(
                    CoverClass.GRASS,
                    "landuse",
                    "grass meadow village_green recreation_ground cemetery flowerbed greenfield")
            .add(CoverClass.GRASS, "leisure", "park garden common golf_course dog_park")
            .add(CoverClass.GRASS, "natural=grassland natural=heath natural=wetland landcover=grass amenity=grave_yard")
            .add(CoverClass.FIELD, "landuse", "farmland farm orchard vineyard allotments plant_nursery")
            .add(CoverClass.BARE, "landuse", "construction brownfield quarry landfill railway")
            .add(CoverClass.BARE, "natural", "beach sand bare_rock scree shingle mud")
            .add(
                    CoverClass.BUILT_UP,
                    "landuse",
                    "residential commercial retail industrial garages farmyard education religious port");

    private static final Vocabulary<PlaceName.Kind> NAMES = new Vocabulary<PlaceName.Kind>()
            .add(PlaceName.Kind.TOWN, "place", "city town village")
            .add(PlaceName.Kind.DISTRICT, "place", "borough suburb quarter neighbourhood hamlet island")
            .add(PlaceName.Kind.STREET, "place=square man_made=bridge highway=pedestrian")
            .add(
                    PlaceName.Kind.WATER,
                    "natural=water natural=bay natural=strait waterway=riverbank waterway=dock landuse=reservoir leisure=marina")
            .add(
                    PlaceName.Kind.PARK,
                    "leisure=park leisure=garden landuse=forest natural=wood landuse=cemetery natural=beach")
            .add(
                    PlaceName.Kind.LANDMARK,
                    "railway=station railway=halt leisure=stadium historic=castle historic=palace")
            .add(PlaceName.Kind.LANDMARK, "tourism", "museum attraction zoo")
            .add(
                    PlaceName.Kind.LANDMARK,
                    "amenity",
                    "place_of_worship monastery school university college hospital townhall theatre library casino");

    /** In metres. */
    private static final double LANE = 3.1;

    private OsmTags() {}

    static boolean matter(Map<String, String> tags) {
        return tags.keySet().stream().anyMatch(KEYS::contains);
    }

    static Optional<WayClass> way(OsmFeature feature) {
        return WAYS.first(pairs(feature))
                .map(kind -> feature.tag("highway").equals("path")
                                && feature.tag("bicycle").equals("designated")
                        ? WayClass.CYCLEWAY
                        : kind);
    }

    /** What lies in or on a building covers no ground. */
    static Optional<CoverClass> cover(OsmFeature feature) {
        boolean housed = feature.is("building")
                || feature.is("building:part")
                || feature.tag("location").startsWith("roof")
                || feature.tag("parking").matches("multi-storey|rooftop");
        return housed
                ? Optional.empty()
                : AREAS.first(pairs(feature))
                        .map(kind -> feature.tag("garden:type").equals("residential") ? CoverClass.YARD : kind);
    }

    static Optional<PlaceName.Kind> named(OsmFeature feature) {
        return NAMES.first(pairs(feature));
    }

    /** In metres, or NaN. */
    static double width(OsmFeature way, WayClass kind) {
        double width = Lengths.metres(way.is("width") ? way.tag("width") : way.tag("est_width"));
        double lanes = Decimals.parse(way.tag("lanes"));
        if (width > 0) {
            return width;
        } else if (way.is("aeroway")) {
            return way.tag("aeroway").equals("runway") ? 40 : 18;
        } else if (kind.cover() != CoverClass.ROAD) {
            return Double.NaN;
        } else if (lanes >= 1 && lanes <= 12) {
            return LANE * lanes + (kind == WayClass.MOTORWAY ? 3 : 0.6);
        }
        // One carriageway of two is narrower than a road for both directions.
        boolean half = way.is("oneway")
                && (kind == WayClass.MAIN_ROAD || kind == WayClass.COLLECTOR || kind == WayClass.STREET);
        return half ? 0.75 * kind.usualWidth() : Double.NaN;
    }

    static Grade grade(OsmFeature feature, boolean isArea) {
        // A road or a brook on a lower layer only passes under a bridge, but a platform or a car park there is
        // underground.
        boolean sunk = Decimals.parse(feature.tag("layer")) < 0;
        boolean hidden = feature.is("tunnel")
                || feature.is("indoor")
                || feature.tag("location").matches("underground|indoor")
                || feature.tag("parking").equals("underground")
                || feature.tag("level").startsWith("-")
                || (isArea
                        && sunk
                        && cover(feature).filter(kind -> !kind.isPaved()).isEmpty());
        if (hidden) {
            return Grade.TUNNEL;
        } else if (feature.is("bridge") || feature.tag("man_made").equals("bridge")) {
            return Grade.BRIDGE;
        }
        boolean subway = feature.tag("railway").equals("subway")
                && (sunk
                        || Stream.of("tunnel", "layer", "embankment", "cutting")
                                .noneMatch(feature.tags()::containsKey));
        return subway || feature.is("covered") ? Grade.TUNNEL : Grade.GROUND;
    }

    private static Stream<String> pairs(OsmFeature feature) {
        return feature.tags().entrySet().stream()
                .filter(tag -> KEYS.contains(tag.getKey()))
                .map(tag -> tag.getKey() + "=" + tag.getValue());
    }
}
