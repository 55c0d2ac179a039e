package org.ridgeline.reconstruct.projection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.locationtech.jts.algorithm.MinimumAreaRectangle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.ridgeline.model.geometry.Buffers;
import org.ridgeline.model.geometry.Plane;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.points.PointClass;
import org.ridgeline.model.points.PointCloud;
import org.ridgeline.model.roof.Contour;
import org.ridgeline.model.roof.RoofPlan;
import org.ridgeline.model.terrain.Terrain;
import org.ridgeline.reconstruct.evidence.Evidence;
import org.ridgeline.reconstruct.faces.Faces;
import org.ridgeline.reconstruct.faces.Segment;
import org.ridgeline.reconstruct.faces.Segmentation;

/**
 * Derives footprints from roofs. A cluster's roof points are pressed onto one level and the points around it onto
 * another. The step between the two is then drawn like any other: along and across the ridges, with its notches and
 * courtyards. A row is then split into its {@link Houses}.
 */
public final class GroundPlan {
    /** So many metres of surroundings show where a roof ends. */
    public static final double MARGIN = 6;

    /** The two levels. */
    private static final double GROUND = 1;

    private static final double ROOF = 4;
    /** Without a building class, a face needs these square metres and points, which foliage does not line up. */
    private static final double SURE_AREA = 4;

    private static final int SURE_POINTS = 10;
    /** In square metres. */
    private static final double SMALLEST = 10;
    /** A smaller outline may be the dense part of a crown. */
    private static final double DOUBTFUL = 40;

    private final Envelope box;
    private final Polygon frame;
    private final PointCloud raised = new PointCloud(256);
    private final PointCloud flattened = new PointCloud(256);

    private GroundPlan(Envelope box) {
        this.box = box;
        frame = (Polygon) Rings.FACTORY.toGeometry(box);
    }

    /**
     * The outlines of the walls in a cluster.
     *
     * @param points at least all within {@link #MARGIN} of the cluster's box
     * @param overhang how many metres the walls stand inside the roof's edge
     */
    public static List<Polygon> of(
            Clusters.Cluster cluster, PointCloud points, Terrain terrain, boolean classified, double overhang) {
        Envelope box = new Envelope(cluster.box());
        box.expandBy(MARGIN);
        GroundPlan plan = new GroundPlan(box);
        plan.removeGround(cluster, points, terrain, classified);
        if (plan.raised.size() < SURE_POINTS) {
            return List.of();
        }
        Evidence roof = new Evidence(
                new Contour(plan.frame, new double[] {plan.boxDirection()}),
                plan.raised,
                plan.raised.bounds().minZ() - 3,
                classified);
        Projection.Traced traced = Projection.trace(roof);
        plan.flatten(roof, traced.faces());
        Voids.fill(plan.flattened, box, roof.spacing(), GROUND);
        double[] directions = DoubleStream.concat(
                        traced.azimuths().stream().mapToDouble(azimuth -> azimuth),
                        Arrays.stream(roof.contour().directions()))
                .toArray();
        List<Polygon> outlines = new ArrayList<>();
        for (Polygon edge : plan.edges(directions)) {
            PolygonExtracter.getPolygons(overhang > 0 ? Buffers.mitred(edge, -overhang, 3) : edge, outlines);
        }
        return outlines.stream()
                .filter(outline -> outline.getArea() >= SMALLEST)
                .flatMap(outline -> plan.houses(outline, classified).stream())
                .toList();
    }

    private List<Polygon> houses(Polygon row, boolean classified) {
        Contour contour = new Contour(row);
        PointCloud inside = new PointCloud(256);
        for (int i = 0; i < raised.size(); i++) {
            if (contour.contains(raised.x(i) - contour.originX(), raised.y(i) - contour.originY())) {
                inside.add(raised, i);
            }
        }
        if (inside.size() == 0) {
            return List.of();
        }
        Evidence evidence = new Evidence(contour, inside, inside.bounds().minZ() - 3, classified);
        return row.getArea() < DOUBTFUL && isFoliage(evidence) ? List.of() : Houses.of(evidence);
    }

