package org.ridgeline.survey.changes;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.survey.changes.ConflictClusters.Cluster;

/**
 * Finds the buildings among conflicts. One flight sees one slope of a roof, and between two neighbours only the middle of
 * that is plainly in conflict. So such a core is widened by the edges, walls and doubtful points around it.
 */
final class ChangedRoofs {
    /** In square metres. */
    private static final double SMALLEST = 10;

    private static final double SMALLEST_CORE = 2;
    /** In metres. */
    private static final double WIDENED = 3;

    /** A roof's conflicts cover this share of its outline. Those on railings and walls lie in lines. */
    private static final double FILLED = 0.7;
    /** And the sure ones this share. */
    private static final double SURE = 0.4;
    /** And those of its core this one, which chance planes in a crown do not. */
    private static final double CORE = 0.25;

    private static final int FEWEST = 10;

    private ChangedRoofs() {}

    /** Those that show without widening. */
    static List<Cluster> plain(List<Conflict> sure, double scale) {
        return ConflictClusters.of(roofLike(sure), scale, 1, 2, FEWEST).stream()
                .filter(roof -> roof.outline().getArea() >= SMALLEST && share(roof, any -> true, scale) > FILLED)
                .toList();
    }

    /** Those, widened where they can be, and the ones that only widening shows. */
    static List<Cluster> widened(List<Conflict> sure, List<Conflict> doubtful, double scale) {
        List<Cluster> wide = aroundCores(sure, doubtful, scale);
        return Stream.concat(
                        wide.stream(),
                        plain(sure, scale).stream()
                                .filter(roof ->
                                        wide.stream().map(Cluster::outline).noneMatch(roof.outline()::intersects)))
                .toList();
    }

    private static List<Conflict> roofLike(List<Conflict> conflicts) {
        return conflicts.stream()
                .filter(conflict -> conflict.roofLike() && conflict.height() > Grouping.LOWEST_ROOF)
                .toList();
    }

    private static List<Cluster> aroundCores(List<Conflict> sure, List<Conflict> doubtful, double scale) {
        List<Geometry> cores = ConflictClusters.of(roofLike(sure), scale, 1, 1, FEWEST / 2).stream()
                .map(core -> (Geometry) core.outline())
                .filter(core -> core.getArea() >= SMALLEST_CORE)
                .toList();
        if (cores.isEmpty()) {
            return List.of();
        }
        Predicate<Conflict> near =
                ConflictClusters.inside(Rings.FACTORY.buildGeometry(cores).buffer(WIDENED, 2));
        List<Conflict> solid = Stream.concat(sure.stream(), doubtful.stream())
                .filter(Conflict::isHighAndSolid)
                .filter(near)
                .toList();
        return ConflictClusters.of(solid, scale, 1, 2, FEWEST).stream()
                .filter(roof -> isBuilding(roof, scale))
                .toList();
    }

    private static boolean isBuilding(Cluster roof, double scale) {
        Predicate<Conflict> core = conflict -> conflict.sure() && conflict.roofLike();
        return roof.outline().getArea() >= SMALLEST
                && share(roof, any -> true, scale) > FILLED
                && share(roof, Conflict::sure, scale) > SURE
                && share(roof, core, scale) > CORE
                && roof.members().stream().filter(core).count() >= FEWEST;
    }

    /** How much of an outline some of its conflicts cover. */
    private static double share(Cluster roof, Predicate<Conflict> chosen, double scale) {
        Cluster some = new Cluster(
                roof.outline(), roof.members().stream().filter(chosen).toList());
        return some.covered(1.5 * Evidence.SPACING * scale) / roof.outline().getArea();
    }
}
