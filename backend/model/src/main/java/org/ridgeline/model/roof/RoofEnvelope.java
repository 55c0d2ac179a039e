package org.ridgeline.model.roof;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.InteriorPoint;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Polygon;
import org.ridgeline.model.geometry.Plane;

/**
 * The step from planes to roof faces. A gable, hip or mansard is the lower envelope of its planes, and a building is the
 * upper envelope of such roofs, so that a wing or a dormer is simply pushed into the roof that carries it.
 */
public final class RoofEnvelope {
    /** An outline under the lowest of some planes. */
    public record Wing(Polygon outline, List<Plane> planes) {}

    private RoofEnvelope() {}

    /** At each place the highest of the wings' roofs. Neighbouring faces in one plane are one. */
    public static List<RoofPlan.Face> faces(List<Wing> wings) {
        List<Plane> planes = new ArrayList<>();
        wings.forEach(wing -> planes.addAll(wing.planes));
        return PlanOverlay.faces(borders(wings), planes, piece -> {
            Coordinate inside = InteriorPoint.getInteriorPoint(piece);
            return wings.stream()
                    .filter(wing -> SimplePointInAreaLocator.isContained(inside, wing.outline))
                    .map(wing -> wing.planes.get(lowest(wing.planes, inside.x, inside.y)))
                    .max(Comparator.comparingDouble(plane -> plane.heightAt(inside.x, inside.y)))
                    .map(plane -> indexOf(plane, planes))
                    .orElse(PlanOverlay.OUTSIDE);
        });
    }

    /** The index of the plane that is lowest at a place; the first of equals. */
    public static int lowest(List<Plane> planes, double x, double y) {
        int lowest = 0;
        for (int i = 1; i < planes.size(); i++) {
            if (planes.get(i).heightAt(x, y) < planes.get(lowest).heightAt(x, y)) {
                lowest = i;
            }
        }
        return lowest;
    }

    /** The height of the lowest plane at a place. */
    public static double height(List<Plane> planes, double x, double y) {
        return planes.get(lowest(planes, x, y)).heightAt(x, y);
    }

    /** The lines along which any two of the planes meet, long enough to cross a box. */
    public static List<Coordinate[]> ridges(List<Plane> planes, Envelope box) {
        List<Coordinate[]> ridges = new ArrayList<>();
        for (int a = 0; a < planes.size(); a++) {
            for (int b = 0; b < a; b++) {
                meeting(planes.get(a), planes.get(b), box).ifPresent(ridges::add);
            }
        }
        return ridges;
    }

    /** Every line where the top plane can change: outlines, ridges, and the valleys between wings. */
    private static List<Coordinate[]> borders(List<Wing> wings) {
        List<Coordinate[]> lines = new ArrayList<>();
        for (int i = 0; i < wings.size(); i++) {
            Wing wing = wings.get(i);
            Envelope box = wing.outline.getEnvelopeInternal();
            lines.addAll(PlanOverlay.rings(wing.outline));
            lines.addAll(ridges(wing.planes, box));
            for (Wing other : wings.subList(0, i)) {
                Envelope shared = box.intersection(other.outline.getEnvelopeInternal());
                if (shared.getArea() > 0) {
                    wing.planes.forEach(
                            a -> other.planes.forEach(b -> meeting(a, b, shared).ifPresent(lines::add)));
                }
            }
        }
        return lines;
    }

    /** The line on which two planes are equally high, long enough to cross a box. */
    private static Optional<Coordinate[]> meeting(Plane a, Plane b, Envelope box) {
        double dx = a.slopeX() - b.slopeX();
        double dy = a.slopeY() - b.slopeY();
        double steepness = Math.hypot(dx, dy);
        if (steepness < 1e-9) {
            return Optional.empty();
        }
        Coordinate centre = box.centre();
        double off = (a.heightAt(centre.x, centre.y) - b.heightAt(centre.x, centre.y)) / (steepness * steepness);
        double x = centre.x - off * dx;
        double y = centre.y - off * dy;
        double reach = box.getDiameter() / steepness;
        return Optional.of(new Coordinate[] {
            new Coordinate(x + reach * dy, y - reach * dx), new Coordinate(x - reach * dy, y + reach * dx)
        });
    }

    /** The first of the planes that coincides with one of them. */
    private static int indexOf(Plane plane, List<Plane> planes) {
        return IntStream.range(0, planes.size())
                .filter(i -> coincide(plane, planes.get(i)))
                .findFirst()
                .orElseThrow();
    }

    private static boolean coincide(Plane a, Plane b) {
        return Math.abs(a.slopeX() - b.slopeX()) + Math.abs(a.slopeY() - b.slopeY()) < PlanOverlay.SNAP
                && Math.abs(a.heightAt(b.x(), b.y()) - b.z()) < PlanOverlay.SNAP;
    }
}
