package org.ridgeline.reconstruct.insar;

import static org.ridgeline.reconstruct.insar.Echoes.STRIDE;

/**
 * A simulated piece of one aspect. It keeps each ray's nearest hit, so trying a part touches only the rays that the
 * part stops. Layover, shadow and double bounce all follow from where those rays' power lands. One thread uses it.
 */
final class Canvas {
    /** A pixel's numbers: the sums of power, of power times height and of power times its square, and its misfit. */
    private static final int SUMS = 4;

    /** The most that a pixel's power, and its height, can add to the misfit. */
    private static final float WORST_POWER = 5;

    private static final float WORST_HEIGHT = 3;

    /** In m²: counts as the height's squared error where the simulation has a shadow. */
    private static final float UNLIT = 6;

    private static final float[] LOGARITHMS = new float[1 << 13];

    static {
        for (int i = 0; i < LOGARITHMS.length; i++) {
            LOGARITHMS[i] = (float) Math.log(Float.intBitsToFloat((i << 18) + (1 << 17)));
        }
    }

    /** A piece of an image, and the rays that light it. Each range leaves out its end. */
    record Frame(int firstRow, int endRow, int firstColumn, int endColumn, int firstRay, int endRay) {}

    final View view;
    final Frame frame;
    private final Image image;
    private final int columns;
    private final int rays;
    private final float level;
    private final float sharpness;
    private final Echoes echoes;
    private final float[] scene;
    private final float[] pixels;
    /** What a part changes in the row at hand, with a pixel to spare at each end. */
    private final float[] changes;

    private int firstChange = Integer.MAX_VALUE;
    private int lastChange = -1;

    /** Shows the bare terrain. Call {@link #settle} after drawing and before asking for a gain. */
    Canvas(View view, float[] gains, Frame frame, double level) {
        this.view = view;
        this.frame = frame;
        this.level = (float) level;
        image = view.image;
        columns = frame.endColumn - frame.firstColumn;
        rays = frame.endRay - frame.firstRay;
        sharpness = 1 / view.footprint;
        echoes = new Echoes(view, gains, frame.firstRay, rays);
        int rows = frame.endRow - frame.firstRow;
        scene = new float[STRIDE * rows * rays];
        pixels = new float[SUMS * rows * columns];
        changes = new float[SUMS * (columns + 2)];
        for (int row = 0; row < rows; row++) {
            echoes.castAtGround(frame.firstRow + row);
            System.arraycopy(echoes.hits, 0, scene, STRIDE * row * rays, STRIDE * rays);
        }
    }

    Canvas(Canvas other) {
        view = other.view;
        frame = other.frame;
        level = other.level;
        image = other.image;
        columns = other.columns;
        rays = other.rays;
        sharpness = other.sharpness;
        echoes = other.echoes;
        changes = other.changes;
        scene = other.scene.clone();
        pixels = other.pixels.clone();
    }

    /** Lets a part stop its rays. Parts nearer to the track come first, as they can hide the others' double bounce. */
    void draw(Part part) {
        for (int row = firstRow(part), end = endRow(part); row < end; row++) {
            int offset = STRIDE * (row - frame.firstRow) * rays;
            echoes.cast(part, row, scene, offset);
            for (int at = STRIDE * echoes.from; at < STRIDE * echoes.to; at += STRIDE) {
                if (echoes.hits[at] > scene[offset + at]) {
                    System.arraycopy(echoes.hits, at, scene, offset + at, STRIDE);
                }
            }
        }
    }

    /** Adds the rays up into pixels. */
    void settle() {
        for (int row = frame.firstRow; row < frame.endRow; row++) {
            int offset = STRIDE * (row - frame.firstRow) * rays;
            for (int ray = 0; ray < rays; ray++) {
                deposit(scene, offset + STRIDE * ray, 1);
            }
            firstChange = 0;
            lastChange = columns + 1;
            compare(row, true);
        }
    }

    /** By how much a part lowers the misfit. With {@code keep}, it stays. */
    double gain(Part part, boolean keep) {

        return gain(part, keep, 0, 1);
    }

    /** The same for the rows that leave {@code phase} when divided by {@code stride}. */
    double gain(Part part, boolean keep, int phase, int stride) {
        double gain = 0;
        float[] hits = echoes.hits;
        int first = firstRow(part);
        for (int row = first + Math.floorMod(phase - first, stride), end = endRow(part); row < end; row += stride) {
            int offset = STRIDE * (row - frame.firstRow) * rays;
            echoes.cast(part, row, scene, offset);
            for (int at = STRIDE * echoes.from; at < STRIDE * echoes.to; at += STRIDE) {
                if (hits[at] > scene[offset + at]) {
                    deposit(scene, offset + at, -1);
                    deposit(hits, at, 1);
                    if (keep) {
                        System.arraycopy(hits, at, scene, offset + at, STRIDE);
                    }
                }
            }
            gain += compare(row, keep);
        }
        return gain;
    }

    float power(int row, int column) {
        return Math.max(0, pixels[at(row, column)]);
    }

    /** NaN in shadow. */
    float height(int row, int column) {
        int at = at(row, column);
        return pixels[at] > 0.02f ? level + pixels[at + 1] / pixels[at] : Float.NaN;
    }

    float misfit(int row, int column) {
        return pixels[at(row, column) + 3];
    }

