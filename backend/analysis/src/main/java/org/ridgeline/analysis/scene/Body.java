package org.ridgeline.analysis.scene;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.ridgeline.model.city.Assessment;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.BuildingPart;
import org.ridgeline.model.city.Member;
import org.ridgeline.model.city.Surface;
import org.ridgeline.model.city.SurfaceType;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.rays.RayTile;

/**
 * A building as rays meet it: the outer surfaces of its finest level of detail.
 *
 * @param number by which a hit names it
 * @param tolerance in metres: by how much its real roofs may be higher or lower
 */
public record Body(
        int number,
        String id,
        boolean proposed,
        List<Surface> surfaces,
        Bounds bounds,
        Occupancy use,
        double tolerance) {
    /** A face whose normal has less of a vertical part than this is a wall. */
    public static final double WALL = 0.2;

    private static final Set<SurfaceType> UNSEEN =
            Set.of(SurfaceType.CLOSURE, SurfaceType.INTERIOR_WALL, SurfaceType.CEILING, SurfaceType.FLOOR);

    /** In metres: what is assumed of a model that does not state its fit. */
    private static final double UNSTATED_FIT = 0.5;

    static final double WIDEST_TOLERANCE = 3;

    /** Nothing for a building that is only a footprint. */
    public static Optional<Body> of(int number, Building building, boolean proposed) {
        Stream<BuildingPart> installations = building.members().stream()
                .filter(member -> member.kind() == Member.Kind.INSTALLATION
                        && !member.shapes().isEmpty())
                .map(member -> new BuildingPart(member.shapes(), null));
        List<Surface> surfaces = Stream.concat(building.parts().stream(), installations)
                .filter(part -> part.shapes().keySet().stream().anyMatch(lod -> lod.level() > 0))
                .flatMap(part -> part.finest().surfaces().stream())
                .filter(surface -> !UNSEEN.contains(surface.type()))
                .toList();
        Bounds bounds = surfaces.stream().map(Surface::bounds).reduce(Bounds.EMPTY, Bounds::union);
        return surfaces.isEmpty()
                ? Optional.empty()
                : Optional.of(new Body(
                        number,
                        building.id(),
                        proposed,
                        surfaces,
                        bounds,
                        Occupancy.of(building.attributes()),
                        proposed
                                ? 0
                                : Math.min(toleranceOf(building.assessment()), (bounds.maxZ() - bounds.minZ()) / 2)));
    }

    /** Its RMSE, and no less than its quality vouches for. */
    private static double toleranceOf(@Nullable Assessment fit) {
        if (fit == null) {
            return UNSTATED_FIT;
        }
        double least = fit.method().equals(Assessment.ESTIMATED)
                ? WIDEST_TOLERANCE
                : switch (fit.quality()) {
                    case GOOD -> 0.1;
                    case CHECK -> 0.5;
                    case FALLBACK -> 1;
                };
        Double rmse = fit.rmse();
        return Math.min(WIDEST_TOLERANCE, Math.max(least, rmse != null && Double.isFinite(rmse) ? rmse : UNSTATED_FIT));
    }

    /** A cellar that is modelled under the terrain is no storey. */
    public double groundFloor(Ground ground) {
        return ground.isAssumed() ? bounds.minZ() : groundFloorOn(ground::heightAt);
    }

    /** As above, on a terrain's height at x and y. */
    public double groundFloorOn(DoubleBinaryOperator terrain) {
        double lowest = walls().stream()
                .map(wall -> wall.rings().get(0))
                .mapToDouble(ring -> terrain.applyAsDouble(ring[0], ring[1]))
                .min()
                .orElse(bounds.minZ());
        return Math.max(bounds.minZ(), lowest);
    }

    public double height() {
        return bounds.maxZ() - bounds.minZ();
    }

    /** The faces that look upward. */
    public List<Surface> roofs() {
        return surfaces.stream().filter(surface -> surface.normal()[2] >= WALL).toList();
    }

    public List<Surface> walls() {
        return surfaces.stream()
                .filter(surface -> Math.abs(surface.normal()[2]) < WALL && surface.area() > 0)
                .toList();
    }

    /** The building seen from above. */
    public Geometry outline() {
        List<Surface> ground = surfaces.stream()
                .filter(surface -> surface.type() == SurfaceType.GROUND)
                .toList();
        List<Geometry> pieces = (ground.isEmpty() ? roofs() : ground)
                .stream()
                        .map(surface -> GeometryFixer.fix(Rings.project(surface.rings(), 2)))
                        .toList();
        return pieces.size() == 1 ? pieces.get(0) : OverlayNGRobust.union(pieces, Rings.FACTORY);
    }

    public RayTile.Mesh mesh() {
        List<double[]> parts = surfaces.stream().map(Surface::triangles).toList();
        double[] triangles =
                new double[parts.stream().mapToInt(part -> part.length).sum()];
        int at = 0;
        for (double[] part : parts) {
            System.arraycopy(part, 0, triangles, at, part.length);
            at += part.length;
        }
        return new RayTile.Mesh(number, triangles, isClosed(triangles));
    }

    /** Stretched upward from its base, so that its top is higher by {@code lean} times its tolerance. */
    RayTile.Mesh mesh(int lean) {
        RayTile.Mesh mesh = mesh();
        for (int z = 2; lean != 0 && tolerance > 0 && z < mesh.triangles().length; z += 3) {
            mesh.triangles()[z] += lean * tolerance * (mesh.triangles()[z] - bounds.minZ()) / height();
        }
        return mesh;
    }

    /** Whether each edge is run along once in each direction, in which case their hashes cancel. */
    private static boolean isClosed(double[] triangles) {
        long sum = 0;
        for (int at = 0; at < triangles.length; at += 3) {
            long from = hash(triangles, at);
            long to = hash(triangles, at % 9 == 6 ? at - 6 : at + 3);
            sum += from * (to >>> 17) - to * (from >>> 17);
        }
        return sum == 0;
    }

    private static long hash(double[] xyz, int at) {
        long hash = 0;
        for (int axis = 0; axis < 3; axis++) {
            hash = (hash ^ (hash >>> 29) ^ Math.round(xyz[at + axis] * 1e4)) * 0x9E3779B97F4A7C15L;
        }
        return hash;
    }
}
