package org.ridgeline.survey.changes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.points.PointGrid;
import org.ridgeline.model.terrain.Terrain;

/** Turns the conflicts of one direction into changes of buildings, of vegetation and of other things. */
record Grouping(Terrain terrain, Shapes reference, PointGrid laterRoofs) {
    /** In metres: a lower thing is no building. */
    static final double LOWEST_ROOF = 2.1;

    /** In square metres: the least area of each kind of change. */
    private static final double SMALLEST_TREE = 12;

    private static final double SMALLEST_THING = 2;

    /** An appeared roof extends a building that stands along this share of its outline. */
    private static final double ADJOINING = 0.15;

    /** So many points give two thirds of the full confidence. */
    private static final double CONVINCING = 15;

    List<Change> of(List<Conflict> conflicts, List<Conflict> doubtful, boolean appeared, double scale) {
        List<Change> changes = new ArrayList<>();
        // What has gone was in the reference, which sees a roof from all sides.
        for (ConflictClusters.Cluster roof :
                appeared ? ChangedRoofs.widened(conflicts, doubtful, scale) : ChangedRoofs.plain(conflicts, scale)) {
            changes.add(change(roof, appeared, typeOf(roof.outline(), appeared)));
        }
        Predicate<Conflict> elsewhere = changes.isEmpty()
                ? conflict -> true
                : ConflictClusters.inside(Rings.FACTORY
                                .buildGeometry(
                                        changes.stream().map(Change::outline).toList())
                                .buffer(1.5, 2))
                        .negate();
        List<Conflict> rest = select(conflicts, elsewhere);
        ConflictClusters.of(
                        select(rest, c -> c.kind() == Shapes.Kind.VEGETATION && c.height() > LOWEST_ROOF),
                        scale,
                        1.5,
                        2.5,
                        15)
                .stream()
                .filter(crown -> crown.outline().getArea() >= SMALLEST_TREE)
                .forEach(crown -> changes.add(change(crown, appeared, Change.Type.VEGETATION)));
        ConflictClusters.of(
                        select(
                                rest,
                                c -> c.kind() != Shapes.Kind.VEGETATION
                                        && (c.height() <= LOWEST_ROOF || c.kind() == Shapes.Kind.PLANE)),
                        scale,
                        0.75,
                        1,
                        6)
                .stream()
                .filter(thing -> thing.outline().getArea() >= SMALLEST_THING)
                .forEach(thing -> changes.add(change(thing, appeared, Change.Type.OTHER)));
        return changes;
    }

    private static List<Conflict> select(List<Conflict> conflicts, Predicate<Conflict> test) {
        return conflicts.stream().filter(test).toList();
    }

    private Change.Type typeOf(Polygon outline, boolean appeared) {
        Geometry core = outline.buffer(-0.75, 2);
        List<Coordinate> inside = lattice(core.isEmpty() ? outline : core);
        if (!appeared) {
            return share(inside, this::isRoofLater) > 0.5 ? Change.Type.LOWERED : Change.Type.DEMOLISHED;
        }
        if (share(inside, this::wasRoof) > 0.5) {
            return Change.Type.RAISED;
        }
        List<Coordinate> around =
                List.of(Densifier.densify(outline.buffer(1.5, 2), 1).getCoordinates());
        return share(around, this::wasRoof) > ADJOINING ? Change.Type.EXTENDED : Change.Type.NEW;
    }

    private static List<Coordinate> lattice(Geometry area) {
        Envelope box = area.getEnvelopeInternal();
        PreparedGeometry prepared = PreparedGeometryFactory.prepare(area);
        List<Coordinate> places =
                new ArrayList<>(List.of(area.getInteriorPoint().getCoordinate()));
        for (int at = 0; at < 400; at++) {
            int row = at / 20;
            Coordinate place = new Coordinate(
                    box.getMinX() + (at % 20 + 0.5) * box.getWidth() / 20,
                    box.getMinY() + (row + 0.5) * box.getHeight() / 20);
            if (prepared.contains(Rings.FACTORY.createPoint(place))) {
                places.add(place);
            }
        }
        return places;
    }

    private static double share(List<Coordinate> places, Predicate<Coordinate> test) {
        return (double) places.stream().filter(test).count() / places.size();
    }

    /** Whether most of the reference's nearest points in plan are solid and high. */
    private boolean wasRoof(Coordinate place) {
        int[] found = new int[5];
        int count =
                reference.grid.nearest(place.x, place.y, 0, 0, 2 * reference.scale, found, new double[found.length]);
        long solid = Arrays.stream(found, 0, count)
                .filter(i -> reference.kind(i) != Shapes.Kind.VEGETATION && reference.height(i) > LOWEST_ROOF)
                .count();
        return 2 * solid > count;
    }

    private boolean isRoofLater(Coordinate place) {
        return laterRoofs.nearest(place.x, place.y, 0, 0, 1.25, new int[1], new double[1]) > 0;
    }

    private Change change(ConflictClusters.Cluster cluster, boolean appeared, Change.Type type) {
        List<Conflict> members = cluster.members();
        double[] heights =
                members.stream().mapToDouble(Conflict::height).sorted().toArray();
        double strength =
                members.stream().mapToDouble(Conflict::strength).average().orElse(0);
        Coordinate inside = cluster.outline().getInteriorPoint().getCoordinate();
        return new Change(
                appeared,
                type,
                cluster.outline(),
                terrain.heightAt(inside.x, inside.y),
                heights[(int) (0.95 * heights.length)],
                strength * (1 - Math.exp(-members.size() / CONVINCING)),
                members.size());
    }
}
