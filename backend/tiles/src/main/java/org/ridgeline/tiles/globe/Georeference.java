package org.ridgeline.tiles.globe;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ridgeline.formats.geoid.GeoidGrid;
import org.ridgeline.formats.geoid.InstalledGeoids;
import org.ridgeline.formats.geoid.ProjFolders;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.globe.Ellipsoid;

/** Puts a dataset on the globe. Buildings and terrain both come through here, and so they meet. */
public final class Georeference {
    /** A straight side is curved on the globe, so a region is measured at this many steps along each. */
    private static final int STEPS = 8;

    /** Change this with the EPSG tables or the built-in shifts. */
    private static final String SHIFTS = "s1";

    private final CoordinateSystem system;
    private final @Nullable GeoidGrid national;
    private final InstalledGeoids installed;

    /** The {@code system} is projected and in metres. */
    public Georeference(CoordinateSystem system) {
        this(system, NationalGeoid.get());
    }

    Georeference(CoordinateSystem system, @Nullable GeoidGrid national) {
        this(system, national, ProjFolders.USUAL);
    }

    private Georeference(CoordinateSystem system, @Nullable GeoidGrid national, ProjFolders folders) {
        this.system = system;
        this.national = national;
        installed = new InstalledGeoids(folders, system.verticalCode());
    }

    public static Georeference withoutInstalledGeoids(CoordinateSystem system) {
        return new Georeference(system, NationalGeoid.get(), new ProjFolders(List.of()));
    }

    /** For the keys of cached tiles: it changes with anything that moves a dataset on the globe. */
    public static String version() {
        return SHIFTS + NationalGeoid.version() + Installed.VERSION;
    }

    private static final class Installed {
        static final String VERSION = ProjFolders.USUAL.version();
    }

    public String systemCode() {
        return system.code();
    }

    /** What to add to one of the dataset's heights to get the height above the ellipsoid. */
    public double datumHeight(double longitude, double latitude) {
        if (system.hasEllipsoidalHeights()) {
            return 0;
        }
        double height = national == null ? Double.NaN : national.heightAt(longitude, latitude);
        height = Double.isNaN(height) ? installed.heightAt(longitude, latitude) : height;
        return Double.isNaN(height) ? Geoid.heightAt(longitude, latitude) : height;
    }

    /** A point of the dataset in Earth-centred coordinates. */
    public double[] position(double x, double y, double z) {
        double[] place = system.toWgs84(x, y);
        return Ellipsoid.position(place[0], place[1], z + datumHeight(place[0], place[1]));
    }

    /** The dataset's x and y at a place near it. */
    public double[] toPlan(double longitude, double latitude) {
        return system.fromWgs84(Math.IEEEremainder(longitude, 360), latitude);
    }

    /**
     * The longitudes, latitudes and ellipsoidal heights that a box spans. Across the antimeridian, the longitudes run
     * on past 180°.
     */
    public Bounds region(Bounds box) {
        double middle = system.toWgs84(box.centreX(), box.centreY())[0];
        Bounds region = Bounds.EMPTY;
        for (int row = 0; row <= STEPS; row++) {
            for (int column = 0; column <= STEPS; column++) {
                double[] place = system.toWgs84(
                        box.minX() + (box.maxX() - box.minX()) * column / STEPS,
                        box.minY() + (box.maxY() - box.minY()) * row / STEPS);
                double longitude = middle + Math.IEEEremainder(place[0] - middle, 360);
                double datum = datumHeight(longitude, place[1]);
                region = region.union(
                        new Bounds(longitude, place[1], box.minZ() + datum, longitude, place[1], box.maxZ() + datum));
            }
        }
        return region;
    }
}