    /** Whether there are enough points to show a face, and most lie on none. */
    private static boolean isFoliage(Evidence evidence) {
        int onFaces = Projection.trace(evidence).faces().segments().stream()
                .mapToInt(face -> face.moments().count())
                .filter(count -> count >= SURE_POINTS)
                .sum();
        return evidence.points().size() >= 3 * SURE_POINTS
                && 2 * onFaces < evidence.points().size();
    }

    /** What is neither roof nor ground, such as a crown, may hide either and is left out. */
    private void removeGround(Clusters.Cluster cluster, PointCloud points, Terrain terrain, boolean classified) {
        double[] heights = new double[points.size()];
        Arrays.setAll(heights, i -> points.z(i) - terrain.heightAt(points.x(i), points.y(i)));
        double parting = HeightHistogram.parting(heights);
        for (int i = 0; i < heights.length; i++) {
            boolean high = classified
                    ? points.pointClass(i) == PointClass.BUILDING
                    : heights[i] > parting && points.isLastReturn(i);
            if (!box.contains(points.x(i), points.y(i))) {
                continue;
            }
            if (high && cluster.reaches(points.x(i), points.y(i))) {
                raised.add(points, i);
            } else if (points.isLastReturn(i) && (high || heights[i] <= parting)) {
                flattened.add(points.x(i), points.y(i), GROUND, PointClass.GROUND);
            }
        }
    }

    /** That of the smallest rectangle around the roof, which is all that a flat one shows. */
    private double boxDirection() {
        Coordinate[] places = new Coordinate[raised.size()];
        Arrays.setAll(places, i -> new Coordinate(raised.x(i), raised.y(i)));
        Geometry rectangle = MinimumAreaRectangle.getMinimumRectangle(Rings.FACTORY.createLineString(places));
        Coordinate[] corners = rectangle.getCoordinates();
        return corners.length < 2 ? 0 : Math.atan2(corners[1].y - corners[0].y, corners[1].x - corners[0].x);
    }

    /** Without a building class, the raised points beside no face are taken for trees. */
    private void flatten(Evidence roof, Segmentation faces) {
        PointCloud points = roof.points();
        double least = Math.max(SURE_POINTS, SURE_AREA / (roof.spacing() * roof.spacing()));
        boolean[] sure = new boolean[points.size()];
        for (int i = 0; i < sure.length; i++) {
            int face = faces.ofPoint()[i];
            sure[i] = face != Segmentation.NONE
                    && faces.segments().get(face).moments().count() >= least;
        }
        for (int i = 0; i < sure.length; i++) {
            int beside = 0;
            for (int k = 0; k < roof.neighbourhoods().count(i); k++) {
                beside += sure[roof.neighbourhoods().neighbour(i, k)] ? 1 : 0;
            }
            flattened.add(
                    points.x(i) + roof.contour().originX(),
                    points.y(i) + roof.contour().originY(),
                    roof.isClassified() || sure[i] || beside >= 2 ? ROOF : GROUND,
                    PointClass.BUILDING);
        }
    }

    private List<Polygon> edges(double[] directions) {
        Evidence evidence = new Evidence(new Contour(frame, directions), flattened, 0, true);
        PointCloud points = evidence.points();
        List<Segment> levels = List.of(new Segment(false), new Segment(false));
        int[] ofPoint = new int[points.size()];
        for (int i = 0; i < ofPoint.length; i++) {
            ofPoint[i] = points.z(i) > GROUND + 1 ? 1 : 0;
            levels.get(ofPoint[i]).add(points, i);
        }
        if (levels.stream().anyMatch(level -> level.moments().count() == 0)) {
            return List.of();
        }
        levels.get(0).setPlane(Plane.level(GROUND));
        levels.get(1).setPlane(Plane.level(ROOF));
        return Faces.outline(evidence, new Segmentation(ofPoint, levels, 0.1)).plan(evidence).faces().stream()
                .filter(face -> face.plane().z() == ROOF)
                .map(RoofPlan.Face::outline)
                .toList();
    }
}
