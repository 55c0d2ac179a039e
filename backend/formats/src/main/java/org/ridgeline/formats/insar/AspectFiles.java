package org.ridgeline.formats.insar;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ridgeline.formats.FileKind;
import org.ridgeline.formats.Sources;
import org.ridgeline.formats.geotiff.GeoTiff;
import org.ridgeline.formats.geotiff.RasterGrid;
import org.ridgeline.model.radar.Aspect;
import org.ridgeline.model.radar.Ranks;
import org.ridgeline.model.radar.Track;

/** One entry of a scene's {@code aspects}: its flight, and its three rasters, of which only the headers are read at first. */
final class AspectFiles {
    static final List<String> RASTERS = List.of("intensity", "height", "coherence");

    private static final int LEAST_SIDE = 16;

    /** In metres above the ground. */
    private static final double LOWEST_FLIGHT = 300;

    final List<Path> rasters = new ArrayList<>();
    final Track track;
    private final Fields fields;
    private final double looks;

    AspectFiles(Fields fields, Path scene, boolean confined) {
        this.fields = fields;
        double[] start = fields.place("track_start", "Give the sensor's [x, y, z] at the first row, in metres.");
        double heading = fields.number("heading_deg", -360, 360, "the degrees clockwise from grid north");
        String sides = "Give \"left\" or \"right\".";
        String look = fields.text("look", sides).toLowerCase(Locale.ROOT);
        if (!look.equals("left") && !look.equals("right")) {
            throw fields.fault("look", "is '" + look + "'", sides);
        }
        double near = fields.number("near_range_m", LOWEST_FLIGHT, 2e6, "the first column's slant range in metres");
        double range = fields.number("range_spacing_m", 0.05, 5, "the metres between columns");
        double azimuth = fields.number("azimuth_spacing_m", 0.05, 5, "the metres between rows");
        looks = fields.number("looks", 1, 1000, "the number of looks that were averaged");
        RASTERS.forEach(name -> rasters.add(find(name, scene, confined)));
        RasterGrid size = read(0, GeoTiff::grid);
        for (int i = 1; i < RASTERS.size(); i++) {
            RasterGrid other = read(i, GeoTiff::grid);
            if (other.columns() != size.columns() || other.rows() != size.rows()) {
                throw fields.fault(
                        RASTERS.get(i),
                        "has " + pixels(other) + ", but the intensity has " + pixels(size),
                        "Give three rasters of one size.");
            }
        }
        if (Math.min(size.columns(), size.rows()) < LEAST_SIDE) {
            throw fields.fault("intensity", "has only " + pixels(size), "Give at least " + LEAST_SIDE + " each way.");
        }
        track = new Track(
                start[0],
                start[1],
                start[2],
                heading,
                look.equals("right"),
                new Track.Grid(size.rows(), size.columns(), near, range, azimuth));
    }

    /** Reads the pixels, and checks the angles against the height of the ground that they show. */
    Aspect load() {
        Aspect aspect = new Aspect(
                track, looks, read(0, AspectFiles::cells), read(1, AspectFiles::cells), read(2, AspectFiles::cells));
        List<float[]> values = List.of(aspect.intensity(), aspect.height(), aspect.coherence());
        for (int i = 0; i < values.size(); i++) {
            if (Double.isNaN(rank(values.get(i), 0.5))) {
                throw fields.fault(RASTERS.get(i), "has no data", "Check the file.");
            }
        }
        if (rank(aspect.intensity(), 0.1) < 0 || !(rank(aspect.intensity(), 1) > 0)) {
            throw fields.fault("intensity", "has values that are not above 0", "Give linear power, not decibels.");
        }
        if (rank(aspect.coherence(), 0.01) < 0
                || rank(aspect.coherence(), 0.99) > 1.001
                || !(rank(aspect.coherence(), 0.99) > 0.4)) {
            throw fields.fault(
                    "coherence",
                    "runs from " + Fields.plain(rank(aspect.coherence(), 0)) + " to "
                            + Fields.plain(rank(aspect.coherence(), 1)),
                    "Give values from 0 to 1; heights need over 0.4.");
        }
        double ground = aspect.usualHeight();
        if (Double.isNaN(ground)) {
            throw fields.fault("height", "has no data where the other two rasters have", "Check the files.");
        }
        checkAngles(ground);
        return aspect;
    }

