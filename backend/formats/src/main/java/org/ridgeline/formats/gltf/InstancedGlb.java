package org.ridgeline.formats.gltf;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;

/** Writes many copies of a few shapes as binary glTF, with EXT_mesh_gpu_instancing. */
public final class InstancedGlb {
    private static final String INSTANCING = "EXT_mesh_gpu_instancing";

    private final GltfDocument document = new GltfDocument();
    private final double[] origin;
    private final double[][] axes;

    /** Shapes and places are given along the three {@code axes} from the {@code origin}, which has z up. */
    public InstancedGlb(double[] origin, double[][] axes) {
        this.origin = origin.clone();
        this.axes = axes.clone();
    }

    /** Adds one or more copies of a shape. Each array has three numbers for each corner of a triangle, or each copy. */
    public InstancedGlb add(Material material, float[] corners, float[] normals, float[] places, float[] scales) {
        ArrayNode materials = document.root().withArrayProperty("materials");
        int index = materials.size();
        GlbWriter.write(material, materials.addObject(), document);
        document.meshNode(origin, axes)
                .put("material", index)
                .putObject("attributes")
                .put("POSITION", document.positions(corners))
                .put("NORMAL", document.attribute(new Bytes().putFloats(normals), 3));
        document.require(INSTANCING);
        document.extend((ObjectNode) document.root().get("nodes").get(index), INSTANCING)
                .putObject("attributes")
                .put("TRANSLATION", document.perInstance(places))
                .put("SCALE", document.perInstance(scales));
        return this;
    }

    /** Joins the corners of the last shape into triangles by their indices, and gives them sets of texture coordinates. */
    public InstancedGlb index(int[] triangles, float[][] coordinates) {
        ArrayNode meshes = document.root().withArrayProperty("meshes");
        ObjectNode shape = (ObjectNode) meshes.get(meshes.size() - 1).at("/primitives/0");
        Bytes indices = new Bytes();
        Arrays.stream(triangles).forEach(indices::putInt);
        shape.put("indices", document.indices(indices));
        for (int set = 0; set < coordinates.length; set++) {
            shape.withObjectProperty("attributes")
                    .put("TEXCOORD_" + set, document.attribute(new Bytes().putFloats(coordinates[set]), 2));
        }
        return this;
    }

    public byte[] write() {
        return document.toGlb();
    }
}
