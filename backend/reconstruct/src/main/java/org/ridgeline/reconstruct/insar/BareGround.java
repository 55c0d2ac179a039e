package org.ridgeline.reconstruct.insar;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.model.radar.Track;
import org.ridgeline.model.raster.Quantiles;
import org.ridgeline.model.terrain.GridTerrain;

/**
 * The terrain under the radar's heights. The paper's rank filter holds for level ground only, so here it runs on what
 * a smooth surface leaves, and planes that shun the high cells then follow the slopes.
 */
final class BareGround {
    private static final double CELL = 8;

    /** In cells: half the rank filter's window, which is wider than most buildings. */
    private static final int WINDOW = 8;

    /** For each pass, the planes' reach in cells, and the metres above the surface from which a cell is no ground. */
    private static final int[] REACH = {6, 5, 4, 3, 2, 2, 2};

    private static final double[] CUT = {4, 3, 2.5, 2, 1.5, 1, 0.8};

    /** In m²: the variance that a slope may add to a cell's heights. In metres: the highest step between cells of ground. */
    private static final double SMOOTH = 0.3;

    private static final double STEP = 1.5;

    private final Envelope area;
    private final int columns;
    private final int rows;
    private final float[] sums;
    private final double[] squares;
    /** The count, sum and sum of squares of the logarithms of each cell's powers. */
    private final float[] powers;

    private final float[] weights;
    private final double[] worth;

    private BareGround(Envelope area) {
        this.area = area;
        columns = (int) Math.round(area.getWidth() / CELL) + 1;
        rows = (int) Math.round(area.getHeight() / CELL) + 1;
        sums = new float[columns * rows];
        squares = new double[sums.length];
        powers = new float[3 * sums.length];
        weights = new float[sums.length];
        worth = new double[sums.length];
    }

    static GridTerrain of(List<Image> images) {
        Envelope area = new Envelope();
        images.forEach(image -> area.expandToInclude(image.track.swath(image.usualHeight)));
        area.expandBy(2 * CELL);
        BareGround ground = new BareGround(area);
        float level = (float) images.get(0).usualHeight;
        float[] surface = new float[ground.sums.length];
        for (Image image : images) {
            for (int i = 0; i < image.height.length; i++) {
                ground.add(image, i, image.smoothHeight[i], image.smoothHeight[i] - level);
            }
        }
        float[] heights = ground.means();
        surface = ground.planes(heights, ground.trust(heights, surface, Double.POSITIVE_INFINITY), WINDOW, surface);
        surface = ground.lowered(heights, surface);
        for (int pass = 0; pass < REACH.length; pass++) {
            surface = ground.planes(heights, ground.trust(heights, surface, CUT[pass]), REACH[pass], surface);
        }
        boolean[] open = ground.openGround(heights, surface);
        for (int reach : new int[] {2, 2, 1}) {
            double[] trust = ground.trust(heights, surface, 0.8);
            Arrays.setAll(trust, i -> open[i] ? 1 : trust[i]);
            surface = ground.planes(heights, trust, reach, surface);
        }
        for (int i = 0; i < surface.length; i++) {
            surface[i] += level;
        }
        return new GridTerrain(area.getMinX(), area.getMinY(), CELL, ground.columns, ground.rows, surface);
    }

    /** Corrects a terrain by the pixels that, by a simulation on it, show nothing but the ground. */
    static GridTerrain refined(GridTerrain terrain, List<Simulated> simulations) {
        BareGround ground = new BareGround(terrain.bounds().envelope());
        for (Simulated simulated : simulations) {
            Image image = simulated.view.image;
            for (int i = 0; i < image.height.length; i++) {
                float off = image.height[i] - simulated.height[i];
                if (simulated.isOpenGround(i) && Math.abs(image.smoothHeight[i] - simulated.height[i]) < 2) {
                    ground.add(image, i, simulated.height[i], off);
                }
            }
        }
        float[] offs = ground.means();
        float[] surface = new float[offs.length];
        for (int reach : new int[] {5, 2}) {
            surface = ground.planes(offs, ground.trust(offs, surface, 1.5), reach, surface);
        }
        for (int i = 0; i < surface.length; i++) {
            surface[i] += terrain.node(i % ground.columns, i / ground.columns);
        }
        return new GridTerrain(
                ground.area.getMinX(), ground.area.getMinY(), CELL, ground.columns, ground.rows, surface);
    }

    private void add(Image image, int pixel, double height, float value) {
        Track track = image.track;
        float weight = image.weight[pixel];
        if (weight > 0) {
            int line = pixel / track.columns();
            double across = track.acrossAt(pixel % track.columns(), height);
            long column = Math.round((track.x(line, across) - area.getMinX()) / CELL);
            long row = Math.round((track.y(line, across) - area.getMinY()) / CELL);
            if (column >= 0 && column < columns && row >= 0 && row < rows) {
                int cell = (int) (row * columns + column);
                powers[3 * cell]++;
                powers[3 * cell + 1] += image.logPower[pixel];
                powers[3 * cell + 2] += image.logPower[pixel] * image.logPower[pixel];
                sums[cell] += weight * value;
                squares[cell] += (double) weight * value * value;
                weights[cell] += weight;
            }
        }
    }

