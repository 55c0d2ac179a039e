package org.ridgeline.tiles.buildings;

import org.ridgeline.formats.gltf.GlbWriter;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.tiles.globe.Georeference;

/** A tile's own axes: east, north and up at its middle. Upright walls stay upright in them, which compresses well. */
public final class TileFrame {
    private final Georeference georeference;
    private final double[] origin;
    private final double[][] axes;

    public TileFrame(Georeference georeference, Bounds bounds) {
        this.georeference = georeference;
        origin = georeference.position(bounds.centreX(), bounds.centreY(), bounds.minZ());
        double[] above = georeference.position(bounds.centreX(), bounds.centreY(), bounds.minZ() + 1000);
        double[] up = unit(new double[] {above[0] - origin[0], above[1] - origin[1], above[2] - origin[2]});
        double longitude = Math.atan2(up[1], up[0]);
        double[] east = {-Math.sin(longitude), Math.cos(longitude), 0};
        double[] north = {-up[2] * east[1], up[2] * east[0], up[0] * east[1] - up[1] * east[0]};
        axes = new double[][] {east, north, up};
    }

    public double[] origin() {
        return origin.clone();
    }

    public double[][] axes() {
        return axes.clone();
    }

    /** A writer for vertices in this frame, which rounds them to a step in metres. */
    public GlbWriter writer(double step) {
        return GlbWriter.compact(origin, axes, step);
    }

    /** Each corner goes through the real transform: a tile is not flat, and its grid does not point north. */
    public double[] place(double x, double y, double z) {
        double[] position = georeference.position(x, y, z);
        double[] local = new double[3];
        for (int axis = 0; axis < 3; axis++) {
            for (int i = 0; i < 3; i++) {
                local[axis] += axes[axis][i] * (position[i] - origin[i]);
            }
        }
        return local;
    }

    /** Any number of x, y, z triples. */
    public double[] place(double[] xyz) {
        double[] local = new double[xyz.length];
        for (int i = 0; i < xyz.length; i += 3) {
            System.arraycopy(place(xyz[i], xyz[i + 1], xyz[i + 2]), 0, local, i, 3);
        }
        return local;
    }

    private static double[] unit(double[] vector) {
        double length = Rings.length(vector);
        return new double[] {vector[0] / length, vector[1] / length, vector[2] / length};
    }
}