    private void checkAngles(double ground) {
        double depth = track.altitude() - ground;
        if (depth < LOWEST_FLIGHT) {
            throw fields.fault(
                    "track_start",
                    "has z = " + Fields.plain(track.altitude()) + ", and the ground lies at " + Math.round(ground)
                            + " m",
                    "Give the sensor's elevation, at least " + Math.round(LOWEST_FLIGHT) + " m above the ground.");
        }
        String remedy = "Check it against the z of track_start: the look angle must stay between " + Track.STEEPEST
                + " and " + Track.FLATTEST + " degrees off nadir.";
        String given = "is " + Fields.plain(track.grid().nearRange());
        if (track.grid().nearRange() <= depth) {
            throw fields.fault(
                    "near_range_m",
                    given + ", which does not reach the ground " + Math.round(depth) + " m below the sensor",
                    remedy);
        }
        double near = Math.toDegrees(track.lookAngle(0, ground));
        double far = Math.toDegrees(track.lookAngle(track.columns() - 1, ground));
        if (near < Track.STEEPEST || far > Track.FLATTEST) {
            throw fields.fault(
                    "near_range_m",
                    given + ", which gives look angles of " + Math.round(near) + " to " + Math.round(far) + " degrees",
                    remedy);
        }
    }

    /** An upload loses its folders, and other systems mind neither letter case nor the kind of slash. */
    private Path find(String name, Path scene, boolean confined) {
        String given = fields.text(name, "Name a TIFF file beside the scene.").replace('\\', '/');
        Path folder = scene.toAbsolutePath().normalize().resolveSibling("");
        try {
            Path file = scene.resolveSibling(given);
            boolean allowed = !confined || file.toAbsolutePath().normalize().startsWith(folder);
            if (allowed && Files.isRegularFile(file)) {
                return file.normalize();
            }
            String base = given.substring(given.lastIndexOf('/') + 1);
            try (Stream<Path> entries = Files.list(folder)) {
                Optional<Path> beside = entries.filter(entry ->
                                entry.getFileName().toString().equalsIgnoreCase(base) && Files.isRegularFile(entry))
                        .sorted()
                        .findFirst();
                return scene.resolveSibling(beside.orElseThrow(() -> fields.fault(
                                name,
                                "names '" + given + "', which is "
                                        + (allowed ? "missing" : "outside the scene's folder"),
                                "Put that file beside the scene."))
                        .getFileName());
            }
        } catch (InvalidPathException e) {
            throw fields.fault(name, "is no file name", "Name a TIFF file beside the scene.");
        } catch (IOException e) {
            throw FileKind.unreadable(folder, e);
        }
    }

    private <T> T read(int raster, Function<GeoTiff, T> reader) {
        Path file = rasters.get(raster);
        FileKind kind = FileKind.of(file);
        if (kind != FileKind.TIFF) {
            throw fields.fault(
                    RASTERS.get(raster),
                    "names " + file.getFileName() + ", which is " + kind.description(),
                    "Give a TIFF.");
        }
        return Sources.staged(file, staged -> {
            try (GeoTiff tiff = GeoTiff.open(staged)) {
                if (tiff.bands() > 1) {
                    throw fields.fault(
                            RASTERS.get(raster), "has " + tiff.bands() + " bands", "Give one band to a file.");
                }
                return reader.apply(tiff);
            }
        });
    }

    /** In the order of the file: some programs give a slant-range image a placement that would turn it over. */
    private static float[] cells(GeoTiff tiff) {
        float[] cells = tiff.readAll();
        if (!tiff.isSouthUp()) {
            return cells;
        }
        float[] stored = new float[cells.length];
        int columns = tiff.grid().columns();
        for (int at = 0; at < cells.length; at += columns) {
            System.arraycopy(cells, at, stored, cells.length - columns - at, columns);
        }
        return stored;
    }

    private static double rank(float[] values, double share) {
        return Ranks.of(values.length, i -> values[i], share);
    }

    private static String pixels(RasterGrid grid) {
        return grid.columns() + " × " + grid.rows() + " pixels";
    }
}
