package org.ridgeline.pipeline.ingest;

import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.ridgeline.formats.Sources;
import org.ridgeline.formats.city.ModelReader;
import org.ridgeline.formats.city.Placement;
import org.ridgeline.model.InputException;
import org.ridgeline.model.MalformedException;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.crs.Transform;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.globe.Ellipsoid;
import org.ridgeline.model.text.Message;

/**
 * Where a model file lies.
 *
 * @param swapped whether it gives the northing or latitude first
 * @param x the easting or longitude of a place in it
 */
public record ModelPlacement(Path file, CoordinateSystem system, boolean swapped, double x, double y) {
    /** No projection is used where it stretches lengths by more than this. */
    private static final double MOST_STRETCH = 0.04;

    /** Where a system is defined with the northing first, this much less stretch shows that a file follows it. */
    private static final double TELLING_STRETCH = 0.001;

    /** The first vertex of a file, or null if it has no geometry. */
    public static double @Nullable [] sample(ModelReader reader) {
        double[] first = new double[3];
        CancellationException found = new CancellationException();
        try {
            reader.skim(xyz -> {
                if (xyz.length >= 3 && (xyz[0] != 0 || xyz[1] != 0)) {
                    System.arraycopy(xyz, 0, first, 0, 3);
                    throw found;
                }
            });
        } catch (CancellationException e) {
            if (!e.equals(found)) {
                throw e;
            }
            return first;
        }
        return null;
    }

    /**
     * Files disagree on the order of axes, so the order that gives the likelier place counts.
     *
     * @param inOrder whether the file claims to follow its system's order, which settles a doubt
     */
    public static ModelPlacement of(Path file, CoordinateSystem system, BooleanSupplier inOrder, double[] sample) {
        double plain = stretch(system, sample[0], sample[1]);
        double turned = stretch(system, sample[1], sample[0]);
        if (Math.min(plain, turned) < MOST_STRETCH) {
            boolean swapped = plain >= MOST_STRETCH
                    || (turned < MOST_STRETCH
                            && system.isNorthingFirst()
                            && (system.isGeographic()
                                    ? inOrder.getAsBoolean()
                                    : isTurned(system, inOrder, sample, plain - turned)));
            return new ModelPlacement(file, system, swapped, sample[swapped ? 1 : 0], sample[swapped ? 0 : 1]);
        }
        throw new InputException(
                Sources.name(file),
                Message.of("pipeline.buildingsAroundLie", place(sample), system.code()),
                Message.of("pipeline.correctSystemFile"));
    }

    private static boolean isTurned(CoordinateSystem system, BooleanSupplier inOrder, double[] sample, double gain) {
        boolean plainFits = isInArea(system, sample[0], sample[1]);
        if (plainFits != isInArea(system, sample[1], sample[0])) {
            return !plainFits;
        }
        return Math.abs(gain) > TELLING_STRETCH ? gain > 0 : inOrder.getAsBoolean();
    }

    private static boolean isInArea(CoordinateSystem system, double x, double y) {
        double[] place = system.toWgs84(x, y);
        return system.area().filter(area -> area.holds(place[0], place[1])).isPresent();
    }

    public static String place(double[] sample) {
        return String.format(Locale.ROOT, "x %.0f, y %.0f", sample[0], sample[1]);
    }

    /** Takes the file's coordinates to the millimetre grid of a system in metres. */
    public Placement into(CoordinateSystem working) {
        Transform transform = system.transformTo(working);
        HeightConversion heights = new HeightConversion(system, working);
        return xyz -> {
            for (int i = 0; i < xyz.length; i += 3) {
                double east = xyz[swapped ? i + 1 : i];
                double north = xyz[swapped ? i : i + 1];
                if (!transform.isIdentity()) {
                    double[] place = transform.apply(east, north);
                    east = place[0];
                    north = place[1];
                }
                if (!(Math.abs(east) + Math.abs(north) + Math.abs(xyz[i + 2]) < 1e9)) {
                    throw new MalformedException(Message.of("pipeline.vertexLiesNowhere"));
                }
                xyz[i] = Math.round(east * 1000) / 1000.0;
                xyz[i + 1] = Math.round(north * 1000) / 1000.0;
                xyz[i + 2] = Math.round(heights.apply(east, north, xyz[i + 2]) * 1000) / 1000.0;
            }
        };
    }

    /** By what share a system falsifies lengths at a place; infinite if there is no such place. */
    static double stretch(CoordinateSystem system, double x, double y) {
        double[] here = system.isGeographic() ? new double[] {x, y} : system.toWgs84(x, y);
        if (!(Math.abs(here[0]) <= 180 && Math.abs(here[1]) < 90)) {
            return Double.POSITIVE_INFINITY;
        }
        // A system that is given up for another, as Mercator is, stretches everywhere.
        if (system.isGeographic() || (system.unit() == 1 && !system.metric(x, y).hasPlanOf(system))) {
            return 0;
        }
        double[] next = system.toWgs84(x + 100 / system.unit(), y);
        double[] from = Ellipsoid.position(here[0], here[1], 0);
        double[] to = Ellipsoid.position(next[0], next[1], 0);
        double stretch =
                Math.abs(Rings.length(new double[] {to[0] - from[0], to[1] - from[1], to[2] - from[2]}) / 100 - 1);
        return Double.isNaN(stretch) ? Double.POSITIVE_INFINITY : stretch;
    }
}
