package org.ridgeline.pipeline.buildings;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.ridgeline.formats.las.LasWriter;
import org.ridgeline.model.Progress;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.files.WholeFile;
import org.ridgeline.model.points.PointClass;
import org.ridgeline.model.points.PointCloud;
import org.ridgeline.model.points.Strip;

/** Writes small surveys: three flat-roofed houses of 10 by 10 m, 8 m high, on level ground at 30 m, 20 m apart. */
public record Hamlet(Path folder) {
    /** In EPSG:32115, New York East; the second house lies across a block's border. */
    public static final double X = 213_223;

    public static final double Y = 426_700;
    public static final String CRS = "EPSG:32115";
    /** In place of a system, for LAS files that name none. */
    public static final String UNNAMED = "none";

    /** Where a LAS header counts its records, of which the system's text is the only one. */
    private static final int RECORD_COUNT = 100;

    /** A city and its buildings. */
    public record Built(City city, List<Building> buildings) {
        public List<String> ids() {
            return buildings.stream().map(Building::id).toList();
        }
    }

    public static Built build(BuildOptions options, Path... files) {
        List<Building> buildings = new ArrayList<>();
        return new Built(
                CityBuilder.build(List.of(files), options, LayerWriters.of(buildings::add), Progress.NONE), buildings);
    }

    public static Built build(Path... files) {
        return build(BuildOptions.of(null, null, 2), files);
    }

    public Path points() {
        return points("points.las", CRS, 1, i -> true);
    }

    /** Some of the points, in a unit of so many metres. */
    public Path points(String name, String crs, double unit, IntPredicate chosen) {
        Random random = new Random(11);
        PointCloud points = new PointCloud(0);
        for (int i = 0; i < 12_000; i++) {
            double x = random.nextDouble(-10, 60);
            double y = random.nextDouble(-10, 20);
            boolean roof = x > 0 && x % 20 < 10 && y > 0 && y < 10;
            double z = (roof ? 38 : 30) + 0.02 * random.nextGaussian();
            if (chosen.test(i)) {
                points.add((X + x) / unit, (Y + y) / unit, z / unit, roof ? PointClass.BUILDING : PointClass.GROUND);
            }
        }
        Path file = folder.resolve(name);
        boolean named = !crs.equals(UNNAMED);
        WholeFile.write(file, out -> {
            ByteArrayOutputStream las = new ByteArrayOutputStream();
            LasWriter.write(List.of(Strip.of(points)), CoordinateSystem.parse(named ? crs : CRS), las);
            byte[] bytes = las.toByteArray();
            bytes[RECORD_COUNT] = (byte) (named ? 1 : 0);
            out.write(bytes);
        });
        return file;
    }

    public Path footprints() {
        return footprints(CRS, house(0, "'id':'a'"), house(1, "'id':'b'"), house(2, "'id':'c'"));
    }

    /** The features are JSON with single quotes. A null system leaves the crs member out. */
    public Path footprints(String crs, String... features) {
        String member = crs == null ? "" : "'crs':{'type':'name','properties':{'name':'" + crs + "'}},";
        String json = "{'type':'FeatureCollection'," + member + "'features':[" + String.join(",", features) + "]}";
        return text("footprints.geojson", json.replace('\'', '"'));
    }

    public Path text(String name, String content) {
        try {
            return Files.writeString(folder.resolve(name), content);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static double[][] corners(int house) {
        double x = X + 20 * house;
        return new double[][] {{x, Y}, {x + 10, Y}, {x + 10, Y + 10}, {x, Y + 10}, {x, Y}};
    }

    public static String house(int number, String properties) {
        return feature(properties, corners(number));
    }

    public static String feature(String properties, double[]... ring) {
        return "{'type':'Feature','properties':{" + properties + "},'geometry':{'type':'Polygon','coordinates':[["
                + Arrays.stream(ring).map(Arrays::toString).collect(Collectors.joining(",")) + "]]}}";
    }
}
