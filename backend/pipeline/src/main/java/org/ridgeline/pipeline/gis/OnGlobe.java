package org.ridgeline.pipeline.gis;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ridgeline.analysis.text.Quantities;
import org.ridgeline.formats.vector.GisFeature;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.tiles.globe.Georeference;

/** Moves features as RFC 7946 has them: in longitude and latitude, with heights above the ellipsoid, and outlines anticlockwise. */
public final class OnGlobe {
    /** Of a degree: about a millimetre. */
    private static final int DECIMALS = 8;

    private final CoordinateSystem system;
    private final Georeference globe;

    public OnGlobe(CoordinateSystem system) {
        this.system = system;
        globe = new Georeference(system);
    }

    /** A point keeps its own height as the property "elevation". */
    public GisFeature of(GisFeature feature) {
        Map<String, ?> properties = feature.properties();
        if (feature.withHeights() && feature.shape().equals("point") && !properties.containsKey("elevation")) {
            Map<String, Object> all = new LinkedHashMap<>(properties);
            all.put("elevation", feature.pieces().get(0).get(0)[2]);
            properties = all;
        }
        return new GisFeature(
                feature.shape(),
                feature.pieces().stream()
                        .map(rings -> IntStream.range(0, rings.size())
                                .mapToObj(i -> moved(feature, rings.get(i), i == 0))
                                .toList())
                        .toList(),
                feature.withHeights(),
                properties);
    }

    private double[] moved(GisFeature feature, double[] ring, boolean outer) {
        boolean backward = feature.isArea() && (Rings.areaVector(List.of(ring))[2] > 0) != outer;
        double[] moved = new double[ring.length];
        for (int at = 0; at < ring.length; at += 3) {
            double[] place = system.toWgs84(ring[at], ring[at + 1]);
            int to = backward ? ring.length - 3 - at : at;
            moved[to] = Quantities.round(place[0], DECIMALS);
            moved[to + 1] = Quantities.round(place[1], DECIMALS);
            moved[to + 2] = feature.withHeights()
                    ? Quantities.round(ring[at + 2] + globe.datumHeight(place[0], place[1]), 3)
                    : 0;
        }
        return moved;
    }
}
