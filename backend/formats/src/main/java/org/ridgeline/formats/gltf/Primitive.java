package org.ridgeline.formats.gltf;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.BitSet;

/** The triangles of one material. Coordinates are given with z up, and are stored with y up as glTF demands. */
public final class Primitive {
    private final Bytes positions = new Bytes();
    private final Bytes normals = new Bytes();
    private final Bytes features = new Bytes();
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

    void write(ObjectNode json, GltfDocument document) {
        json.putObject("attributes")
                .put("POSITION", document.positions(positions, min, max))
                .put("NORMAL", document.attribute(normals, 3))
                .put("_FEATURE_ID_0", document.attribute(features, 1));
        json.put("indices", document.indices(triangles));
        document.extend(json, "EXT_mesh_features")
                .putArray("featureIds")
                .addObject()
                .put("featureCount", usedFeatures.cardinality())
                .put("attribute", 0)
                .put("propertyTable", 0);
        if (edges.size() > 0) {
            document.extend(json, "CESIUM_primitive_outline").put("indices", document.indices(edges));
        }
    }
}
