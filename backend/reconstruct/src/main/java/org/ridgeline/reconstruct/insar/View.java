package org.ridgeline.reconstruct.insar;

import org.ridgeline.model.radar.Track;
import org.ridgeline.model.terrain.GridTerrain;

/**
 * An image over a terrain, with the fan of rays that simulates each of its rows. A ray is known by its tangent: the
 * distance from the track over the depth below the sensor.
 */
final class View {
    /** In metres above the ground. */
    static final double TALLEST = 150;

    /** What returns power. A wall's double bounce depends on how squarely it faces the radar, and has a gain for each of {@link #SKEWS}. */
    static final int GROUND = 0;

    static final int ROOF = 1;
    static final int WALL = 2;
    static final int CROWN = 3;
    static final int BOUNCE = 4;

    /** In radians between a wall and the track. */
    static final double[] SKEWS = {0, 0.2, 0.5, 1, Math.PI / 2 + 1e-9};

    private static final float[] USUAL_GAINS = {1, 1.5f, 2, 1, 10, 5, 2.5f, 1, 0.2f};

    final Image image;
    final Track track;
    final GridTerrain terrain;
    /** How strongly each kind of scatterer returns; {@link Calibration} fits them to the image. */
    final float[] gains;

    final int rays;
    final double firstTangent;
    final double tangentStep;
    final double[] secant;
    /** In pixels: how much of a row one ray lights on level ground. */
    final float footprint;
    /** The power of a ray that meets a surface of gain 1 head-on. */
    final float unit;
    /** In metres: how much lower on a wall the next column lies. */
    final float dropPerColumn;

    final double pixelsPerSquareMetre;
    /** For each row and ray, the elevation at which it meets the terrain. */
    final float[] ground;

    View(Image image, GridTerrain terrain) {
        this(image, terrain, USUAL_GAINS);
    }

    View(Image image, GridTerrain terrain, float[] gains) {
        this.image = image;
        this.terrain = terrain;
        this.gains = gains;
        track = image.track;
        double depth = track.altitude() - image.usualHeight;
        double look = track.lookAngle(track.columns() / 2.0, image.usualHeight);
        double spacing = track.grid().rangeSpacing();
        double apart = 0.7 * spacing * Math.min(0.8, 1 / Math.tan(look));
        tangentStep = apart / Math.cos(look) / depth;
        footprint = (float) (apart * Math.tan(look) / spacing);
        unit = (float) (footprint / Math.cos(look));
        pixelsPerSquareMetre = Math.sin(look) / spacing / track.grid().azimuthSpacing();
        dropPerColumn = (float) (spacing / Math.cos(look));
        double lowest = Math.max(terrain.bounds().minZ(), image.usualHeight - depth / 2);
        double highest = Math.min(terrain.bounds().maxZ() + TALLEST, image.usualHeight + depth / 4);
        firstTangent = Math.max(0.05, Math.tan(track.lookAngle(-2, lowest)));
        rays = 2 + (int) ((Math.tan(track.lookAngle(track.columns() + 1, highest)) - firstTangent) / tangentStep);
        secant = new double[rays];
        for (int ray = 0; ray < rays; ray++) {
            secant[ray] = Math.sqrt(1 + tangent(ray) * tangent(ray));
        }
        ground = new float[track.rows() * rays];
        for (int row = 0; row < track.rows(); row++) {
            double z = image.usualHeight;
            for (int ray = 0; ray < rays; ray++) {
                for (int step = ray == 0 ? 8 : 1; step > 0; step--) {
                    double across = tangent(ray) * (track.altitude() - z);
                    z += 0.7 * (terrain.heightAt(track.x(row, across), track.y(row, across)) - z);
                }
                ground[row * rays + ray] = (float) z;
            }
        }
    }

    double tangent(int ray) {
        return firstTangent + ray * tangentStep;
    }

    /** The ray through a place; not whole, and maybe beyond the fan. */
    double ray(double across, double height) {
        return (across / (track.altitude() - height) - firstTangent) / tangentStep;
    }

    /** The elevation of the ground that a pixel would show if nothing stood on it. */
    double groundAt(double row, double column) {
        double z = image.usualHeight;
        for (int step = 0; step < 4; step++) {
            double across = track.acrossAt(column, z);
            z = terrain.heightAt(track.x(row, across), track.y(row, across));
        }
        return z;
    }

    /** A pixel's height above the terrain: the normalised height model. NaN where the height is noise. */
    double aboveGround(int pixel) {
        double height = image.smoothHeight[pixel];
        if (Double.isNaN(height)) {
            return height;
        }
        int row = pixel / track.columns();
        double across = track.acrossAt(pixel % track.columns(), height);
        return height - terrain.heightAt(track.x(row, across), track.y(row, across));
    }
}
