package org.ridgeline.simulate.town;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Polygon;
import org.ridgeline.model.city.Surface;
import org.ridgeline.model.city.SurfaceType;
import org.ridgeline.model.geometry.Rings;

/** An upright wall into which openings are cut. Places on it are metres along it, as seen from its front, and heights. */
final class Facade {
    /** How far a pane or a door lies behind the wall's face. */
    private static final double REVEAL = 0.2;

    private final Surface wall;
    private final double[] normal;
    private final double[] origin;
    private final Polygon outline;
    private final List<double[]> holes = new ArrayList<>();
    private final List<Surface> openings = new ArrayList<>();

    Facade(Surface wall) {
        this.wall = wall;
        normal = wall.normal();
        origin = wall.rings().get(0);
        double[] flat = new double[origin.length];
        for (int i = 0; i < flat.length; i += 3) {
            flat[i] = along(origin[i], origin[i + 1]);
            flat[i + 1] = origin[i + 2];
        }
        outline = Rings.project(List.of(flat), 2);
    }

    Envelope extent() {
        return outline.getEnvelopeInternal();
    }

    /** Cuts a recessed window or door, if there is wall all around it. */
    void cut(Envelope opening, SurfaceType type) {
        if (fits(opening)) {
            double[] front = ring(opening, 0);
            double[] back = ring(opening, REVEAL);
            holes.add(reversed(front));
            openings.add(new Surface(type, List.of(back)));
            for (int i = 0; i < 12; i += 3) {
                int j = (i + 3) % 12;
                openings.add(new Surface(SurfaceType.WALL, List.of(new double[] {
                    front[i],
                    front[i + 1],
                    front[i + 2],
                    front[j],
                    front[j + 1],
                    front[j + 2],
                    back[j],
                    back[j + 1],
                    back[j + 2],
                    back[i],
                    back[i + 1],
                    back[i + 2]
                })));
            }
        }
    }

    /** Shows a window or door of the wall behind this one, if it lies within a metre. */
    void repeat(Surface opening) {
        double[] ring = opening.rings().get(0);
        double[] facing = opening.normal();
        double distance = (ring[0] - origin[0]) * normal[0] + (ring[1] - origin[1]) * normal[1];
        Envelope box = new Envelope(along(ring[0], ring[1]), along(ring[6], ring[7]), ring[2], ring[8]);
        if (Math.abs(facing[0] * normal[0] + facing[1] * normal[1]) > 0.99 && Math.abs(distance) < 1 && fits(box)) {
            holes.add(reversed(ring(box, 0)));
            openings.add(new Surface(opening.type(), List.of(ring(box, 0))));
        }
    }

    List<Surface> surfaces() {
        List<double[]> rings = new ArrayList<>(wall.rings());
        rings.addAll(holes);
        List<Surface> all = new ArrayList<>(List.of(new Surface(wall.type(), rings)));
        all.addAll(openings);
        return all;
    }

    private boolean fits(Envelope opening) {
        Envelope around = opening.copy();
        around.expandBy(0.03);
        return outline.contains(Rings.FACTORY.toGeometry(around));
    }

    private double along(double x, double y) {
        return (y - origin[1]) * normal[0] - (x - origin[0]) * normal[1];
    }

    private double[] ring(Envelope box, double depth) {
        double[] ring = new double[12];
        for (int corner = 0; corner < 4; corner++) {
            double u = corner == 1 || corner == 2 ? box.getMaxX() : box.getMinX();
            ring[3 * corner] = origin[0] - u * normal[1] - depth * normal[0];
            ring[3 * corner + 1] = origin[1] + u * normal[0] - depth * normal[1];
            ring[3 * corner + 2] = corner < 2 ? box.getMinY() : box.getMaxY();
        }
        Arrays.setAll(ring, i -> Math.round(1000 * ring[i]) / 1000.0);
        return ring;
    }

    static double[] reversed(double[] ring) {
        double[] result = new double[ring.length];
        Arrays.setAll(result, i -> ring[ring.length - 3 - i / 3 * 3 + i % 3]);
        return result;
    }
}
