package org.ridgeline.reconstruct;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.ridgeline.model.city.RoofType;
import org.ridgeline.model.geometry.Plane;
import org.ridgeline.model.roof.RoofPlan;

/** Names a roof by the directions and slopes of its main faces. */
final class RoofTypes {
    private static final double FLAT_DEGREES = 7;
    private static final double MANSARD_DEGREES = 50;
    /** A slope with a smaller share of the roof, such as a dormer's, does not count. */
    private static final double MAIN_SHARE = 0.06;

    /** All faces that look the same way. */
    private static final class Slope {
        final Plane plane;
        double area;
        double moment;

        Slope(Plane plane) {
            this.plane = plane;
        }

        /** The cosine of the angle in plan between the two uphill directions. */
        double agreement(Plane other) {
            return (plane.slopeX() * other.slopeX() + plane.slopeY() * other.slopeY())
                    / (plane.gradient() * other.gradient());
        }
    }

    private RoofTypes() {}

    static RoofType of(RoofPlan plan) {
        List<RoofPlan.Face> faces = new ArrayList<>(plan.faces());
        faces.sort(Comparator.comparingDouble(face -> -face.outline().getArea()));
        double total =
                faces.stream().mapToDouble(face -> face.outline().getArea()).sum();
        List<Slope> slopes = slopes(faces);
        double pitched = slopes.stream().mapToDouble(slope -> slope.area).sum();
        slopes.removeIf(slope -> slope.area < MAIN_SHARE * pitched);
        if (pitched < 0.3 * total || slopes.isEmpty()) {
            return RoofType.FLAT;
        }
        Slope main = slopes.get(0);
        int across = 0;
        boolean opposite = false;
        for (Slope slope : slopes) {
            double agreement = main.agreement(slope.plane);
            opposite |= agreement < -0.9;
            across += Math.abs(agreement) < 0.45 ? 1 : 0;
            if (Math.abs(agreement) >= 0.45 && Math.abs(agreement) <= 0.9) {
                return RoofType.COMPLEX;
            }
        }
        if (isMansard(slopes)) {
            return RoofType.MANSARD;
        }
        if (across == 0) {
            return opposite ? RoofType.GABLE : slopes.size() == 1 ? RoofType.SHED : RoofType.COMPLEX;
        }
        if (hasValley(faces, total)) {
            return RoofType.CROSS;
        }
        return opposite || across == 2 ? RoofType.HIP : RoofType.COMPLEX;
    }

    private static List<Slope> slopes(List<RoofPlan.Face> faces) {
        List<Slope> slopes = new ArrayList<>();
        for (RoofPlan.Face face : faces) {
            if (face.plane().slopeDegrees() >= FLAT_DEGREES) {
                Slope slope = slopes.stream()
                        .filter(known -> known.agreement(face.plane()) > 0.9
                                && Math.abs(known.plane.slopeDegrees()
                                                - face.plane().slopeDegrees())
                                        < 15)
                        .findFirst()
                        .orElseGet(() -> new Slope(face.plane()));
                if (!slopes.contains(slope)) {
                    slopes.add(slope);
                }
                double area = face.outline().getArea();
                var centre = face.outline().getEnvelopeInternal().centre();
                slope.area += area;
                slope.moment += area * face.plane().heightAt(centre.x, centre.y);
            }
        }
        return slopes;
    }

    /** Steep below and shallow above, on two sides. */
    private static boolean isMansard(List<Slope> slopes) {
        int broken = 0;
        for (Slope lower : slopes) {
            for (Slope upper : slopes) {
                boolean breaks = lower.plane.slopeDegrees() >= MANSARD_DEGREES
                        && upper.plane.slopeDegrees() < lower.plane.slopeDegrees() - 15
                        && lower.agreement(upper.plane) > 0.9
                        && upper.moment / upper.area > lower.moment / lower.area;
                broken += breaks ? 1 : 0;
            }
        }
        return broken >= 2;
    }

    /** Hips fall away from each other; where wings join, one face rises above the other's plane. */
    private static boolean hasValley(List<RoofPlan.Face> faces, double total) {
        List<RoofPlan.Face> main = faces.stream()
                .filter(face -> face.plane().slopeDegrees() >= FLAT_DEGREES
                        && face.outline().getArea() >= MAIN_SHARE * total)
                .toList();
        for (RoofPlan.Face face : main) {
            for (RoofPlan.Face other : main) {
                if (Math.abs(new Slope(face.plane()).agreement(other.plane())) < 0.45) {
                    for (var corner : other.outline().getCoordinates()) {
                        if (other.plane().heightAt(corner.x, corner.y)
                                > face.plane().heightAt(corner.x, corner.y) + 1) {
                            return true;
                        }
                    }
                }
            }
        }
        return false;
    }
}
