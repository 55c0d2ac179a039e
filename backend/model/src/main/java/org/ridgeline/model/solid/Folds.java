package org.ridgeline.model.solid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ridgeline.model.city.Shape;
import org.ridgeline.model.city.Surface;
import org.ridgeline.model.solid.FittedSurface.Facet;

/** Makes each sliver that folds out of its surface a surface of its own. No vertex moves. */
final class Folds {
    /** Half of what is valid, so that no two triangles of a surface differ by more than the whole. */
    static final double DEGREES = SolidValidator.FOLD_DEGREES / 2;

    private static final double ROUNDING = 0.002;

    private Folds() {}

    /** Surfaces that are more bent than rounding explains stay as they are. */
    static Shape cutOff(Shape shape) {
        List<Surface> surfaces = new ArrayList<>();
        shape.surfaces().forEach(surface -> add(surface, surfaces));
        return surfaces.size() == shape.surfaces().size() ? shape : new Shape(shape.solid(), surfaces);
    }

    private static void add(Surface surface, List<Surface> surfaces) {
        FittedSurface fitted = new FittedSurface(surface.rings());
        List<int[]> pieces = List.of();
        if (fitted.warp() <= SolidValidator.PLANAR_METRES) {
            pieces = fitted.isFlat(DEGREES) ? pieces : pieces(fitted.facets());
        } else if (fitted.warp() <= SolidValidator.PLANAR_METRES + ROUNDING) {
            pieces = fitted.facets().stream().map(Facet::corners).toList();
        }
        if (pieces.size() < 2) {
            surfaces.add(surface);
            return;
        }
        for (int[] piece : pieces) {
            double[] ring = Arrays.stream(piece)
                    .mapToObj(fitted::place)
                    .flatMapToDouble(Arrays::stream)
                    .toArray();
            add(new Surface(surface.type(), List.of(ring), null, surface.paint(), surface.attributes()), surfaces);
        }
    }

    /** Rings of vertices: the other triangles, joined as far as a ring stays simple, and then the folded ones. */
    private static List<int[]> pieces(List<Facet> facets) {
        Map<List<Integer>, Integer> apexes = new LinkedHashMap<>();
        List<int[]> slivers = new ArrayList<>();
        for (Facet facet : facets) {
            int[] corners = facet.corners();
            if (facet.fold() > DEGREES) {
                slivers.add(corners);
            } else {
                for (int i = 0; i < 3; i++) {
                    apexes.put(List.of(corners[i], corners[(i + 1) % 3]), corners[(i + 2) % 3]);
                }
            }
        }
        List<int[]> pieces = new ArrayList<>();
        while (!apexes.isEmpty()) {
            List<Integer> ring = new ArrayList<>(apexes.keySet().iterator().next());
            for (int at = 0; at < ring.size(); ) {
                int from = ring.get(at);
                int to = ring.get((at + 1) % ring.size());
                Integer apex = apexes.get(List.of(to, from));
                if (apex == null || ring.contains(apex)) {
                    at++;
                } else {
                    ring.add(at + 1, apex);
                    List.of(List.of(to, from), List.of(from, apex), List.of(apex, to))
                            .forEach(apexes::remove);
                }
            }
            pieces.add(ring.stream().mapToInt(Integer::intValue).toArray());
        }
        pieces.addAll(slivers);
        return pieces;
    }
}
