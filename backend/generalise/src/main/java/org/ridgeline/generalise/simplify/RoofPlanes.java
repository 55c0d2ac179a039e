package org.ridgeline.generalise.simplify;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.generalise.simplify.RoofFacets.Facet;
import org.ridgeline.model.geometry.Plane;

/**
 * Step 4, first part: few planes that approximate the roof facets. Where that moves it little, a plane is made level,
 * turned to the building's axes, and given the slope of an earlier one.
 */
final class RoofPlanes {
    private static final double ALIKE = Math.cos(Math.toRadians(20));
    private static final double NEARLY_FLAT = 8;
    private static final double NEARLY_SYMMETRIC = 8;
    private static final double MOST_TURN = Math.toRadians(15);
    /** The share of its tolerance by which a facet may move to become regular. */
    private static final double REGULARISING = 0.5;
    /** A facet with less than this share of its neighbour's area is a detail on it, such as a dormer. */
    private static final double DETAIL = 0.5;

    private static final class Group {
        final Plane plane;
        final Envelope box = new Envelope();
        double area;
        double lift;

        Group(Plane plane) {
            this.plane = plane;
        }
    }

    private final List<Group> groups = new ArrayList<>();
    private final int[] groupOf;
    private final List<Plane> planes;

    RoofPlanes(RoofFacets view, Tolerances tolerances, double axis) {
        groupOf = new int[view.facets().size()];
        for (int i = 0; i < groupOf.length; i++) {
            Facet facet = view.facets().get(i);
            double tolerance = tolerances.ofFacet(i);
            groupOf[i] = nearest(facet, tolerance);
            if (groupOf[i] == groups.size()) {
                groups.add(new Group(regular(facet, REGULARISING * tolerance, axis)));
            }
            Group group = groups.get(groupOf[i]);
            Plane own = facet.plane();
            group.box.expandToInclude(facet.box());
            if (group.area == 0 || group.plane.cosine(own) > ALIKE) {
                group.area += facet.area();
                group.lift += facet.area() * (own.z() - group.plane.heightAt(own.x(), own.y()));
            }
        }
        planes = groups.stream()
                .map(group -> group.plane.moved(0, 0, group.lift / group.area))
                .toList();
    }

    List<Plane> planes() {
        return planes;
    }

    /** The index of the plane that stands for a facet. */
    int of(int facet) {
        return groupOf[facet];
    }

    /** Around the facets that a plane stands for. */
    Envelope box(int plane) {
        return new Envelope(groups.get(plane).box);
    }

    /** The group that can stand for the facet, or else the number of groups. */
    private int nearest(Facet facet, double tolerance) {
        int nearest = groups.size();
        double least = tolerance;
        for (int i = 0; i < groups.size(); i++) {
            Group group = groups.get(i);
            boolean detail = facet.area() < Math.max(DETAIL * group.area, tolerance * tolerance)
                    && group.box.distance(facet.box()) < tolerance;
            if (detail || group.plane.cosine(facet.plane()) > ALIKE) {
                double distance = distance(facet, group.plane);
                if (detail && facet.width() < tolerance) {
                    // However high or low a narrow facet is, it stays close to the wall beside it.
                    distance = tolerance * distance / (distance + tolerance);
                }
                if (distance <= least) {
                    least = distance;
                    nearest = i;
                }
            }
        }
        return nearest;
    }

    private Plane regular(Facet facet, double allowed, double axis) {
        Plane plane = facet.plane();
        Plane level = tilted(plane, 0, 0);
        if (plane.slopeDegrees() < NEARLY_FLAT && distance(facet, level) <= allowed) {
            return level;
        }
        double uphill = Math.atan2(plane.slopeY(), plane.slopeX());
        double off = WallPlanes.offAxis(uphill, axis);
        if (Math.abs(off) < MOST_TURN && distance(facet, tilted(plane, uphill - off, plane.gradient())) <= allowed) {
            uphill -= off;
        }
        for (Group group : groups) {
            Plane symmetric = tilted(plane, uphill, group.plane.gradient());
            if (Math.abs(group.plane.slopeDegrees() - plane.slopeDegrees()) < NEARLY_SYMMETRIC
                    && distance(facet, symmetric) <= allowed) {
                return symmetric;
            }
        }
        return tilted(plane, uphill, plane.gradient());
    }

    private static Plane tilted(Plane plane, double uphill, double gradient) {
        return new Plane(plane.x(), plane.y(), plane.z(), gradient * Math.cos(uphill), gradient * Math.sin(uphill));
    }

    /** Between the vertical and the perpendicular distance: a steep plane is soon cut off by its neighbours. */
    private static double distance(Facet facet, Plane plane) {
        double[] ring = facet.rings().get(0);
        double most = 0;
        for (int i = 0; i < ring.length; i += 3) {
            most = Math.max(most, Math.abs(ring[i + 2] - plane.heightAt(ring[i], ring[i + 1])));
        }
        return most * Math.sqrt(plane.normalZ());
    }
}
