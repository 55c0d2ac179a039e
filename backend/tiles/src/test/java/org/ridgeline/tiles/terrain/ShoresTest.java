package org.ridgeline.tiles.terrain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.ridgeline.formats.quantizedmesh.TerrainVertex;
import org.ridgeline.model.city.Surface;
import org.ridgeline.model.city.SurfaceType;
import org.ridgeline.model.geometry.Rings;

class ShoresTest {
    private static final List<TerrainVertex> LAND = Stream.of(0, 1, 3, 0, 3, 2)
            .map(corner -> new TerrainVertex(corner % 2, corner >> 1, 5, 0, 0))
            .toList();

    private static List<Surface> cut(Geometry water) {
        List<TerrainVertex> corners = Shores.cut(LAND, water, List.of(new Shores.Body(water, place -> 3)), 1e-6, 1);
        return IntStream.range(0, corners.size() / 3)
                .mapToObj(i -> corners.subList(3 * i, 3 * i + 3).stream()
                        .flatMapToDouble(corner -> DoubleStream.of(corner.u(), corner.v(), corner.height()))
                        .toArray())
                .map(ring -> new Surface(SurfaceType.OTHER, List.of(ring)))
                .toList();
    }

    private static double area(List<Surface> faces, double lowest, double highest) {
        return faces.stream()
                .filter(face -> Math.abs(face.bounds().minZ() - lowest)
                                + Math.abs(face.bounds().maxZ() - highest)
                        < 1e-9)
                .mapToDouble(Surface::area)
                .sum();
    }

    @Test
    void aCanalHasWallsThatFaceItAndNoneAtTheTilesBorder() {
        List<Surface> faces = cut(Rings.FACTORY.toGeometry(new Envelope(-1, 2, 0.4, 0.6)));
        assertThat(area(faces, 3, 3)).isCloseTo(0.2, within(1e-9));
        assertThat(area(faces, 3, 5)).isCloseTo(2 * 2, within(1e-9));
        assertThat(faces)
                .filteredOn(face -> face.bounds().minZ() < face.bounds().maxZ() - 1)
                .allMatch(wall -> wall.normal()[1] * (0.5 - wall.bounds().minY()) > 0.09);
    }

    @Property(tries = 50, seed = "19")
    void landWaterAndWallsLeaveNoGap(@ForAll long seed) {
        Random random = new Random(seed);
        Geometry pond = Rings.FACTORY
                .createPoint(new Coordinate(0.3 + 0.4 * random.nextDouble(), 0.3 + 0.4 * random.nextDouble()))
                .buffer(0.02 + 0.25 * random.nextDouble(), 3);
        List<Surface> faces = cut(pond);
        assertThat(area(faces, 3, 3)).isCloseTo(pond.getArea(), within(1e-9));
        assertThat(area(faces, 5, 5)).isCloseTo(1 - pond.getArea(), within(1e-9));
        assertThat(area(faces, 3, 5)).isCloseTo(2 * pond.getLength(), within(1e-6));
    }
}
