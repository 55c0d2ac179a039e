package org.ridgeline.simulate.town;

import static org.ridgeline.model.geometry.Rings.FACTORY;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.locationtech.jts.algorithm.InteriorPoint;
import org.locationtech.jts.coverage.CoverageSimplifier;
import org.locationtech.jts.dissolve.LineDissolver;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.math.Vector2D;
import org.locationtech.jts.noding.NodedSegmentString;
import org.locationtech.jts.noding.SegmentString;
import org.locationtech.jts.noding.snap.SnappingNoder;
import org.locationtech.jts.operation.overlayng.CoverageUnion;
import org.locationtech.jts.operation.polygonize.Polygonizer;
import org.ridgeline.model.geometry.Plane;
import org.ridgeline.model.roof.RoofPlan;

/** The roof faces of a union of masses: every line where the top plane can change is drawn, and the cells are joined. */
final class MassUnion {
    private static final double SAME = 1e-5;
    private static final double STRAIGHT = 1e-3;

    private MassUnion() {}

    static List<RoofPlan.Face> faces(List<Mass> masses) {
        Map<Plane, List<Geometry>> cellsByPlane = new LinkedHashMap<>();
        for (Geometry cell : cells(borders(masses))) {
            Coordinate inside = InteriorPoint.getInteriorPoint(cell);
            top(masses, inside.x, inside.y).ifPresent(plane -> {
                Plane known = cellsByPlane.keySet().stream()
                        .filter(other -> coincide(plane, other))
                        .findFirst()
                        .orElse(plane);
                cellsByPlane.computeIfAbsent(known, key -> new ArrayList<>()).add(cell);
            });
        }
        List<Plane> planes = new ArrayList<>();
        List<Geometry> outlines = new ArrayList<>();
        cellsByPlane.forEach((plane, cells) -> {
            Geometry joined = CoverageUnion.union(FACTORY.buildGeometry(cells));
            for (int i = 0; i < joined.getNumGeometries(); i++) {
                planes.add(plane);
                outlines.add(joined.getGeometryN(i));
            }
        });
        Geometry[] straightened = CoverageSimplifier.simplify(outlines.toArray(Geometry[]::new), STRAIGHT);
        List<RoofPlan.Face> faces = new ArrayList<>();
        for (int i = 0; i < straightened.length; i++) {
            faces.add(new RoofPlan.Face((Polygon) straightened[i], planes.get(i)));
        }
        return faces;
    }

    private static List<SegmentString> borders(List<Mass> masses) {
        List<SegmentString> borders = new ArrayList<>();
        for (int m = 0; m < masses.size(); m++) {
            for (Plane plane : masses.get(m).planes()) {
                List<Vector2D> face = masses.get(m).face(plane);
                addRing(face, borders);
                for (Mass earlier : masses.subList(0, m)) {
                    for (Plane other : earlier.planes()) {
                        if (!coincide(plane, other)) {
                            addRing(Mass.clip(face, corner -> Mass.gap(plane, other, corner)), borders);
                        }
                    }
                }
            }
        }
        return borders;
    }

    private static void addRing(List<Vector2D> ring, List<SegmentString> borders) {
        for (int i = 0; i < ring.size(); i++) {
            Coordinate[] ends = {
                ring.get(i).toCoordinate(), ring.get((i + 1) % ring.size()).toCoordinate()
            };
            if (ends[0].distance(ends[1]) > SAME) {
                borders.add(new NodedSegmentString(ends, null));
            }
        }
    }

    private static List<Geometry> cells(List<SegmentString> borders) {
        SnappingNoder noder = new SnappingNoder(SAME);
        noder.computeNodes(borders);
        LineDissolver distinct = new LineDissolver();
        for (Object piece : noder.getNodedSubstrings()) {
            Coordinate[] line = ((SegmentString) piece).getCoordinates();
            if (line.length > 1) {
                distinct.add(FACTORY.createLineString(line));
            }
        }
        Polygonizer polygonizer = new Polygonizer();
        polygonizer.add(distinct.getResult());
        List<Geometry> cells = new ArrayList<>();
        for (Object cell : polygonizer.getPolygons()) {
            cells.add((Geometry) cell);
        }
        cells.sort(null);
        return cells;
    }

    private static Optional<Plane> top(List<Mass> masses, double x, double y) {
        return masses.stream()
                .filter(mass -> mass.covers(x, y))
                .map(mass -> mass.planeAt(x, y))
                .reduce((a, b) -> b.heightAt(x, y) > a.heightAt(x, y) ? b : a);
    }

    private static boolean coincide(Plane a, Plane b) {
        return Math.abs(a.slopeX() - b.slopeX()) + Math.abs(a.slopeY() - b.slopeY()) < SAME
                && Math.abs(a.heightAt(b.x(), b.y()) - b.z()) < SAME;
    }
}
