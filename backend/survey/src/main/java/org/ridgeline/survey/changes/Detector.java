package org.ridgeline.survey.changes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.ridgeline.model.blocks.Workers;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.points.PointClass;
import org.ridgeline.model.points.PointCloud;
import org.ridgeline.model.points.PointGrid;
import org.ridgeline.model.terrain.Terrain;
import org.ridgeline.survey.strips.StripRays;

/**
 * Compares a later survey with a reference along their rays (Hebel and Stilla). The later one comes window by window, and
 * only its conflicts and unconfirmed roofs are kept. For one thread.
 */
public final class Detector {
    /** The points of a window that suits: enough for neighbourhoods, and about a second of a scanner. */
    public static final int WINDOW = 200_000;

    private final Terrain terrain;
    private final Shapes reference;
    private final RayIndex referenceRays;
    private final List<RayIndex.Tile> referenceTiles;
    private final Envelope extent;
    private final TopHeights referenceTops = new TopHeights();
    private final TopHeights laterTops = new TopHeights();

    /** What the later rays have said so far about each reference point. */
    private final float[] evidence;

    private final List<Conflict> appeared = new ArrayList<>();
    /** High conflicts that are not {@link Conflict#sure}. */
    private final List<Conflict> doubtful = new ArrayList<>();

    /** Later roofs that the reference could not see, as those under a demolished storey. */
    private final PointCloud hiddenRoofs = new PointCloud(0);

    private long compared;

    /** The strips are aligned already. */
    public Detector(List<StripRays> strips, Terrain terrain, Workers workers) {
        this.terrain = terrain;
        PointCloud points =
                new PointCloud(strips.stream().mapToInt(StripRays::size).sum());
        float[] toSensor =
                new float[3 * strips.stream().mapToInt(StripRays::size).sum()];
        for (StripRays strip : strips) {
            System.arraycopy(strip.toSensor(), 0, toSensor, 3 * points.size(), 3 * strip.size());
            IntStream.range(0, strip.size()).forEach(i -> points.add(strip.points(), i));
        }
        extent = points.bounds().envelope();
        reference = new Shapes(points, terrain, workers);
        referenceTops.add(reference);
        referenceRays = new RayIndex(points, toSensor, reference.scale, workers);
        referenceTiles = RayIndex.tiles(points);
        evidence = new float[2 * points.size()];
    }

    public PointCloud reference() {
        return reference.points;
    }

    /** How many later points the reference had anything to say about. */
    public long compared() {
        return compared;
    }

    /** Takes an aligned window, and returns the finding for each of its points. */
    public List<Finding> accept(StripRays window, Workers workers) {
        PointCloud points = window.points();
        Shapes shapes = new Shapes(points, terrain, workers);
        laterTops.add(shapes);
        float[] said = new float[2 * points.size()];
        referenceRays.weigh(shapes, RayIndex.tiles(points), said, workers);
        new RayIndex(points, window.toSensor(), shapes.scale, workers)
                .weigh(reference, referenceTiles, evidence, workers);

        List<Finding> findings = new ArrayList<>(points.size());
        for (int i = 0; i < points.size(); i++) {
            Conflict conflict = Conflict.at(shapes, i, said, referenceTops);
            if (conflict != null && !conflict.sure()) {
                if (conflict.isHighAndSolid()) {
                    doubtful.add(conflict);
                }
                conflict = null;
            }
            Finding finding = conflict != null ? Finding.APPEARED : agreement(shapes, i, said);
            if (conflict != null) {
                appeared.add(conflict);
            } else if (finding == Finding.UNKNOWN
                    && shapes.isRoofLike(i)
                    && extent.contains(points.x(i), points.y(i))
                    && shapes.height(i) > Grouping.LOWEST_ROOF) {
                hiddenRoofs.add(points, i);
            }
            compared += finding == Finding.UNKNOWN ? 0 : 1;
            findings.add(finding);
        }
        return findings;
    }

    private static Finding agreement(Shapes shapes, int point, float[] said) {
        if (Evidence.occupiedIn(said, point) < 0.5) {
            return Finding.UNKNOWN;
        }
        return shapes.kind(point) == Shapes.Kind.PLANE ? Finding.CONFIRMED : Finding.UNCHANGED;
    }

    /** The reference points that later rays have passed through so far. */
    public PointCloud disappeared() {
        PointCloud points = new PointCloud(0);
        gone().forEach(conflict -> points.add(conflict.x(), conflict.y(), conflict.z(), Finding.DISAPPEARED.code()));
        return points;
    }

    private List<Conflict> gone() {
        return IntStream.range(0, reference.points.size())
                .mapToObj(i -> Conflict.at(reference, i, evidence, laterTops))
                .filter(Objects::nonNull)
                .filter(Conflict::sure)
                .toList();
    }

    /** The changes so far: buildings first, and the largest first among each kind. */
    public List<Change> changes() {
        Grouping grouping = new Grouping(terrain, reference, new PointGrid(hiddenRoofs, 1));
        return Stream.concat(
                        grouping.of(appeared, doubtful, true, laterTops.scale()).stream(),
                        grouping.of(gone(), List.of(), false, reference.scale).stream())
                .sorted(Comparator.comparing((Change change) -> !change.isBuilding())
                        .thenComparing(change -> change.type() == Change.Type.OTHER)
                        .thenComparingDouble(change -> -change.outline().getArea()))
                .toList();
    }

    /**
     * What stands in a box after some changes, as building points: the later survey's inside their outlines, and the
     * reference's around them, which was seen from more sides.
     */
    public PointCloud standing(Envelope box, List<Change> changes) {
        Predicate<Coordinate> changed = inside(changes.stream(), box);
        Predicate<Coordinate> uncovered = inside(changes.stream().filter(change -> !change.appeared()), box);
        PointCloud points = new PointCloud(0);
        PointCloud old = reference.points;
        reference.grid.forEachIn(box, i -> {
            boolean solid = reference.kind(i) == Shapes.Kind.PLANE || reference.kind(i) == Shapes.Kind.ROUGH;
            if (solid
                    && reference.height(i) > Grouping.LOWEST_ROOF
                    && !changed.test(new Coordinate(old.x(i), old.y(i)))) {
                points.add(old.x(i), old.y(i), old.z(i), PointClass.BUILDING);
            }
        });
        Stream.concat(
                        appeared.stream()
                                .filter(Conflict::isHighAndSolid)
                                .map(conflict -> new Coordinate(conflict.x(), conflict.y(), conflict.z()))
                                .filter(changed),
                        IntStream.range(0, hiddenRoofs.size())
                                .mapToObj(i -> new Coordinate(hiddenRoofs.x(i), hiddenRoofs.y(i), hiddenRoofs.z(i)))
                                .filter(uncovered))
                .forEach(place -> points.add(place.x, place.y, place.z, PointClass.BUILDING));
        return points;
    }

    private static Predicate<Coordinate> inside(Stream<Change> changes, Envelope box) {
        List<PreparedGeometry> areas = changes.filter(
                        change -> change.outline().getEnvelopeInternal().distance(box) < 1)
                .map(change -> PreparedGeometryFactory.prepare(change.outline().buffer(0.75, 2)))
                .toList();
        return place -> box.contains(place)
                && areas.stream().anyMatch(area -> area.intersects(Rings.FACTORY.createPoint(place)));
    }
}
