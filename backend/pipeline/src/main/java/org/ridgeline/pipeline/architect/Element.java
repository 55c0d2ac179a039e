package org.ridgeline.pipeline.architect;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.ridgeline.formats.gltf.Decimation;
import org.ridgeline.formats.gltf.GltfModel;
import org.ridgeline.formats.json.JsonText;
import org.ridgeline.model.city.Surface;
import org.ridgeline.model.city.SurfaceType;

/**
 * A wall, a window, a room or another part of a model, with z up.
 *
 * @param kind as docs/formats.md lists them; empty in a model that names none
 * @param storey its place in the model's list of them, or -1
 * @param area of a room as the architect states it, or NaN
 */
record Element(String kind, String name, int storey, double area, List<Surface> triangles) {
    /** In metres: how far the surface of a fine mesh may be moved. */
    private static final double TOLERANCE = 0.005;

    /** A mesh of no more triangles is left as it is. */
    private static final int COARSE = 60;

    /** In square metres. */
    private static final double SMALLEST = 1e-7;

    static Element of(GltfModel.Node node) {
        String kind = Objects.toString(JsonText.at(node.extras(), "kind"), "");
        SurfaceType type = switch (kind) {
            case "wall" -> SurfaceType.WALL;
            case "roof" -> SurfaceType.ROOF;
            case "door" -> SurfaceType.DOOR;
            default -> SurfaceType.OTHER;
        };
        List<Surface> triangles = new ArrayList<>();
        for (GltfModel.Part part : node.parts()) {
            double[] all = part.triangles();
            double[] t = all.length > 9 * COARSE && Arrays.stream(all).allMatch(Double::isFinite)
                    ? Decimation.of(all, TOLERANCE)
                    : all;
            for (int i = 0; i < t.length; i += 9) {
                double[] zUp = {t[i], -t[i + 2], t[i + 1], t[i + 3], -t[i + 5], t[i + 4], t[i + 6], -t[i + 8], t[i + 7]
                };
                Surface triangle = new Surface(type, List.of(zUp), null, part.paint(), Map.of());
                if (triangle.area() > SMALLEST && Double.isFinite(triangle.area())) {
                    triangles.add(triangle);
                }
            }
        }
        return new Element(
                kind,
                node.name(),
                JsonText.integer(node.extras(), "storey", -1),
                JsonText.number(JsonText.at(node.extras(), "area")),
                triangles);
    }

    static List<Element> of(List<GltfModel.Node> nodes) {
        return nodes.stream()
                .map(Element::of)
                .filter(element -> !element.triangles.isEmpty())
                .toList();
    }
}
