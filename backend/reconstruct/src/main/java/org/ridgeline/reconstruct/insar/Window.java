package org.ridgeline.reconstruct.insar;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import org.ridgeline.model.radar.Track;
import org.ridgeline.model.terrain.Terrain;

/** All aspects, simulated around one place, in which parts are tried. One thread uses it. */
final class Window {
    /** In metres: the least half width of a part, and the least height of its eaves and of a crown's top. */
    private static final double NARROWEST = 0.9;

    private static final double LOWEST = 1.8;

    /** In metres: half the width of the widest crown, and of the widest pent roof. */
    private static final double WIDEST_CROWN = 9;

    static final double WIDEST_PENT = 16;

    /** The rise per metre of the gentlest and the steepest pitched roof. */
    private static final double GENTLEST = 0.14;

    private static final double STEEPEST = 1.8;

    /** Rows are tried in interleaved sets, in this order. */
    private static final int[] ORDER = {0, 2, 1, 3};

    private static final int PHASES = ORDER.length;

    /** The gain that a part pays for each square metre. */
    private final double rent;

    /** The space in which parts may lie: a rectangle, up to its roof. */
    private final Part room;

    private final Terrain terrain;
    final List<Canvas> canvases = new ArrayList<>();

    /** Leaves {@code margin} metres around and above a part, and shows the others. A part pays {@code rent} for each pixel of its plan. */
    Window(List<View> views, Part around, double margin, Collection<Part> others, double rent) {
        terrain = views.get(0).terrain;
        room = around.resized(margin, margin, margin, margin).roofed(Part.Form.FLAT, around.top() + margin, 0);
        for (View view : views) {
            Canvas canvas = canvas(view, view.gains, room, others);
            if (canvas.frame.endRow() > canvas.frame.firstRow()) {
                canvases.add(canvas);
            }
        }
        this.rent = rent
                * canvases.stream()
                        .mapToDouble(canvas -> canvas.view.pixelsPerSquareMetre)
                        .sum();
    }

    private Window(Window other) {
        room = other.room;
        rent = other.rent;
        terrain = other.terrain;
        other.canvases.forEach(canvas -> canvases.add(new Canvas(canvas)));
    }

    /** The piece of an aspect that anything within {@code room} can change, with the parts that show in it. */
    static Canvas canvas(View view, float[] gains, Part room, Collection<Part> parts) {
        Track track = view.track;
        double ground = view.terrain.heightAt(room.x, room.y);
        double halfRows =
                room.extent(track.lookY(), -track.lookX()) / track.grid().azimuthSpacing();
        double row = track.row(room.x, room.y);
        double near = track.across(room.x, room.y) - room.extent(track.lookX(), track.lookY());
        double far = 2 * track.across(room.x, room.y) - near;
        double shadowEnd = far * (track.altitude() - ground) / (track.altitude() - room.top());
        double low = Math.min(ground, Math.min(groundAt(view, row, near), groundAt(view, row, shadowEnd))) - 1;
        shadowEnd = far * (track.altitude() - low) / (track.altitude() - room.top());
        int firstColumn = clamp(track.column(near, room.top()) - 1, track.columns());
        int endColumn = clamp(track.column(shadowEnd, low) + 2, track.columns());

        List<Part> shown = new ArrayList<>();
        double highest = Math.max(ground, groundAt(view, row, shadowEnd)) + 1;
        for (Part part : parts) {
            double reach = part.reach();
            if (Math.abs(track.row(part.x, part.y) - row)
                    < halfRows + reach / track.grid().azimuthSpacing()) {
                double across = track.across(part.x, part.y);
                double shade = (across + reach) * (track.altitude() - low) / (track.altitude() - part.top());
                if (track.column(across - reach, part.top()) < endColumn && track.column(shade, low) > firstColumn) {
                    shown.add(part);
                    highest = Math.max(highest, part.top());
                }
            }
        }
        int firstRay = clamp(view.ray(track.acrossAt(firstColumn - 1, low), low), view.rays);
        int endRay = clamp(view.ray(track.acrossAt(endColumn, highest), highest) + 2, view.rays);
        boolean seen = near > 0 && endColumn > firstColumn && endRay > firstRay;
        int firstRow = clamp(row - halfRows, track.rows());
        int endRow = seen ? clamp(row + halfRows + 1, track.rows()) : firstRow;
        Canvas.Frame frame = new Canvas.Frame(
                firstRow, endRow, firstColumn, Math.max(firstColumn, endColumn), firstRay, Math.max(firstRay, endRay));
        return drawn(new Canvas(view, gains, frame, ground), shown);
    }

