package org.ridgeline.pipeline.changes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.ridgeline.model.Progress;
import org.ridgeline.model.blocks.PointStore;
import org.ridgeline.model.blocks.Workers;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.Footprint;
import org.ridgeline.model.city.Surface;
import org.ridgeline.model.city.SurfaceType;
import org.ridgeline.model.geometry.Buffers;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.points.PointClass;
import org.ridgeline.model.points.PointCloud;
import org.ridgeline.model.terrain.Terrain;
import org.ridgeline.pipeline.buildings.FoundFootprints;
import org.ridgeline.pipeline.engine.Checkpoints;
import org.ridgeline.reconstruct.Method;
import org.ridgeline.reconstruct.Reconstructor;
import org.ridgeline.reconstruct.Site;
import org.ridgeline.survey.changes.Change;
import org.ridgeline.survey.terrain.Ground;
import org.ridgeline.survey.terrain.GroundSource;

/** Works an accepted change into the buildings that it touches. */
public final class Rebuilding {
    /** A change concerns a building if it covers this share of it, or the building this share of the change. */
    private static final double CONCERNED = 0.25;

    /** A building goes if a demolition covers this share of it: a flight seldom sees all of the ground where it stood. */
    private static final double RAZED = 0.6;

    /** In metres: no narrower piece of a footprint is left standing or added. */
    private static final double NARROWEST = 1.5;

    /** The buildings to store, of which one with a known id replaces that, and the ids of those that go. */
    public record Edit(List<Reconstructor.Result> made, List<String> removed) {}

    private final Change change;
    private final Function<Envelope, PointCloud> standing;
    private final Terrain terrain;
    private final List<Reconstructor.Result> made = new ArrayList<>();
    private final List<String> removed = new ArrayList<>();

    /** {@code standing} gives the building points in a box, as they are after the change. */
    Rebuilding(Change change, Function<Envelope, PointCloud> standing, Terrain terrain) {
        this.change = change;
        this.standing = standing;
        this.terrain = terrain;
    }

    Edit among(List<Building> near) {
        Geometry outline = change.outline();
        Geometry built = OverlayNGRobust.union(
                near.stream()
                        .filter(Rebuilding::stands)
                        .map(Rebuilding::footprint)
                        .toList(),
                Rings.FACTORY);
        for (Building building : near) {
            Geometry footprint = footprint(building);
            double shared = footprint.isEmpty()
                    ? 0
                    : OverlayNGRobust.overlay(footprint, outline, OverlayNG.INTERSECTION)
                            .getArea();
            if (shared > 0 && shared > CONCERNED * Math.min(footprint.getArea(), outline.getArea())) {
                alter(building, footprint, shared);
                built = OverlayNGRobust.union(List.of(built, footprint), Rings.FACTORY);
            }
        }
        if (change.appeared()) {
            add(without(regular(), built), near);
        }
        return new Edit(List.copyOf(made), List.copyOf(removed));
    }

    private void alter(Building building, Geometry footprint, double shared) {
        Geometry left = change.type() == Change.Type.DEMOLISHED
                ? without(footprint, change.outline().buffer(0.5, 2))
                : footprint;
        if (left.isEmpty() || (change.type() == Change.Type.DEMOLISHED && shared > RAZED * footprint.getArea())) {
            removed.add(building.id());
        } else {
            reconstruct(building.id(), left, building.attributes());
        }
    }

    /** An extension joins the larger building that it adjoins most. Anything else stands by itself. */
    private void add(Geometry fresh, List<Building> near) {
        if (fresh.getArea()
                < Math.max(
                        5, (made.isEmpty() ? 0 : CONCERNED) * change.outline().getArea())) {
            return;
        }
        Geometry reach = mitred(fresh, 1);
        Optional<Building> host = near.stream()
                .filter(building -> change.type() != Change.Type.NEW && stands(building))
                .filter(building -> footprint(building).getArea() > fresh.getArea()
                        && footprint(building).intersects(reach))
                .max(Comparator.comparingDouble(
                        building -> OverlayNGRobust.overlay(footprint(building), reach, OverlayNG.INTERSECTION)
                                .getArea()));
        if (host.isPresent()) {
            Geometry joined = OverlayNGRobust.union(List.of(footprint(host.get()), fresh), Rings.FACTORY);
            made.removeIf(result -> result.building().id().equals(host.get().id()));
            reconstruct(
                    host.get().id(),
                    mitred(mitred(joined, 0.5), -0.5),
                    host.get().attributes());
        } else {
            Coordinate inside = fresh.getInteriorPoint().getCoordinate();
            reconstruct(
                    String.format(Locale.ROOT, "new-%.1f-%.1f", inside.x, inside.y),
                    fresh,
                    Map.of(FoundFootprints.FLAG, true));
        }
    }

    /** The appeared roof's outline with straight, square sides; or as it is, if none can be drawn. */
    private Geometry regular() {
        PreparedGeometry inside =
                PreparedGeometryFactory.prepare(change.outline().buffer(0.5, 2));
        PointCloud points = standing.apply(inside.getGeometry().getEnvelopeInternal());
        try (PointStore store = new PointStore(Long.MAX_VALUE);
                Workers workers = new Workers(1)) {
            PointStore.Writer writer = store.writer(0);
            IntStream.range(0, points.size())
                    .filter(i -> inside.intersects(Rings.FACTORY.createPoint(new Coordinate(points.x(i), points.y(i)))))
                    .forEach(i -> writer.accept(points.x(i), points.y(i), points.z(i), PointClass.BUILDING, 1, 1));
            writer.flush();
            Geometry drawn = OverlayNGRobust.union(
                    new FoundFootprints(store, terrain, 0, Checkpoints.NONE)
                            .byBlock(workers, Progress.NONE).values().stream()
                                    .flatMap(List::stream)
                                    .map(Footprint::outline)
                                    .toList(),
                    Rings.FACTORY);
            return drawn.getArea() > 0.5 * change.outline().getArea() ? drawn : change.outline();
        }
    }

    private void reconstruct(String id, Geometry footprint, Map<String, @Nullable Object> attributes) {
        PointCloud points = standing.apply(footprint.getEnvelopeInternal());
        double base = new Ground.Patch(terrain, GroundSource.GROUND_POINTS).baseOf(footprint, points);
        made.add(new Reconstructor(Method.AUTO)
                .withPoints(new Footprint(id, footprint, attributes, null), new Site(points, true, base, List.of())));
    }

    private static boolean stands(Building building) {
        return building.bounds().maxZ() > building.bounds().minZ();
    }

    /** Its ground surfaces, or for a model without any, all that it covers. */
    private static Geometry footprint(Building building) {
        List<Surface> surfaces = building.parts().stream()
                .flatMap(part -> part.finest().surfaces().stream())
                .toList();
        boolean hasGround = surfaces.stream().anyMatch(surface -> surface.type() == SurfaceType.GROUND);
        return OverlayNGRobust.union(
                surfaces.stream()
                        .filter(surface -> !hasGround || surface.type() == SurfaceType.GROUND)
                        .map(surface -> GeometryFixer.fix(Rings.project(surface.rings(), 2)))
                        .filter(plan -> plan.getArea() > 0)
                        .toList(),
                Rings.FACTORY);
    }

    private static Geometry without(Geometry area, Geometry taken) {
        Geometry left = taken.isEmpty() ? area : OverlayNGRobust.overlay(area, taken, OverlayNG.DIFFERENCE);
        return mitred(mitred(left, -NARROWEST / 2), NARROWEST / 2);
    }

    private static Geometry mitred(Geometry area, double distance) {
        return Buffers.mitred(area, distance, 3);
    }
}
