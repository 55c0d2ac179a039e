package org.ridgeline.pipeline.ingest;

import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.tiles.globe.Georeference;

/** Takes a file's heights to those of the working system: to metres, and between the ellipsoid and sea level. */
public final class HeightConversion {
    private final double unit;
    private final CoordinateSystem working;
    private final Georeference seaLevel;

    /** How often the geoid's height is added. A file that does not say what it measures from is taken to fit. */
    private final int geoids;

    public HeightConversion(CoordinateSystem file, CoordinateSystem working) {
        this.working = working;
        unit = file.heightUnit();
        geoids = !file.namesHeights() || file.hasEllipsoidalHeights() == working.hasEllipsoidalHeights()
                ? 0
                : file.hasEllipsoidalHeights() ? -1 : 1;
        seaLevel = new Georeference(geoids > 0 ? file : working);
    }

    public boolean isIdentity() {
        return unit == 1 && geoids == 0;
    }

    /** Of a point whose x and y are in the working system already. */
    public double apply(double x, double y, double z) {
        return z * unit + offset(x, y);
    }

    /** What is added to a height in metres. */
    public double offset(double x, double y) {
        if (geoids == 0) {
            return 0;
        }
        double[] place = working.toWgs84(x, y);
        return geoids * seaLevel.datumHeight(place[0], place[1]);
    }
}
