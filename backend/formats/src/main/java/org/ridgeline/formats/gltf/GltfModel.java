package org.ridgeline.formats.gltf;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ridgeline.model.city.Paint;

/**
 * What is read of a glTF file. Extras are JSON as maps and lists.
 *
 * @param extras of the asset
 * @param shown the nodes of its scene that have a mesh
 * @param others those of its other scenes, if the extras say that it is an architect's model
 */
public record GltfModel(@Nullable Object extras, List<Node> shown, List<Node> others) {
    /** A mesh where it stands. */
    public record Node(String name, @Nullable Object extras, List<Part> parts) {}

    /** Triangles of one material: nine numbers each, with y up as glTF has it. */
    public record Part(@Nullable Paint paint, double[] triangles) {}
}
