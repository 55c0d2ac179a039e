package org.ridgeline.formats.gltf;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The triangles of one material. Coordinates are given with z up, and are stored with y up as glTF demands. */
public final class Primitive {
    private final Bytes positions = new Bytes();
    private final Bytes normals = new Bytes();
    private final Bytes features = new Bytes();
    private final Bytes mapping = new Bytes();
    private final List<Bytes> pairs = new ArrayList<>();
    private final Bytes triangles = new Bytes();
    private final Bytes edges = new Bytes();
    private final BitSet usedFeatures = new BitSet();
    private final float[] min = {Float.MAX_VALUE, Float.MAX_VALUE, Float.MAX_VALUE};
    private final float[] max = {-Float.MAX_VALUE, -Float.MAX_VALUE, -Float.MAX_VALUE};
    private int vertexCount;

    Primitive() {}

    /**
     * Adds a vertex and returns its index.
     *
     * @param offset from the model's origin; small, because it is stored in floats
     * @param normal of unit length
     * @param feature its row in the model's {@link FeatureTable}
     */
    public int vertex(double[] offset, double[] normal, int feature) {
        double[] position = yUp(offset);
        double[] direction = yUp(normal);
        for (int axis = 0; axis < 3; axis++) {
            float value = (float) position[axis];
            positions.putFloat(value);
            min[axis] = Math.min(min[axis], value);
            max[axis] = Math.max(max[axis], value);
            normals.putFloat((float) direction[axis]);
        }
        features.putFloat((float) feature);
        usedFeatures.set(feature);
        return vertexCount++;
    }

    /** Places the last vertex on the material's picture, from its lower left corner. Call it for every vertex or none. */
    public void map(float u, float v) {
        mapping.putFloat(u);
        mapping.putFloat(1 - v);
    }

    /**
     * Gives the last vertex pairs of shorts for a shader, as sets of texture coordinates. A vertex that is given fewer has
     * zeros. They need a compact writer, and a material without a picture.
     */
    public void annotate(int[] values) {
        for (int set = 0; set < values.length / 2; set++) {
            if (set == pairs.size()) {
                pairs.add(new Bytes());
            }
            filled(pairs.get(set), vertexCount - 1).putInt((values[2 * set] & 0xFFFF) | (values[2 * set + 1] << 16));
        }
    }

    private static Bytes filled(Bytes set, int vertices) {
        return set.put(new byte[Integer.BYTES * vertices - set.size()]);
    }

    /** Anticlockwise, seen from outside. */
    public void triangle(int a, int b, int c) {
        triangles.putInt(a).putInt(b).putInt(c);
    }

    /** Asks viewers to draw a line along a triangle's side. */
    public void edge(int a, int b) {
        edges.putInt(a).putInt(b);
    }

    boolean isEmpty() {
        return triangles.size() == 0;
    }

    static double[] yUp(double[] zUp) {
        return new double[] {zUp[0], zUp[2], -zUp[1]};
    }

    double min(int axis) {
        return min[axis];
    }

    double max(int axis) {
        return max[axis];
    }

    /** With a quantiser, all is compressed too. */
    void write(ObjectNode json, GltfDocument document, @Nullable Quantiser quantiser) {
        ObjectNode attributes = json.putObject("attributes");
        if (quantiser == null) {
            attributes
                    .put("POSITION", document.positions(positions, min, max))
                    .put("NORMAL", document.attribute(normals, 3))
                    .put("_FEATURE_ID_0", document.attribute(features, 1));
            json.put("indices", document.indices(triangles));
        } else {
            writeCompact(attributes, document, quantiser);
            json.put("indices", document.compressedIndices(triangles, Meshopt.TRIANGLES, vertexCount));
        }
        if (mapping.size() > 0) {
            attributes.put(
                    "TEXCOORD_0",
                    quantiser == null
                            ? document.attribute(mapping, 2)
                            : document.compressed(mapping, vertexCount, GltfDocument.FLOAT, 2));
        }
        document.extend(json, "EXT_mesh_features")
                .putArray("featureIds")
                .addObject()
                .put("featureCount", usedFeatures.cardinality())
                .put("attribute", 0)
                .put("propertyTable", 0);
        if (edges.size() > 0) {
            int lines = quantiser == null
                    ? document.indices(edges)
                    : document.compressedIndices(edges, Meshopt.INDICES, vertexCount);
            document.extend(json, "CESIUM_primitive_outline").put("indices", lines);
        }
    }

    private void writeCompact(ObjectNode attributes, GltfDocument document, Quantiser quantiser) {
        document.require("KHR_mesh_quantization");
        int position = document.compressed(quantiser.positions(positions), vertexCount, GltfDocument.UNSIGNED_SHORT, 3);
        for (int axis = 0; axis < 3; axis++) {
            document.accessor(position).withArrayProperty("min").add(quantiser.position(min[axis], axis));
            document.accessor(position).withArrayProperty("max").add(quantiser.position(max[axis], axis));
        }
        int normal = document.compressed(Quantiser.normals(normals), vertexCount, GltfDocument.BYTE, 3);
        document.accessor(normal).put("normalized", true);
        int feature = usedFeatures.length() <= GltfDocument.MOST_SHORTS
                ? document.compressed(Quantiser.wholeNumbers(features), vertexCount, GltfDocument.UNSIGNED_SHORT, 1)
                : document.compressed(features, vertexCount, GltfDocument.FLOAT, 1);
        attributes.put("POSITION", position).put("NORMAL", normal).put("_FEATURE_ID_0", feature);
        for (int set = 0; set < pairs.size(); set++) {
            attributes.put(
                    "TEXCOORD_" + set,
                    document.compressed(filled(pairs.get(set), vertexCount), vertexCount, GltfDocument.SHORT, 2));
        }
    }
}
