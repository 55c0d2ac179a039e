package org.ridgeline.reconstruct.insar;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.model.blocks.Workers;

/** Adds, adjusts, splits, joins and removes the parts of one block, while those around it stand still. */
final class Search {
    /** In metres: parts this near to each other may be one. */
    private static final double TOUCHING = 2;

    /** In square metres: a smaller part is not split, and shows its direction only vaguely. */
    private static final double SMALL = 60;

    /** The gain that a part gives up in order to be parallel to its neighbours, and the share of its own on top. */
    private static final double ALIGNMENT = 15;

    private static final double ALIGNMENT_SHARE = 0.01;

    /** In metres: the depth and height of a probe for an annex. */
    private static final double ANNEX = 2.8;

    private final List<View> views;
    private final List<Part> fixed;
    private final List<Part> own;
    /** Parts that the last look could not improve. */
    private final Set<Part> settled;

    private final double rent;
    private int added;
    private int removed;

    Search(List<View> views, List<Part> own, List<Part> fixed, Set<Part> settled, double rent) {
        this.rent = rent;
        this.views = views;
        this.own = new ArrayList<>(own);
        this.fixed = fixed;
        this.settled = settled;
    }

    int added() {
        return added;
    }

    int removed() {
        return removed;
    }

    List<Part> parts() {
        return own;
    }

    /** Keeps a hypothesis if, once adjusted in all aspects, it pays for itself. */
    boolean tryOut(Part hypothesis) {
        Workers.stopIfCancelled();
        List<Part> others = others(List.of());
        if (others.stream()
                .anyMatch(part -> part.gap(hypothesis) < 0
                        && part.top() > hypothesis.top() - 1
                        && hypothesis.shareUnder(part) > 0.7)) {
            return false;
        }
        Window window = window(hypothesis, others);
        Fit fit = Fit.of(hypothesis, window);
        OptionalDouble turn = Alignment.turn(hypothesis, others, Math.PI / 4);
        boolean follows = turn.isPresent() && hypothesis.area() < SMALL;
        if (turn.isPresent()) {
            Fit turned = Fit.of(hypothesis.turned(turn.getAsDouble()), window);
            fit = follows ? turned : fit.or(turned);
        }
        fit = fit.adjusted(window, Fit.ROUGH, !follows);
        List<Fit> crowns = Crowns.instead(fit.part(), window);
        if (Crowns.worth(crowns) > Math.max(0, fit.worth())) {
            replace(List.of(), crowns.stream().map(Fit::part).toList());
            return true;
        }
        if (fit.gain() < 0.6 * Fit.PRICE) {
            return false;
        }
        fit = fit.withBestRoof(window);
        // One that has grown to the window's limit goes on in a new one.
        for (int again = 0; again < 6 && window.room(fit.part()) < 1.5; again++) {
            window = window(fit.part(), others);
            fit = Fit.of(fit.part(), window).adjusted(window, Fit.THOROUGH).withBestRoof(window);
        }
        if (fit.worth() > 0) {
            replace(List.of(), List.of(fit.part()));
        }
        return fit.worth() > 0;
    }

    /** Looks again at each part that is new, or has a new neighbour. */
    void revise() {
        List<Part> waiting = new ArrayList<>(own);
        waiting.sort(Comparator.comparingDouble(part -> -part.area()));
        for (Part part : waiting) {
            Workers.stopIfCancelled();
            if (own.contains(part) && !settled.contains(part) && !joined(part)) {
                revise(part);
            }
        }
    }

