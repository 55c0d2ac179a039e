package org.ridgeline.reconstruct.insar;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.reconstruct.insar.Quadrangles.Quadrangle;

/** Joins the aspects' candidates for one building: a clearly better one wins, and comparable ones are averaged. */
final class Fusion {
    /** The share of the best assessment from which another is comparable. */
    private static final double COMPARABLE = 0.6;

    private Fusion() {}

    /** The best first. */
    static List<Part> of(List<Quadrangle> candidates) {
        List<Quadrangle> left = new ArrayList<>(candidates);
        left.sort(Comparator.comparingDouble(candidate -> -candidate.assessment()));
        List<Part> fused = new ArrayList<>();
        while (!left.isEmpty()) {
            Quadrangle best = left.get(0);
            Part frame = best.part();
            List<Quadrangle> rivals = left.stream()
                    .filter(other -> other.part() == frame
                            || (frame.gap(other.part()) < 0 && other.part().shareUnder(frame) > 0.4))
                    .toList();
            left.removeAll(rivals);
            fused.add(mean(
                    frame,
                    rivals.stream()
                            .filter(other -> other.assessment() >= COMPARABLE * best.assessment()
                                    && Math.abs(frame.turnTo(other.part().angle)) < 0.25)
                            .toList()));
        }
        return fused;
    }

    private static Part mean(Part frame, List<Quadrangle> candidates) {
        double total = candidates.stream().mapToDouble(Quadrangle::assessment).sum();
        double[] sums = new double[6];
        for (Quadrangle candidate : candidates) {
            Part part = candidate.part();
            Envelope limits = part.turned(part.turnTo(frame.angle)).limitsIn(frame);
            double[] values = {
                limits.getMinX(),
                limits.getMaxX(),
                limits.getMinY(),
                limits.getMaxY(),
                frame.turnTo(part.angle),
                part.eave
            };
            for (int i = 0; i < sums.length; i++) {
                sums[i] += values[i] * candidate.assessment() / total;
            }
        }
        return Part.box(
                frame.x, frame.y, frame.angle + sums[4], new Envelope(sums[0], sums[1], sums[2], sums[3]), sums[5]);
    }
}
