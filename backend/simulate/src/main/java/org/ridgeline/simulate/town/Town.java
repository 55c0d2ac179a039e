package org.ridgeline.simulate.town;

import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Polygon;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.Footprint;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.terrain.GridTerrain;

/**
 * A generated small town, and so the truth about any survey of it.
 *
 * @param buildings with their roof plans, and with the attribute {@code roof_type} beside those of their footprints
 * @param footprints in the same order
 * @param river the open water
 * @param map its streets, water and green, as lines and polygons with a class and a name
 */
public record Town(
        CoordinateSystem system,
        GridTerrain terrain,
        List<Building> buildings,
        List<Footprint> footprints,
        List<Tree> trees,
        Polygon river,
        List<Footprint> map) {
    /** The time zone of the place where every generated town is put. */
    public static final String TIME_ZONE = "Europe/Berlin";

    /** A crown: an ellipsoid around (x, y, z). */
    public record Tree(double x, double y, double z, double radius, double halfHeight) {
        private static final int RINGS = 4;
        private static final int SECTORS = 7;

        /** Nine numbers per triangle. */
        public double[] triangles() {
            int[][] corners = {{0, 0}, {1, 0}, {1, 1}, {0, 0}, {1, 1}, {0, 1}};
            double[] triangles = new double[18 * RINGS * SECTORS];
            for (int i = 0; i < triangles.length / 3; i++) {
                int ring = i / 6 / SECTORS + corners[i % 6][0];
                int sector = i / 6 % SECTORS + corners[i % 6][1];
                double fromTop = Math.PI * ring / RINGS;
                double around = 2 * Math.PI * sector / SECTORS + x;
                triangles[3 * i] = x + radius * Math.sin(fromTop) * Math.cos(around);
                triangles[3 * i + 1] = y + radius * Math.sin(fromTop) * Math.sin(around);
                triangles[3 * i + 2] = z + halfHeight * Math.cos(fromTop);
            }
            return triangles;
        }
    }

    /** The town in one of twenty epochs, in each of which another twentieth of its buildings is missing. */
    public Town inEpoch(int epoch) {
        List<Integer> kept = IntStream.range(0, buildings.size())
                .filter(i -> (i - epoch) % 20 != 0)
                .boxed()
                .toList();
        return new Town(
                system,
                terrain,
                kept.stream().map(buildings::get).toList(),
                kept.stream().map(footprints::get).toList(),
                trees,
                river,
                map);
    }

    /** The same seed gives the same town. All towns share their districts, and differ in streets, houses and trees. */
    public static Town generate(long seed) {
        TownBuilder scape = new TownBuilder(seed);
        new OldCentre(scape).build();
        new IndustrialDistrict(scape).build();
        new Terraces(scape).build();
        new Villas(scape).build();
        return scape.finish(Planting.plant(scape));
    }
}
