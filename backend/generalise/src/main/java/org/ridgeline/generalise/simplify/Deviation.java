package org.ridgeline.generalise.simplify;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.locationtech.jts.geom.Coordinate;
import org.ridgeline.model.city.Shape;
import org.ridgeline.model.city.Surface;
import org.ridgeline.model.city.SurfaceDistance;
import org.ridgeline.model.city.SurfaceType;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.geometry.Rings;

/** Finds where a simplified shape and its source are further apart than a distance, in either direction. */
final class Deviation {
    private static final int MOST_SAMPLES = 20_000;
    /** How far in front of a surface, in metres, the roof is asked whether it hides that surface. */
    private static final double IN_FRONT = 0.05;

    private final RoofFacets view;
    private final double limit;
    private final double spacing;
    private final SurfaceDistance toSource;
    private final List<Coordinate> skin = new ArrayList<>();
    private final List<double[]> normals = new ArrayList<>();

    Deviation(Shape source, RoofFacets view, double limit) {
        this.view = view;
        this.limit = limit;
        double area = source.surfaces().stream().mapToDouble(Surface::area).sum();
        spacing = Math.max(Math.min(limit, Math.sqrt(area / 300)), Math.sqrt(area / MOST_SAMPLES));
        toSource = new SurfaceDistance(isClosed(source) ? source : withFacades(source, view));
        for (Surface surface : source.surfaces()) {
            double[] normal = surface.normal();
            sample(surface, place -> {
                skin.add(place);
                normals.add(normal);
            });
        }
    }

    /** Places on either shape that are too far from the other. What lies under the source's roof does not count. */
    List<Coordinate> strays(Shape result) {
        List<Coordinate> strays = new ArrayList<>();
        SurfaceDistance toResult = new SurfaceDistance(result);
        for (int i = 0; i < skin.size(); i++) {
            if (isFar(skin.get(i), toResult) && !isHidden(skin.get(i), normals.get(i))) {
                strays.add(skin.get(i));
            }
        }
        for (Surface surface : result.surfaces()) {
            sample(surface, place -> {
                if (isFar(place, toSource)) {
                    strays.add(place);
                }
            });
        }
        return strays;
    }

    private static boolean isClosed(Shape shape) {
        Set<List<Double>> unpaired = new HashSet<>();
        for (Surface surface : shape.surfaces()) {
            for (double[] r : surface.rings()) {
                for (int a = r.length - 3, b = 0; b < r.length; a = b, b += 3) {
                    if (!unpaired.remove(List.of(r[b], r[b + 1], r[b + 2], r[a], r[a + 1], r[a + 2]))) {
                        unpaired.add(List.of(r[a], r[a + 1], r[a + 2], r[b], r[b + 1], r[b + 2]));
                    }
                }
            }
        }
        return unpaired.isEmpty();
    }

    /** Many models leave out the walls between neighbours. A solid needs them, so they count as if they were there. */
    private static Shape withFacades(Shape open, RoofFacets view) {
        List<Surface> surfaces = new ArrayList<>(open.surfaces());
        double ground = view.bounds().minZ();
        for (RoofFacets.Seam seam : view.seams()) {
            if (seam.other() == RoofFacets.OUTSIDE && seam.height() > IN_FRONT) {
                Coordinate a = seam.line().p0;
                Coordinate b = seam.line().p1;
                double topA = view.height(seam.facet(), a.x, a.y);
                double topB = view.height(seam.facet(), b.x, b.y);
                double[] ring = {a.x, a.y, ground, b.x, b.y, ground, b.x, b.y, topB, a.x, a.y, topA};
                surfaces.add(new Surface(SurfaceType.WALL, List.of(ring)));
            }
        }
        return new Shape(false, surfaces);
    }

    private boolean isFar(Coordinate place, SurfaceDistance to) {
        return !to.isWithin(place.x, place.y, place.getZ(), limit);
    }

    private boolean isHidden(Coordinate place, double[] normal) {
        double x = place.x + IN_FRONT * normal[0];
        double y = place.y + IN_FRONT * normal[1];
        return view.height(view.at(x, y), x, y) > place.getZ() + Math.max(IN_FRONT, normal[2] * limit);
    }

    /** A surface's edges, and a grid over it. The ground is left out. */
    private void sample(Surface surface, Consumer<Coordinate> sink) {
        double[] normal = surface.normal();
        int axis = Rings.dominantAxis(normal);
        if (surface.type() == SurfaceType.GROUND || normal[axis] == 0) {
            return;
        }
        double[] outer = surface.rings().get(0);
        for (int a = outer.length - 3, b = 0; b < outer.length; a = b, b += 3) {
            double[] edge = {outer[b] - outer[a], outer[b + 1] - outer[a + 1], outer[b + 2] - outer[a + 2]};
            int steps = 1 + (int) (Rings.length(edge) / spacing);
            for (int step = 0; step < steps; step++) {
                double share = (double) step / steps;
                sink.accept(new Coordinate(
                        outer[a] + share * edge[0], outer[a + 1] + share * edge[1], outer[a + 2] + share * edge[2]));
            }
        }
        Bounds box = surface.bounds();
        double[] low = {box.minX(), box.minY(), box.minZ()};
        double[] high = {box.maxX(), box.maxY(), box.maxZ()};
        int u = (axis + 1) % 3;
        int v = (axis + 2) % 3;
        double[] at = new double[3];
        for (at[u] = low[u] + spacing * 0.7; at[u] < high[u]; at[u] += spacing) {
            for (at[v] = low[v] + spacing * 0.7; at[v] < high[v]; at[v] += spacing) {
                boolean inside = false;
                for (double[] ring : surface.rings()) {
                    inside ^= Rings.contains(ring, axis, at[u], at[v]);
                }
                if (inside) {
                    at[axis] = outer[axis]
                            - (normal[u] * (at[u] - outer[u]) + normal[v] * (at[v] - outer[v])) / normal[axis];
                    sink.accept(new Coordinate(at[0], at[1], at[2]));
                }
            }
        }
    }
}
