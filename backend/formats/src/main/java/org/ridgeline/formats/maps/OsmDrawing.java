package org.ridgeline.formats.maps;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineString;
import org.ridgeline.formats.Lengths;
import org.ridgeline.formats.osm.OsmFeature;
import org.ridgeline.model.city.CoverClass;
import org.ridgeline.model.city.Grade;
import org.ridgeline.model.city.WayClass;

/** Puts OpenStreetMap's features on a sheet. */
final class OsmDrawing {
    /** In metres. */
    private static final double TREE_STEP = 9;

    private static final double SAME_ADDRESS = 150;
    private static final double PIER = 3;

    private final Sheet sheet;
    private final List<LineString> coast = new ArrayList<>();

    /** Each shop repeats the address of its house. */
    private final Map<String, Coordinate> addresses = new HashMap<>();

    OsmDrawing(Sheet sheet) {
        this.sheet = sheet;
    }

    void draw(OsmFeature feature) {
        if (!sheet.meets(feature.geometry()) || !OsmTags.matter(feature.tags())) {
            return;
        }
        Optional<WayClass> way = OsmTags.way(feature);
        boolean isArea = !feature.area().isEmpty()
                && (way.isEmpty() || feature.is("area") || feature.shape().isEmpty());
        Grade grade = OsmTags.grade(feature, isArea);
        if (isArea) {
            way.map(kind -> kind == WayClass.PEDESTRIAN ? CoverClass.SQUARE : kind.cover())
                    .or(() -> OsmTags.cover(feature)
                            .filter(kind -> !feature.tag("area").equals("no")))
                    .ifPresent(kind -> sheet.area(kind, feature.area(), grade));
        } else if (way.isPresent() && !feature.is("area")) {
            sheet.way(
                    way.get(),
                    feature.shape(),
                    OsmTags.width(feature, way.get()),
                    grade,
                    way.get().cover() == CoverClass.RAILWAY ? "" : feature.tag("name"));
        } else if (feature.tag("man_made").equals("pier")) {
            sheet.way(WayClass.FOOTWAY, feature.shape(), PIER, grade, "");
        }
        if (isArea || feature.shape().getDimension() == 0) {
            OsmTags.named(feature).ifPresent(kind -> sheet.name(kind, feature.tag("name"), feature.geometry()));
        }
        switch (feature.tag("natural")) {
            case "coastline" -> coast.addAll(sheet.lines(feature.shape()));
            case "tree" ->
                sheet.tree(
                        feature.geometry(),
                        Lengths.metres(feature.tag("height")),
                        Lengths.metres(feature.tag("diameter_crown")));
            case "tree_row" -> sheet.treeRow(feature.shape(), TREE_STEP);
            default -> {}
        }
        if (feature.is("addr:housenumber")) {
            sheet.places(feature.geometry()).forEach(at -> address(feature, at));
        }
    }

    /** Draws what needs all features, which lie in an {@code extent}. */
    void finish(Envelope extent) {
        sheet.sea(coast, extent);
    }

    private void address(OsmFeature feature, Coordinate at) {
        String street = feature.is("addr:street") ? feature.tag("addr:street") : feature.tag("addr:place");
        for (String number : feature.tag("addr:housenumber").split(";", -1)) {
            Coordinate before = addresses.put(street + ";" + number.strip(), at);
            if (before == null || street.isEmpty() || before.distance(at) > SAME_ADDRESS) {
                sheet.address(street, number, feature.tag("addr:postcode") + " " + feature.tag("addr:city"), at);
            }
        }
    }
}
