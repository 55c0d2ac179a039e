package org.ridgeline.reconstruct.insar;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.ridgeline.reconstruct.insar.Part.Form;

/** A part and its gain in a window, with the adjustments that raise that. {@code sums} are its gains on ever more of the rows. */
@SuppressWarnings("ArrayRecordComponent") // made once, and only read
record Fit(Part part, double gain, double[] sums) {
    /** In metres: the steps of a first, of a renewed and of a rough adjustment. */
    static final double[] THOROUGH = {1.6, 0.8, 0.35};

    static final double[] FINE = {0.8, 0.3};
    static final double[] ROUGH = {1};

    /** The gain that a part must bring, and what a pitched roof must add to that. */
    static final double PRICE = 25;

    private static final double PITCH_PRICE = 8;

    /** Less than this is no reason for another sweep. */
    private static final double NOTABLE = 2;

    /** By how much a move may lag on a sample of the rows, and still be tried on the rest. */
    private static final double SLACK = 1.5;

    private static final int MOST_SWEEPS = 6;
    private static final int TURN = 0;
    private static final int MOVES = 10;

    static Fit of(Part part, Window window) {
        return window.fit(part);
    }

    /** What is left of the gain when the part is paid for. */
    double worth() {
        return gain - PRICE - (part.form == Form.GABLE || part.form == Form.PENT ? PITCH_PRICE : 0);
    }

    Fit or(Fit other) {
        return other.worth() > worth() ? other : this;
    }

    Fit adjusted(Window window, double[] steps) {
        return adjusted(window, steps, true);
    }

    /** A pattern search: each side, height and the direction in turn moves for as long as that gains. */
    Fit adjusted(Window window, double[] steps, boolean mayTurn) {
        Fit best = this;
        for (double step : steps) {
            for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
                double before = best.gain;
                for (int move = mayTurn ? TURN : TURN + 1; move < MOVES; move++) {
                    Fit forward = best.along(window, move, step);
                    best = forward.gain > best.gain ? forward : best.along(window, move, -step);
                }
                if (!(best.gain - before > NOTABLE + 0.01 * Math.abs(best.gain))) {
                    break;
                }
            }
        }
        return best;
    }

    private Fit along(Window window, int move, double step) {
        Fit best = this;
        for (double by = step; ; by *= 1.5) {
            Part next = part.isTree() ? crownMoved(best.part, move, by) : moved(best.part, move, by, window);
            Fit tried = next == best.part || Double.isInfinite(best.gain) ? best : window.fit(next, best.sums, SLACK);
            if (!(tried.gain > best.gain)) {
                return best;
            }
            best = tried;
        }
    }

    /** Returns the part itself if the move does not apply to it. */
    private static Part moved(Part part, int move, double by, Window window) {
        boolean flat = part.form == Form.FLAT;
        return switch (move) {
            case TURN -> part.turned(by / (part.reach() + 3));
            case 1 -> part.raised(0.7 * by, 0);
            case 2 -> part.resized(0, 0, by, 0);
            case 3 -> part.resized(0, 0, 0, by);
            case 4 -> part.resized(by, 0, 0, 0);
            case 5 -> part.resized(0, by, 0, 0);
            case 6 -> flat ? part : part.raised(-0.6 * by, 1.2 * by);
            case 7 -> flat ? part : part.moved(0, by);
            case 8 -> flat ? part : widened(part, by);
            default -> window.canvases.size() == 1 ? atSameRange(part, by, window.canvases.get(0).view) : part;
        };
    }

    /** The roof's planes stay, and reach further down. */
    private static Part widened(Part part, double by) {
        double drop = 0.6 * by * part.rise / part.halfV;
        return part.form == Form.GABLE
                ? part.resized(0, 0, 0.6 * by, 0.6 * by).raised(-drop, drop)
                : part.raised(0, by);
    }

    /** One aspect can hardly tell a roof from a higher one further away. */
    private static Part atSameRange(Part part, double by, View view) {
        double lookX = view.track.lookX();
        double lookY = view.track.lookY();
        double away = 0.7 * by * (view.track.altitude() - part.eave) / view.track.across(part.x, part.y);
        return part.moved(away * (lookX * part.cos + lookY * part.sin), away * (lookY * part.cos - lookX * part.sin))
                .raised(0.7 * by, 0);
    }

    private static Part crownMoved(Part part, int move, double by) {
        return switch (move) {
            case 1 -> part.raised(by, 0);
            case 2 -> part.moved(by, 0);
            case 3 -> part.moved(0, by);
            case 4 -> part.resized(by / 2, by / 2, by / 2, by / 2);
            case 5 -> part.raised(0, 0.7 * by);
            default -> part;
        };
    }

    /** The best of this and the other roofs over the same rectangle. The likeliest two are adjusted first. */
    Fit withBestRoof(Window window) {
        if (part.isTree() || part.area() < 20) {
            return this;
        }
        List<Fit> rivals = new ArrayList<>();
        double mean = part.meanHeight();
        if (part.form != Form.FLAT) {
            rivals.add(of(part.roofed(Form.FLAT, mean, 0), window));
        }
        Part turned = part;
        for (int quarter = 0; quarter < 4; quarter++, turned = turned.crosswise()) {
            if (quarter < 2 && (quarter > 0 || part.form != Form.GABLE)) {
                rivals.add(pitched(turned, Form.GABLE, 0.45, window).or(pitched(turned, Form.GABLE, 0.85, window)));
            }
            if ((quarter > 0 || part.form != Form.PENT) && turned.halfV < Window.WIDEST_PENT) {
                rivals.add(pitched(turned, Form.PENT, 0.45, window));
            }
        }
        rivals.sort(Comparator.comparingDouble(rival -> -rival.gain));
        Fit best = this;
        for (int i = 0; i < Math.min(2, rivals.size()); i++) {
            if (rivals.get(i).gain > (i == 0 ? 0.6 : 0.85) * best.gain) {
                best = best.or(rivals.get(i).adjusted(window, ROUGH, false));
            }
        }
        return best.part == part ? this : best.adjusted(window, FINE);
    }

    private static Fit pitched(Part part, Form form, double risePerHalfWidth, Window window) {
        double mean = part.meanHeight();
        double rise = Math.min(risePerHalfWidth * part.halfV, 2 * (mean - window.ground(part) - 2));
        return of(part.roofed(form, mean - rise / 2, rise), window);
    }
}