    private void revise(Part part) {
        List<Part> others = others(List.of(part));
        Window window = window(part, others);
        Fit before = Fit.of(part, window);
        Fit fit = before.adjusted(window, Fit.FINE).withBestRoof(window);
        List<Fit> crowns = part.isTree() ? List.of() : Crowns.instead(fit.part(), window);
        fit = part.isTree() ? Crowns.orBuilding(fit, window) : fit;
        if (!(fit.worth() > Crowns.worth(crowns))) {
            replace(List.of(part), crowns.stream().map(Fit::part).toList());
            return;
        }
        fit = aligned(fit, window, others);
        List<Part> pieces = split(fit, window);
        List<Part> annexes = pieces.size() == 1 ? annexes(fit.part(), window) : List.of();
        if (pieces.size() == 1 && fit.worth() - before.worth() < 0.4 * Fit.PRICE + 0.02 * fit.gain()) {
            own.set(own.indexOf(part), fit.part());
            settled.add(fit.part());
        } else {
            replace(List.of(part), pieces);
        }
        annexes.forEach(this::tryOut);
    }

    private static Fit aligned(Fit fit, Window window, List<Part> others) {
        OptionalDouble turn = Alignment.turn(
                fit.part(),
                others,
                fit.part().area() < SMALL ? Math.PI / 4 : 0.1 + 1.5 / fit.part().reach());
        if (fit.part().isTree() || turn.isEmpty()) {
            return fit;
        }
        Fit turned = Fit.of(fit.part().turned(turn.getAsDouble()), window);
        if (Math.abs(turn.getAsDouble()) * fit.part().reach() > 0.4) {
            turned = turned.adjusted(window, new double[] {0.5}, false);
        }
        return turned.gain() > fit.gain() * (1 - ALIGNMENT_SHARE) - ALIGNMENT ? turned : fit;
    }

    /** Low extensions lie in their house's layover or shadow, and so leave no hint: each wall is probed for them. */
    private static List<Part> annexes(Part house, Window without) {
        double top = without.ground(house) + ANNEX;
        if (house.isTree() || house.area() < SMALL || house.meanHeight() < top + 1.5) {
            return List.of();
        }
        Window window = without.with(house);
        List<Part> found = new ArrayList<>();
        Part frame = house.roofed(Part.Form.FLAT, top, 0);
        for (int side = 0; side < 4; side++, frame = frame.crosswise()) {
            int count = (int) Math.ceil(2 * frame.halfU / 6);
            for (int i = 0; i < count; i++) {
                double from = frame.halfU * (2.0 * i / count - 1);
                Part probe = frame.within(
                        new Envelope(from, from + 2 * frame.halfU / count, frame.halfV, frame.halfV + ANNEX));
                if (window.fit(probe).gain() > 0.3 * Fit.PRICE) {
                    found.add(probe);
                }
            }
        }
        return found;
    }

    /** Two parts in the place of one, if they pay: wings, annexes and steps in a row of houses come about this way. */
    private List<Part> split(Fit whole, Window window) {
        Part part = whole.part();
        if (part.isTree() || part.area() < SMALL) {
            return List.of(part);
        }
        // Each end is changed alone in a few ways, and the cut is made where that gains most.
        Part[] best = {};
        double most = whole.gain() + 0.2 * Fit.PRICE;
        for (int axis = 0; axis < 2; axis++) {
            double length = 2 * (axis == 0 ? part.halfU : part.halfV);
            int cuts = (int) Math.min(axis == 1 && part.form != Part.Form.FLAT ? 0 : 4, length / 5);
            for (int cut = 1; cut <= cuts; cut++) {
                double at = length * cut / (cuts + 1);
                Part low = axis == 0 ? part.resized(0, at - length, 0, 0) : part.resized(0, 0, 0, at - length);
                Part high = axis == 0 ? part.resized(-at, 0, 0, 0) : part.resized(0, 0, -at, 0);
                Part larger = 2 * at > length ? low : high;
                Fit smaller = varied(2 * at > length ? high : low, window.with(larger));
                double gain = window.fit(larger).gain() + smaller.gain();
                if (gain > most) {
                    most = gain;
                    best = new Part[] {larger, smaller.part()};
                }
            }
        }
        if (best.length == 0) {
            return List.of(part);
        }
        Window withLarger = window.with(best[0]);
        Fit second = Fit.of(best[1], withLarger)
                .adjusted(withLarger, Fit.ROUGH, false)
                .withBestRoof(withLarger);
        Window withSecond = window.with(second.part());
        Fit first = Fit.of(best[0], withSecond).adjusted(withSecond, Fit.FINE, false);
        double worth = Fit.of(second.part(), window).worth() + first.worth();
        return worth > whole.worth() + 0.015 * whole.gain() ? List.of(first.part(), second.part()) : List.of(part);
    }

