package org.ridgeline.app.tours;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Polygon;
import org.ridgeline.model.city.CoverArea;
import org.ridgeline.model.city.CoverClass;
import org.ridgeline.model.city.Grade;
import org.ridgeline.model.city.GroundCover;
import org.ridgeline.model.city.GroundObject;
import org.ridgeline.model.city.Lod;
import org.ridgeline.model.city.Surface;
import org.ridgeline.model.city.SurfaceType;
import org.ridgeline.model.city.Way;
import org.ridgeline.model.city.WayClass;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.geometry.Rings;

class WalkwaysTest {
    private static final double X = 500_000;
    private static final double Y = 5_700_000;

    private static Polygon box(double west, double south, double east, double north) {
        return (Polygon) Rings.FACTORY.toGeometry(new Envelope(X + west, X + east, Y + south, Y + north));
    }

    private static Way eastward(WayClass kind, Grade grade) {
        Coordinate[] axis = {new Coordinate(X - 20, Y), new Coordinate(X + 20, Y)};
        return new Way(kind, Rings.FACTORY.createLineString(axis), 6, grade, "");
    }

    @Test
    void aBridgeCutsTheCanalInTwoAndOnlyStreetsInTheOpenAreOffered() {
        Surface deck = new Surface(SurfaceType.ROOF, Rings.of(box(-8, -4, 8, 4), 2.5));
        GroundCover cover = GroundCover.of(
                List.of(
                        new CoverArea(CoverClass.WATER, box(-6, -50, 6, 50), Grade.GROUND, CoverArea.Origin.SURVEY),
                        new CoverArea(CoverClass.GRASS, box(10, 10, 40, 40), Grade.GROUND, CoverArea.Origin.SKETCH),
                        new GroundObject(
                                GroundObject.Type.BRIDGE, "bridge", Map.of(), Lod.LOD2_2, List.of(deck), false),
                        eastward(WayClass.STREET, Grade.BRIDGE),
                        eastward(WayClass.STREET, Grade.TUNNEL),
                        eastward(WayClass.RAIL, Grade.GROUND)),
                List.of());
        Walkways found =
                Walkways.in(box(-99, -99, 99, 99).getEnvelopeInternal(), cover, CoordinateSystem.parse("EPSG:25832"));

        assertThat(found.barred()).hasSize(2);
        assertThat(found.decks()).hasSize(2).allMatch(corners -> corners.get(0)[2] == 2.5);
        assertThat(found.streets()).hasSize(5).allMatch(place -> place[2] == 90);
    }
}
