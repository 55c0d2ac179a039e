package org.ridgeline.analysis.scene;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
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
 */
public record Body(int number, String id, boolean proposed, List<Surface> surfaces, Bounds bounds) {
    /** A face whose normal has less of a vertical part than this is a wall. */
    public static final double WALL = 0.2;

    private static final Set<SurfaceType> UNSEEN =
            Set.of(SurfaceType.CLOSURE, SurfaceType.INTERIOR_WALL, SurfaceType.CEILING, SurfaceType.FLOOR);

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
                : Optional.of(new Body(number, building.id(), proposed, surfaces, bounds));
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