    private static Fit varied(Part part, Window window) {
        Fit best = Fit.of(part, window);
        double notch = -0.9 * part.halfV;
        best = best.or(Fit.of(part.resized(0, 0, notch, 0).roofed(Part.Form.FLAT, part.meanHeight(), 0), window))
                .or(Fit.of(part.resized(0, 0, 0, notch).roofed(Part.Form.FLAT, part.meanHeight(), 0), window));
        for (double by : new double[] {-1.5, 1.5}) {
            best = best.or(Fit.of(part.raised(by, 0), window))
                    .or(Fit.of(part.resized(0, 0, by, 0), window))
                    .or(Fit.of(part.resized(0, 0, 0, by), window))
                    .or(Fit.of(part.form == Part.Form.FLAT ? part.resized(by, by, 0, 0) : part.moved(0, by), window));
        }
        return best.or(Fit.of(part.roofed(Part.Form.FLAT, window.ground(part) + 3, 0), window));
    }

    /** Makes one part of this and a neighbour, if that explains the images about as well. */
    private boolean joined(Part part) {
        for (Part other : own) {
            if (other == part || part.isTree() || other.isTree() || part.gap(other) > TOUCHING) {
                continue;
            }
            Part main = part.area() >= other.area() ? part : other;
            Part lesser = main == part ? other : part;
            Envelope limits = main.limitsIn(main);
            limits.expandToInclude(lesser.turned(lesser.turnTo(main.angle)).limitsIn(main));
            if ((lesser == part && !settled.contains(main))
                    || Math.abs(main.meanHeight() - lesser.meanHeight()) > 3
                    || limits.getArea() > 1.35 * (main.area() + lesser.area())) {
                continue;
            }
            Part both = main.within(limits);
            Window window = window(
                    both.roofed(Part.Form.FLAT, Math.max(part.top(), other.top()), 0), others(List.of(part, other)));
            double apart = Fit.of(main, window).worth()
                    + Fit.of(lesser, window.with(main)).worth();
            Fit fit = Fit.of(both, window)
                    .or(Fit.of(both.raised((lesser.meanHeight() - main.meanHeight()) / 2, 0), window));
            if (fit.worth() > 0.6 * apart) {
                fit = fit.adjusted(window, Fit.FINE);
                fit = fit.worth() > 0.8 * apart ? fit.withBestRoof(window) : fit;
                if (fit.worth() > 0.99 * apart) {
                    replace(List.of(part, other), List.of(fit.part()));
                    return true;
                }
            }
        }
        return false;
    }

    private void replace(List<Part> gone, List<Part> come) {
        removed += Math.max(0, gone.size() - come.size());
        added += Math.max(0, come.size() - gone.size());
        own.removeAll(gone);
        own.addAll(come);
        for (List<Part> changed : List.of(gone, come)) {
            for (Part part : changed) {
                // A small part changes little for a large one.
                settled.removeIf(other -> other.gap(part) < 3 && other.area() < 8 * part.area());
            }
        }
    }

    private List<Part> others(List<Part> leftOut) {
        List<Part> others = new ArrayList<>(own);
        others.removeAll(leftOut);
        others.addAll(fixed);
        return others;
    }

    private Window window(Part part, List<Part> others) {
        return new Window(views, part, Math.min(6, 3 + 0.2 * part.reach()), others, rent);
    }
}