    static Canvas drawn(Canvas canvas, List<Part> parts) {
        Track track = canvas.view.track;
        parts.stream()
                .sorted(Comparator.comparingDouble(part -> track.across(part.x, part.y)))
                .forEach(canvas::draw);
        canvas.settle();
        return canvas;
    }

    private static double groundAt(View view, double row, double across) {
        return view.terrain.heightAt(view.track.x(row, across), view.track.y(row, across));
    }

    private static int clamp(double value, int end) {
        return (int) Math.max(0, Math.min(end, value));
    }

    /** By how much a part lowers the misfit of all aspects; minus infinity if it is impossible or out of the window. */
    Fit fit(Part part) {
        return fit(part, new double[PHASES], Double.POSITIVE_INFINITY);
    }

    /**
     * As above, but gives up with minus infinity as soon as the part lags behind a rival by {@code slack} on a sample
     * of the rows. Most trials fail, so this saves most of the work.
     */
    Fit fit(Part part, double[] rival, double slack) {
        double[] sums = new double[PHASES];
        if (!isPossible(part) || room(part) < 0) {
            return new Fit(part, Double.NEGATIVE_INFINITY, sums);
        }
        double gain = 0;
        for (int phase = 0; phase < PHASES; phase++) {
            gain -= rent * part.area() / PHASES;
            for (Canvas canvas : canvases) {
                gain += canvas.gain(part, false, ORDER[phase], PHASES);
            }
            sums[phase] = gain;
            if (gain < rival[phase] - slack) {
                return new Fit(part, Double.NEGATIVE_INFINITY, sums);
            }
        }
        return new Fit(part, gain, sums);
    }

    /** A copy that also shows a part. */
    Window with(Part part) {
        Window copy = new Window(this);
        copy.canvases.forEach(canvas -> canvas.gain(part, true));
        return copy;
    }

    /** The metres between a part and the window's nearest limit. */
    double room(Part part) {
        return Math.min(
                room.top() - part.top(),
                Math.min(
                        room.halfU - Math.abs(room.u(part.x, part.y)) - part.extent(room.cos, room.sin),
                        room.halfV - Math.abs(room.v(part.x, part.y)) - part.extent(-room.sin, room.cos)));
    }

    double ground(Part part) {
        return terrain.heightAt(part.x, part.y);
    }

    private boolean isPossible(Part part) {
        double ground = ground(part);
        if (Math.min(part.halfU, part.halfV) < NARROWEST || part.top() > ground + View.TALLEST) {
            return false;
        }
        double slope = part.rise / part.halfV / (part.form == Part.Form.PENT ? 2 : 1);
        return switch (part.form) {
            case TREE ->
                part.halfU <= WIDEST_CROWN
                        && part.rise >= 0.5 * part.halfU
                        && part.rise <= 2.5 * part.halfU
                        && part.eave >= ground + 0.6 * part.rise
                        && part.top() >= ground + LOWEST;
            case FLAT -> part.eave >= ground + LOWEST;
            case GABLE, PENT ->
                part.eave >= ground + LOWEST
                        && slope >= GENTLEST
                        && slope <= STEEPEST
                        && (part.form == Part.Form.GABLE || part.halfV <= WIDEST_PENT);
        };
    }
}
