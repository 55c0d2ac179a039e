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
import org.ridgeline.formats.Head;
import org.ridgeline.formats.Sources;
import org.ridgeline.formats.geotiff.GeoTiff;
import org.ridgeline.model.radar.Aspect;
import org.ridgeline.model.radar.Track;
import org.ridgeline.model.raster.Grid;
import org.ridgeline.model.raster.Quantiles;
import org.ridgeline.model.text.Message;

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
        double[] start = fields.place("track_start", Message.of("formats.giveSensorsX"));
        double heading = fields.number("heading_deg", -360, 360, Message.of("formats.degreesClockwiseFrom"));
        Message sides = Message.of("formats.giveLeftRight");
        String look = fields.text("look", sides).toLowerCase(Locale.ROOT);
        if (!look.equals("left") && !look.equals("right")) {
            throw fields.fault("look", Message.of("formats.is2", look), sides);
        }
        double near = fields.number("near_range_m", LOWEST_FLIGHT, 2e6, Message.of("formats.firstColumnsSlant"));
        double range = fields.number("range_spacing_m", 0.05, 5, Message.of("formats.metresBetweenColumns"));
        double azimuth = fields.number("azimuth_spacing_m", 0.05, 5, Message.of("formats.metresBetweenRows"));
        looks = fields.number("looks", 1, 1000, Message.of("formats.numberLooksAveraged"));
        RASTERS.forEach(name -> rasters.add(find(name, scene, confined)));
        Grid size = read(0, GeoTiff::grid);
        for (int i = 1; i < RASTERS.size(); i++) {
            Grid other = read(i, GeoTiff::grid);
            if (other.columns() != size.columns() || other.rows() != size.rows()) {
                throw fields.fault(
                        RASTERS.get(i),
                        Message.of("formats.butIntensity", pixels(other), pixels(size)),
                        Message.of("formats.giveThreeRasters"));
            }
        }
        if (Math.min(size.columns(), size.rows()) < LEAST_SIDE) {
            throw fields.fault(
                    "intensity",
                    Message.of("formats.only", pixels(size)),
                    Message.of("formats.giveLeastEach", LEAST_SIDE));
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
                throw fields.fault(RASTERS.get(i), Message.of("formats.noData"), Message.of("formats.checkFile"));
            }
        }
        if (rank(aspect.intensity(), 0.1) < 0 || !(rank(aspect.intensity(), 1) > 0)) {
            throw fields.fault(
                    "intensity", Message.of("formats.valuesNotAbove"), Message.of("formats.giveLinearPower"));
        }
        if (rank(aspect.coherence(), 0.01) < 0
                || rank(aspect.coherence(), 0.99) > 1.001
                || !(rank(aspect.coherence(), 0.99) > 0.4)) {
            throw fields.fault(
                    "coherence",
                    Message.of(
                            "formats.runsFrom",
                            Fields.plain(rank(aspect.coherence(), 0)),
                            Fields.plain(rank(aspect.coherence(), 1))),
                    Message.of("formats.giveValuesFrom"));
        }
        double ground = aspect.usualHeight();
        if (Double.isNaN(ground)) {
            throw fields.fault("height", Message.of("formats.noDataWhere"), Message.of("formats.checkFiles"));
        }
        checkAngles(ground);
        return aspect;
    }

    private void checkAngles(double ground) {
        double depth = track.altitude() - ground;
        if (depth < LOWEST_FLIGHT) {
            throw fields.fault(
                    "track_start",
                    Message.of("formats.zGroundLies", Fields.plain(track.altitude()), Math.round(ground)),
                    Message.of("formats.giveSensorsElevation", Math.round(LOWEST_FLIGHT)));
        }
        Message remedy = Message.of("formats.checkAgainstZ", Track.STEEPEST, Track.FLATTEST);
        Message given = Message.of("formats.is3", Fields.plain(track.grid().nearRange()));
        if (track.grid().nearRange() <= depth) {
            throw fields.fault("near_range_m", Message.of("formats.whichDoesNot", given, Math.round(depth)), remedy);
        }
        double near = Math.toDegrees(track.lookAngle(0, ground));
        double far = Math.toDegrees(track.lookAngle(track.columns() - 1, ground));
        if (near < Track.STEEPEST || far > Track.FLATTEST) {
            throw fields.fault(
                    "near_range_m",
                    Message.of("formats.whichGivesLook", given, Math.round(near), Math.round(far)),
                    remedy);
        }
    }

    /** An upload loses its folders, and other systems mind neither letter case nor the kind of slash. */
    private Path find(String name, Path scene, boolean confined) {
        String given = fields.text(name, Message.of("formats.nameTiffFile")).replace('\\', '/');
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
                                Message.of(
                                        "formats.namesWhich",
                                        given,
                                        allowed
                                                ? Message.of("formats.missing")
                                                : Message.of("formats.outsideScenesFolder")),
                                Message.of("formats.putFileBeside")))
                        .getFileName());
            }
        } catch (InvalidPathException e) {
            throw fields.fault(name, Message.of("formats.noFileName"), Message.of("formats.nameTiffFile"));
        } catch (IOException e) {
            throw Sources.unreadable(folder, e);
        }
    }

    private <T> T read(int raster, Function<GeoTiff, T> reader) {
        Path file = rasters.get(raster);
        if (!GeoTiff.recognises(Head.of(file))) {
            throw fields.fault(
                    RASTERS.get(raster),
                    Message.of("formats.namesNoTiff", file.getFileName()),
                    Message.of("formats.giveTiff"));
        }
        return Sources.staged(file, staged -> {
            try (GeoTiff tiff = GeoTiff.open(staged)) {
                if (tiff.bands() > 1) {
                    throw fields.fault(
                            RASTERS.get(raster),
                            Message.of("formats.bands", tiff.bands()),
                            Message.of("formats.giveOneBand"));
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
        return Quantiles.of(values.length, i -> values[i], share);
    }

    private static Message pixels(Grid grid) {
        return Message.of("formats.pixels", grid.columns(), grid.rows());
    }
}
