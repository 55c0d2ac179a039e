package org.ridgeline.analysis.heat;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.index.strtree.STRtree;
import org.ridgeline.analysis.scene.Sampler;
import org.ridgeline.analysis.scene.Samples;
import org.ridgeline.analysis.scene.Scene;
import org.ridgeline.model.city.CoverArea;
import org.ridgeline.model.city.CoverClass;
import org.ridgeline.model.city.Grade;
import org.ridgeline.model.city.GroundCover;
import org.ridgeline.model.raster.Grid;
import org.ridgeline.model.rays.Ray;

/**
 * Where people stand in one state of the city, and the ground around them. A sample's key is its cell or its point, or
 * {@link #GROUND_ONLY}.
 */
final class Places {
    /** In metres: the middle of a standing body. */
    static final double HEIGHT = 1.1;

    private static final int GROUND_ONLY = -1;

    /** Metres east and north, and the share of a person's view of the ground that lies about there. */
    private static final double[][] AROUND = {
        {0, 0, 0.2},
        {2, 0, 0.105},
        {0, 2, 0.105},
        {-2, 0, 0.105},
        {0, -2, 0.105},
        {4, 4, 0.095},
        {-4, 4, 0.095},
        {-4, -4, 0.095},
        {4, -4, 0.095}
    };

    static final int PER_POINT = AROUND.length;

    final Samples samples;
    private final int[] neighbours;
    private final @Nullable CoverClass[] covers;
    private final boolean onWaterToo;

    private record Piece(CoverArea area, BiFunction<Double, Double, Boolean> inside) {}

    private Places(Samples samples, int[] neighbours, GroundCover cover, boolean onWaterToo) {
        this.samples = samples;
        this.neighbours = neighbours;
        this.onWaterToo = onWaterToo;
        covers = new CoverClass[samples.size()];
        STRtree pieces = new STRtree();
        cover.areas().forEach(samples.bounds().envelope(), area -> {
            if (area.grade() != Grade.TUNNEL) {
                pieces.insert(area.box(), new Piece(area, Sampler.inside(area.outline())));
            }
        });
        for (int i = 0; i < covers.length; i++) {
            double x = samples.x(i);
            double y = samples.y(i);
            for (Object found : pieces.query(new Envelope(x, x, y, y))) {
                Piece piece = (Piece) found;
                if ((covers[i] == null || piece.area.grade() == Grade.BRIDGE) && piece.inside.apply(x, y)) {
                    covers[i] = piece.area.kind();
                }
            }
        }
    }

    /** The cells of open ground and bridges. Nobody stands on water. */
    static Places ofCells(Scene scene, Grid grid, Geometry area, GroundCover cover) {
        Samples all = Sampler.cells(scene, grid, area, true, true, HEIGHT);
        Samples open = all.where(i -> all.owner(i) == Scene.NOTHING);
        int[] inCell = new int[grid.size()];
        Arrays.fill(inCell, -1);
        IntStream.range(0, open.size()).forEach(i -> inCell[open.key(i)] = i);
        int[] neighbours = new int[PER_POINT * open.size()];
        Arrays.setAll(neighbours, at -> {
            int own = at / PER_POINT;
            int column = open.key(own) % grid.columns() + (int) Math.rint(AROUND[at % PER_POINT][0] / grid.cell());
            int row = open.key(own) / grid.columns() - (int) Math.rint(AROUND[at % PER_POINT][1] / grid.cell());
            boolean within = column >= 0 && column < grid.columns() && row >= 0 && row < grid.rows();
            return within && inCell[row * grid.columns() + column] >= 0 ? inCell[row * grid.columns() + column] : own;
        });
        return new Places(open, neighbours, cover, false);
    }

    /** Those of some points that are in the open. One without a z stands on the ground. */
    static Places ofPoints(Scene scene, List<Coordinate> points, GroundCover cover) {
        Samples open = new Samples();
        int[] neighbours = new int[PER_POINT * PER_POINT * points.size()];
        Ray ray = new Ray();
        for (int key = 0; key < points.size(); key++) {
            Coordinate point = points.get(key);
            double lift = Double.isNaN(point.getZ())
                    ? HEIGHT
                    : point.getZ() - scene.ground().heightAt(point.x, point.y);
            int own = open.size();
            for (int i = 0; i < PER_POINT && lift > 0 && (i == 0 || open.size() > own); i++) {
                double x = point.x + AROUND[i][0];
                double y = point.y + AROUND[i][1];
                double z = scene.ground().heightAt(x, y) + lift;
                boolean indoors = scene.isIndoors(x, y, z, ray);
                neighbours[PER_POINT * own + i] = indoors ? own : open.size();
                if (!indoors) {
                    open.add(x, y, z, null, Scene.NOTHING, i == 0 ? key : GROUND_ONLY);
                }
            }
        }
        return new Places(open, neighbours, cover, true);
    }

    int size() {
        return samples.size();
    }

    boolean hasPerson(int place) {
        return samples.key(place) != GROUND_ONLY && (onWaterToo || covers[place] != CoverClass.WATER);
    }

    /** Null where nothing is mapped. */
    @Nullable
    CoverClass cover(int place) {
        return covers[place];
    }

    /** The mean of a value of the ground, as the person at a place sees that. */
    double around(int place, float[] values) {
        double sum = 0;
        for (int i = 0; i < PER_POINT; i++) {
            sum += AROUND[i][2] * values[neighbours[PER_POINT * place + i]];
        }
        return sum;
    }
}
