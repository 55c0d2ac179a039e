package org.ridgeline.formats.gltf;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import java.util.Set;
import java.util.TreeSet;

/** A glTF 2.0 asset being assembled: its JSON, and the one buffer that its accessors point into. */
final class GltfDocument {
    private static final int MAGIC = 0x46546C67;
    private static final int JSON_CHUNK = 0x4E4F534A;
    private static final int BINARY_CHUNK = 0x004E4942;
    private static final int HEADER_BYTES = 12;
    private static final int UNSIGNED_INT = 5125;
    private static final int FLOAT = 5126;
    private static final int ARRAY_BUFFER = 34962;
    private static final int ELEMENT_ARRAY_BUFFER = 34963;

    /** EXT_structural_metadata asks for 8 bytes, where glTF itself is content with 4. */
    private static final int ALIGNMENT = 8;

    private final ObjectNode root = JsonNodeFactory.instance.objectNode();
    private final Bytes binary = new Bytes();
    private final Set<String> extensions = new TreeSet<>();

    GltfDocument() {
        root.putObject("asset").put("version", "2.0").put("generator", "Ridgeline");
    }

    ObjectNode root() {
        return root;
    }

    /** The object that an extension gets in {@code owner}. */
    ObjectNode extend(ObjectNode owner, String extension) {
        extensions.add(extension);
        return owner.withObjectProperty("extensions").putObject(extension);
    }

    /** Stores bytes and returns the index of their buffer view. */
    int view(Bytes bytes) {
        ArrayNode views = root.withArrayProperty("bufferViews");
        // A view may not be empty, which a column of empty strings is.
        byte[] content = bytes.size() == 0 ? new byte[1] : bytes.toArray();
        views.addObject().put("buffer", 0).put("byteOffset", binary.size()).put("byteLength", content.length);
        binary.put(content).padTo(ALIGNMENT, '\0');
        return views.size() - 1;
    }

    int attribute(Bytes floats, int components) {
        return accessor(floats, FLOAT, components, ARRAY_BUFFER);
    }

    int positions(Bytes floats, float[] min, float[] max) {
        int index = attribute(floats, 3);
        ObjectNode accessor = (ObjectNode) root.get("accessors").get(index);
        for (int axis = 0; axis < 3; axis++) {
            accessor.withArrayProperty("min").add((double) min[axis]);
            accessor.withArrayProperty("max").add((double) max[axis]);
        }
        return index;
    }

    int indices(Bytes integers) {
        return accessor(integers, UNSIGNED_INT, 1, ELEMENT_ARRAY_BUFFER);
    }

    private int accessor(Bytes bytes, int componentType, int components, int target) {
        int view = view(bytes);
        ((ObjectNode) root.get("bufferViews").get(view)).put("target", target);
        ArrayNode accessors = root.withArrayProperty("accessors");
        accessors
                .addObject()
                .put("bufferView", view)
                .put("componentType", componentType)
                .put("count", bytes.size() / 4 / components)
                .put("type", components == 1 ? "SCALAR" : "VEC" + components);
        return accessors.size() - 1;
    }

    byte[] toGlb() {
        extensions.forEach(name -> root.withArrayProperty("extensionsUsed").add(name));
        Bytes binaryChunk = new Bytes();
        if (binary.size() > 0) {
            root.putArray("buffers").addObject().put("byteLength", binary.size());
            binaryChunk.putInt(binary.size()).putInt(BINARY_CHUNK).put(binary.toArray());
        }
        // The three headers take 28 bytes, so four more put the binary data on a multiple of 8.
        byte[] json = new Bytes()
                .put(root.toString().getBytes(StandardCharsets.UTF_8))
                .padTo(ALIGNMENT, ' ')
                .put("    ".getBytes(StandardCharsets.UTF_8))
                .toArray();
        Bytes chunks =
                new Bytes().putInt(json.length).putInt(JSON_CHUNK).put(json).put(binaryChunk.toArray());
        return new Bytes()
                .putInt(MAGIC)
                .putInt(2)
                .putInt(HEADER_BYTES + chunks.size())
                .put(chunks.toArray())
                .toArray();
    }
}