    /** Also weighs the cells. Sheds and walls make a cell's powers vary more than speckle does, and it then counts little. */
    private float[] means() {
        IntToDoubleFunction texture = i -> powers[3 * i] < 8
                ? Double.NaN
                : (powers[3 * i + 2] - powers[3 * i + 1] * powers[3 * i + 1] / powers[3 * i]) / (powers[3 * i] - 1);
        double speckle = Math.max(0.01, Quantiles.of(sums.length, texture, 0.2));
        double full = Quantiles.of(weights.length, i -> weights[i] > 0 ? weights[i] : Double.NaN, 0.5);
        Arrays.setAll(worth, i -> {
            double calm = 1 / (1 + Math.pow(texture.applyAsDouble(i) / (0.1 + 1.5 * speckle), 6));
            return weights[i] > 0 ? (calm > 0.02 ? calm : 0.02) * Math.min(1, weights[i] / full) : 0;
        });
        float[] means = new float[sums.length];
        for (int i = 0; i < means.length; i++) {
            means[i] = sums[i] / weights[i];
        }
        return means;
    }

    private double[] trust(float[] heights, float[] surface, double cut) {
        double[] trust = new double[heights.length];
        Arrays.setAll(trust, i -> {
            double off = (heights[i] - surface[i]) / cut;
            double kept = off > 0 ? Math.pow(Math.max(0, 1 - off * off), 2) : 1 / (1 + Math.pow(off / 4, 4));
            return weights[i] > 0 ? kept * worth[i] : 0;
        });
        return trust;
    }

    /** Smooth cells that can be reached from those on the surface without a step: this climbs banks and mounds, but no wall. */
    private boolean[] openGround(float[] heights, float[] surface) {
        double[] trust = trust(heights, surface, 0.8);

        double[] variance = new double[heights.length];
        Arrays.setAll(variance, i -> squares[i] / weights[i] - (double) heights[i] * heights[i]);
        double rough = SMOOTH + 1.3 * Quantiles.of(trust.length, i -> trust[i] > 0.5 ? variance[i] : Double.NaN, 0.5);
        boolean[] open = new boolean[heights.length];
        Deque<Integer> front = new ArrayDeque<>();
        for (int i = 0; i < open.length; i++) {
            open[i] = trust[i] > 0.5 && variance[i] < rough;
            if (open[i]) {
                front.add(i);
            }
        }
        while (!front.isEmpty()) {
            int from = front.remove();
            for (int to : new int[] {from - 1, from + 1, from - columns, from + columns}) {
                if (to >= 0
                        && to < open.length
                        && !open[to]
                        && worth[to] > 0.3
                        && variance[to] < rough
                        && Math.abs(heights[to] - heights[from]) < STEP) {
                    open[to] = true;
                    front.add(to);
                }
            }
        }
        return open;
    }

    /** The rank filter. Noisier heights scatter further below the ground, but means over cells hardly do. */
    private float[] lowered(float[] heights, float[] surface) {
        float[] lowered = surface.clone();
        int side = WINDOW + 1;
        for (int i = 0; i < lowered.length; i++) {
            int column = i % columns - WINDOW;
            int row = i / columns - WINDOW;
            double low = Quantiles.of(
                    side * side,
                    k -> {
                        int x = column + 2 * (k % side);
                        int y = row + 2 * (k / side);
                        return x < 0 || y < 0 || x >= columns || y >= rows
                                ? Double.NaN
                                : heights[y * columns + x] - surface[y * columns + x];
                    },
                    0.15);
            lowered[i] += Double.isNaN(low) ? 0 : (float) low;
        }
        return lowered;
    }

    /** At each node, the height of the plane through the trusted cells around it; where there are few, the prior's. */
    private float[] planes(float[] heights, double[] trust, int reach, float[] prior) {
        int radius = 2 * reach;
        int stride = reach > 4 ? 2 : 1;
        double[] bell = new double[radius + 1];
        Arrays.setAll(bell, d -> Math.exp(-(double) d * d / (reach * reach)));
        float[] fitted = new float[heights.length];
        for (int i = 0; i < fitted.length; i++) {
            int column = i % columns;
            int row = i / columns;
            double n = 0.15;
            double sx = 0;
            double sy = 0;
            double sz = 0;
            double xx = 0.5;
            double yy = 0.5;
            double xy = 0;
            double xz = 0;
            double yz = 0;
            for (int y = Math.max(-radius, -row); y <= Math.min(radius, rows - 1 - row); y += stride) {
                for (int x = Math.max(-radius, -column); x <= Math.min(radius, columns - 1 - column); x += stride) {
                    int at = i + y * columns + x;
                    if (trust[at] > 0) {
                        double w = trust[at] * bell[Math.abs(x)] * bell[Math.abs(y)];
                        double z = heights[at] - prior[i];
                        n += w;
                        sx += w * x;
                        sy += w * y;
                        sz += w * z;
                        xx += w * x * x;
                        yy += w * y * y;
                        xy += w * x * y;
                        xz += w * x * z;
                        yz += w * y * z;
                    }
                }
            }
            xx -= sx * sx / n;
            yy -= sy * sy / n;
            xy -= sx * sy / n;
            xz -= sx * sz / n;
            yz -= sy * sz / n;
            double determinant = xx * yy - xy * xy;
            double slopeX = (xz * yy - yz * xy) / determinant;
            double slopeY = (yz * xx - xz * xy) / determinant;
            fitted[i] = (float) (prior[i] + (sz - slopeX * sx - slopeY * sy) / n);
        }
        return fitted;
    }
}
