package org.ridgeline.formats.terrain;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.ridgeline.model.city.Address;
import org.ridgeline.model.city.CoverArea;
import org.ridgeline.model.city.CoverClass;
import org.ridgeline.model.city.Grade;
import org.ridgeline.model.city.GroundCover;
import org.ridgeline.model.city.GroundFeature;
import org.ridgeline.model.city.GroundObject;
import org.ridgeline.model.city.Lod;
import org.ridgeline.model.city.Paint;
import org.ridgeline.model.city.PlaceName;
import org.ridgeline.model.city.Surface;
import org.ridgeline.model.city.SurfaceType;
import org.ridgeline.model.city.Way;
import org.ridgeline.model.city.WayClass;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.files.WholeFile;
import org.ridgeline.model.geometry.Rings;

class LayersFileTest {
    private static final CoordinateSystem SYSTEM = CoordinateSystem.parse("EPSG:28992");

    @TempDir
    Path folder;

    private GroundCover stored(List<GroundFeature> features) {
        Path file = folder.resolve("cover.layers");
        WholeFile.write(file, out -> {
            LayersFileWriter writer = new LayersFileWriter(out, SYSTEM, null);
            writer.addCover(GroundCover.of(features, List.of("© Mappers")), null);
            writer.finish();
        });
        assertThat(LayersFile.open(file).terrain()).isEmpty();
        return LayersFile.open(file).cover();
    }

    @Test
    void keepsEveryKindOfFeature() {
        Polygon ring = (Polygon) Rings.FACTORY
                .createPoint(new Coordinate(5, 5))
                .buffer(40)
                .getBoundary()
                .buffer(9);
        List<GroundFeature> features = List.of(
                new CoverArea(CoverClass.WATER, ring, Grade.GROUND, CoverArea.Origin.OFFICIAL, -0.4),
                new Way(
                        WayClass.TRAM,
                        Rings.FACTORY.createLineString(ring.getExteriorRing().getCoordinates()),
                        2.4,
                        Grade.BRIDGE,
                        "Улица"),
                new GroundObject(
                        GroundObject.Type.FURNITURE,
                        "lamp",
                        Map.of("height", 4.5),
                        Lod.LOD2_2,
                        List.of(new Surface(
                                SurfaceType.OTHER, Rings.of(ring, 3), null, new Paint(0x123456, 0), Map.of())),
                        false),
                new PlaceName(PlaceName.Kind.PARK, "Vondelpark", 1.5, 2),
                Address.of("Oude Delft", "12a", "Delft", 3, 4, "b1"));
        GroundCover cover = stored(features);
        List<GroundFeature> read = new ArrayList<>();
        cover.forEach(null, read::add);
        assertThat(read)
                .usingRecursiveComparison()
                .withEqualsForType(Geometry::equalsExact, Geometry.class)
                .isEqualTo(features);
        assertThat(cover.credits()).containsExactly("© Mappers");
        assertThat(cover.outlined().in(cover.box()))
                .singleElement()
                .matches(area -> area.outline().getNumPoints() < ring.getNumPoints() / 2);
    }

    @Test
    void anAreaFindsWhatItsBoxMeets() {
        Random random = new Random(19);
        List<GroundFeature> ways = Stream.<GroundFeature>generate(() -> {
                    Coordinate from = new Coordinate(random.nextInt(3000), random.nextInt(3000));
                    Coordinate to = new Coordinate(from.x + random.nextInt(600), from.y + 1);
                    return new Way(
                            WayClass.STREET,
                            Rings.FACTORY.createLineString(new Coordinate[] {from, to}),
                            6,
                            Grade.GROUND,
                            "");
                })
                .limit(2000)
                .toList();
        GroundCover cover = stored(ways);
        for (int i = 0; i < 20; i++) {
            Envelope area = new Envelope(random.nextInt(3000), random.nextInt(3000), 100 * i, 100 * i + 50);
            assertThat(cover.ways().in(area))
                    .containsExactlyInAnyOrderElementsOf(
                            GroundCover.of(ways, List.of()).ways().in(area));
        }
    }
}
