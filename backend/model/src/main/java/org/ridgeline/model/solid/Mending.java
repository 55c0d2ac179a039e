package org.ridgeline.model.solid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ridgeline.model.city.Shape;
import org.ridgeline.model.city.Surface;

/** Mends what the millimetre grid does to a solid that has no roof plan, such as one that was imported or turned. */
public final class Mending {
    private Mending() {}

    /**
     * Welds vertices that are a millimetre apart, and cuts folded slivers off their surfaces. A shape that needs neither,
     * has a texture, or would still be invalid, is returned as it is.
     */
    public static Shape of(Shape shape) {
        if (!shape.solid() || shape.surfaces().stream().anyMatch(surface -> surface.texture() != null)) {
            return shape;
        }
        if (SolidValidator.problem(shape).isEmpty()
                && SolidValidator.problem(rounded(shape, Map.of())).isEmpty()) {
            return shape;
        }
        Shape mended = Folds.cutOff(rounded(shape, welds(shape)));
        return SolidValidator.problem(mended).isEmpty() ? mended : shape;
    }

    /** From a vertex to a neighbour further along one axis, so they never lead in a circle. */
    private static Map<GridPoint, GridPoint> welds(Shape shape) {
        Set<GridPoint> vertices = new LinkedHashSet<>();
        shape.surfaces().forEach(surface -> vertices.addAll(GridPoint.of(surface.rings())));
        Map<GridPoint, GridPoint> welds = new HashMap<>();
        GridPoint.crowded(vertices).forEach(pair -> welds.put(pair.get(0), pair.get(1)));
        return welds;
    }

    private static Shape rounded(Shape shape, Map<GridPoint, GridPoint> welds) {
        List<Surface> surfaces = new ArrayList<>();
        for (Surface surface : shape.surfaces()) {
            List<double[]> rings = surface.rings().stream()
                    .map(ring -> rounded(ring, welds))
                    .filter(ring -> ring.length >= 9)
                    .toList();
            if (!rings.isEmpty()) {
                surfaces.add(new Surface(surface.type(), rings, null, surface.paint(), surface.attributes()));
            }
        }
        return new Shape(true, surfaces);
    }

    private static double[] rounded(double[] ring, Map<GridPoint, GridPoint> welds) {
        List<GridPoint> points = new ArrayList<>();
        for (GridPoint given : GridPoint.of(List.of(ring))) {
            GridPoint point = given;
            while (welds.containsKey(point)) {
                point = welds.get(point);
            }
            if (points.isEmpty() || !point.equals(points.get(points.size() - 1))) {
                points.add(point);
            }
        }
        if (points.size() > 1 && points.get(0).equals(points.get(points.size() - 1))) {
            points.remove(points.size() - 1);
        }
        return points.stream()
                .map(GridPoint::metres)
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }
}