    /** Sets a bit, by its number in {@link View}, for each kind of scatterer in each pixel of the whole image. */
    void markKinds(byte[] kinds) {
        for (int at = 0; at < scene.length; at += STRIDE) {
            int row = frame.firstRow + at / STRIDE / rays;
            mark(kinds, row, scene[at + Echoes.COLUMN], (int) scene[at + Echoes.KIND]);
            if (scene[at + Echoes.BOUNCE_POWER] > 0) {
                mark(kinds, row, scene[at + Echoes.BOUNCE_COLUMN], View.BOUNCE);
            }
        }
    }

    private void mark(byte[] kinds, int row, float place, int kind) {
        int column = Math.round(place);
        if (column >= frame.firstColumn && column < frame.endColumn) {
            kinds[row * view.track.columns() + column] |= (byte) (1 << kind);
        }
    }

    private int at(int row, int column) {
        return SUMS * ((row - frame.firstRow) * columns + column - frame.firstColumn);
    }

    private int firstRow(Part part) {
        return (int) Math.max(frame.firstRow, Math.ceil(view.track.row(part.x, part.y) - halfRows(part)));
    }

    private int endRow(Part part) {
        return (int) Math.min(frame.endRow, Math.floor(view.track.row(part.x, part.y) + halfRows(part)) + 1);
    }

    private double halfRows(Part part) {
        return part.extent(view.track.lookY(), -view.track.lookX())
                / view.track.grid().azimuthSpacing();
    }

    private void deposit(float[] hits, int at, float sign) {
        float z = hits[at] - level;
        float scatter = hits[at + Echoes.KIND] == View.CROWN ? 2.5f * image.mixedVariance : 0;
        spread(hits[at + Echoes.COLUMN], sign * hits[at + Echoes.POWER], z, z * z + scatter, sharpness);
        float bounce = hits[at + Echoes.BOUNCE_POWER];
        if (bounce > 0) {
            // The foot lies as far below the hit as its longer range says.
            float foot = z - (hits[at + Echoes.BOUNCE_COLUMN] - hits[at + Echoes.COLUMN]) * view.dropPerColumn;
            spread(hits[at + Echoes.BOUNCE_COLUMN], sign * bounce, foot, foot * foot, 1);
        }
    }

    /** Shares power between the two pixels that a ray's footprint touches. */
    private void spread(float column, float power, float z, float square, float sharp) {
        float place = column - frame.firstColumn + 1;
        if (!(place >= 0 && place < columns + 1)) {
            return;
        }
        int before = (int) place;
        float share = (place - before - 0.5f) * sharp + 0.5f;
        // Clamps to 0..1 without a branch, which would be mispredicted half the time.
        float second = power * 0.5f * (Math.abs(share) - Math.abs(share - 1) + 1);
        float first = power - second;
        int at = SUMS * before;
        changes[at] += first;
        changes[at + 1] += first * z;
        changes[at + 2] += first * square;
        changes[at + SUMS] += second;
        changes[at + SUMS + 1] += second * z;
        changes[at + SUMS + 2] += second * square;
        firstChange = Math.min(firstChange, before);
        lastChange = Math.max(lastChange, before + 1);
    }

    /** Uses up the changes, and returns by how much they lower the row's misfit. */
    private float compare(int row, boolean keep) {
        float gain = 0;
        int rowStart = at(row, frame.firstColumn) - SUMS;
        int imageStart = row * view.track.columns() + frame.firstColumn - 1;
        for (int place = firstChange; place <= lastChange; place++) {
            int from = SUMS * place;
            if (place > 0 && place <= columns) {
                int at = rowStart + from;
                float power = pixels[at] + changes[from];
                float heights = pixels[at + 1] + changes[from + 1];
                float squares = pixels[at + 2] + changes[from + 2];
                float misfit = misfit(imageStart + place, power, heights, squares);
                gain += pixels[at + 3] - misfit;

                if (keep) {
                    pixels[at] = power;
                    pixels[at + 1] = heights;
                    pixels[at + 2] = squares;
                    pixels[at + 3] = misfit;
                }
            }
            changes[from] = 0;
            changes[from + 1] = 0;
            changes[from + 2] = 0;
        }
        firstChange = Integer.MAX_VALUE;
        lastChange = -1;
        return gain;
    }

    /** A negative log-likelihood with bounded terms, for power, height and coherence. */
    private float misfit(int pixel, float power, float heights, float squares) {
        float measured = image.logPower[pixel];
        if (Float.isNaN(measured)) {
            return 0;
        }
        float total = Math.abs(power) + image.floor;
        float off = LOGARITHMS[Float.floatToRawIntBits(total) >>> 18] - measured;
        float error = image.powerWeight * off * off;
        float misfit = WORST_POWER * error / (WORST_POWER + error);
        float weight = image.weight[pixel];
        if (weight > 0) {
            float inverse = 1 / (Math.abs(power) + 0.003f);
            float height = heights * inverse;
            float dark = image.floor / total;
            off = height + level - image.height[pixel];
            error = 0.5f * weight * (off * off + UNLIT * dark * dark);
            misfit += WORST_HEIGHT * error / (WORST_HEIGHT + error);
            float variance = (squares * inverse - height * height) * (1 - dark) / image.mixedVariance;
            float mixed = variance * variance / (1 + variance * variance);
            float mixing = image.mixing[pixel];
            misfit += 0.5f * (mixing + Math.abs(mixing)) - mixed * mixing;
        }
        return misfit;
    }
}
