package org.ridgeline.formats.maps;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Geometry;
import org.ridgeline.formats.osm.OsmFeature;
import org.ridgeline.model.city.Footprint;
import org.ridgeline.model.geometry.Rings;

/** A layer that was exported from OpenStreetMap with its tags as fields. */
final class OsmLegend implements Legend {
    private static final List<String> TELLING = List.of("highway", "waterway", "railway", "natural");

    /** Whether only OpenStreetMap would describe it so. */
    static boolean isTelling(Footprint feature) {
        OsmFeature tagged = tagged(feature);
        return TELLING.stream().anyMatch(tagged::is) && new OsmLegend().isGround(feature);
    }

    static OsmFeature tagged(Footprint feature) {
        Map<String, String> tags = new HashMap<>();
        feature.attributes().forEach((key, value) -> tags.put(key, Fields.textOf(value)));
        tags.values().removeIf(String::isEmpty);
        Geometry none = Rings.FACTORY.createPolygon();
        boolean isArea = feature.outline().getDimension() == 2;
        return new OsmFeature(
                feature.id(), tags, isArea ? none : feature.outline(), isArea ? feature.outline() : none, null);
    }

    @Override
    public void draw(Footprint feature, Sheet sheet) {
        new OsmDrawing(sheet).draw(tagged(feature));
    }

    @Override
    public boolean isBuilding(Footprint feature) {
        return tagged(feature).is("building");
    }

    @Override
    public boolean isGround(Footprint feature) {
        OsmFeature tagged = tagged(feature);
        return !tagged.is("building")
                && (OsmTags.way(tagged).isPresent() || OsmTags.cover(tagged).isPresent());
    }
}
