package org.ridgeline.formats.gltf;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Set;
import java.util.TreeSet;
import org.ridgeline.formats.image.Picture;

/** A glTF 2.0 asset being assembled: its JSON, and the one buffer that its accessors point into. */
final class GltfDocument {
    static final int BYTE = 5120;
    static final int UNSIGNED_BYTE = 5121;
    static final int SHORT = 5122;
    static final int UNSIGNED_SHORT = 5123;
    static final int FLOAT = 5126;
    static final int MOST_SHORTS = 65_535;

    private static final String MESHOPT = "EXT_meshopt_compression";
    private static final int MAGIC = 0x46546C67;
    private static final int JSON_CHUNK = 0x4E4F534A;
    private static final int BINARY_CHUNK = 0x004E4942;
    private static final int HEADER_BYTES = 12;
    private static final int UNSIGNED_INT = 5125;
    private static final int LINEAR = 9729;
    private static final int LINEAR_MIPMAP_LINEAR = 9987;
    private static final int ARRAY_BUFFER = 34962;
    private static final int ELEMENT_ARRAY_BUFFER = 34963;

    /** EXT_structural_metadata asks for 8 bytes, where glTF itself is content with 4. */
    private static final int ALIGNMENT = 8;

    private final ObjectNode root = JsonNodeFactory.instance.objectNode();
    private final Bytes binary = new Bytes();
    private final Set<String> extensions = new TreeSet<>();

    private final Set<String> required = new TreeSet<>();
    /** The size of the second buffer, which has no bytes of its own: compressed views are decoded into it. */
    private int decodedSize;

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

    /** Names an extension without which the asset cannot be read. */
    void require(String extension) {
        extensions.add(extension);
        required.add(extension);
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

    /** Stores a picture, and returns the index of its texture. */
    int texture(Picture picture) {
        ArrayNode images = root.withArrayProperty("images");
        images.addObject()
                .put("bufferView", view(new Bytes().put(picture.bytes())))
                .put("mimeType", picture.mediaType());
        if (!root.has("samplers")) {
            root.putArray("samplers").addObject().put("magFilter", LINEAR).put("minFilter", LINEAR_MIPMAP_LINEAR);
        }
        root.withArrayProperty("textures")
                .addObject()
                .put("source", images.size() - 1)
                .put("sampler", 0);
        return images.size() - 1;
    }

    int attribute(Bytes floats, int components) {
        return accessor(floats, FLOAT, components, ARRAY_BUFFER);
    }

    int positions(Bytes floats, float[] min, float[] max) {
        int index = attribute(floats, 3);
        ObjectNode accessor = accessor(index);
        for (int axis = 0; axis < 3; axis++) {
            accessor.withArrayProperty("min").add((double) min[axis]);
            accessor.withArrayProperty("max").add((double) max[axis]);
        }
        return index;
    }

    int positions(float[] xyz) {
        float[] min = Arrays.copyOf(xyz, 3);
        float[] max = Arrays.copyOf(xyz, 3);
        for (int i = 0; i < xyz.length; i++) {
            min[i % 3] = Math.min(min[i % 3], xyz[i]);
            max[i % 3] = Math.max(max[i % 3], xyz[i]);
        }
        return positions(new Bytes().putFloats(xyz), min, max);
    }

    /** An attribute of four bytes a vertex, each of which stands for a number from 0 to 1. */
    int fractions(byte[] bytes) {
        int view = view(new Bytes().put(bytes));
        ((ObjectNode) root.get("bufferViews").get(view)).put("target", ARRAY_BUFFER);
        int index = accessor(view, UNSIGNED_BYTE, 4, bytes.length / 4);
        accessor(index).put("normalized", true);
        return index;
    }

    /** Three numbers for each instance of a mesh. */
    int perInstance(float[] xyz) {
        return accessor(view(new Bytes().putFloats(xyz)), FLOAT, 3, xyz.length / 3);
    }

    /** Adds a node to the scene, whose mesh is the returned primitive, given along three axes from an origin. */
    ObjectNode meshNode(double[] origin, double[][] axes) {
        int index = root.withArrayProperty("nodes").size();
        if (index == 0) {
            root.put("scene", 0).putArray("scenes").addObject();
        }
        ((ObjectNode) root.get("scenes").get(0)).withArrayProperty("nodes").add(index);
        ArrayNode matrix =
                root.withArrayProperty("nodes").addObject().put("mesh", index).putArray("matrix");
        for (int column = 0; column < 4; column++) {
            Arrays.stream(Primitive.yUp(column < 3 ? axes[column] : origin)).forEach(matrix::add);
            matrix.add(column / 3);
        }
        return root.withArrayProperty("meshes")
                .addObject()
                .putArray("primitives")
                .addObject();
    }

    int indices(Bytes integers) {
        return accessor(integers, UNSIGNED_INT, 1, ELEMENT_ARRAY_BUFFER);
    }

    ObjectNode accessor(int index) {
        return (ObjectNode) root.get("accessors").get(index);
    }

    /** An attribute whose vertices are each padded to a multiple of four bytes. */
    int compressed(Bytes vertices, int count, int componentType, int components) {
        int stride = vertices.size() / count;
        int view = compressedView(Meshopt.ATTRIBUTES, vertices, count, stride, ARRAY_BUFFER);
        return accessor(view, componentType, components, count);
    }

    int compressedIndices(Bytes integers, Meshopt codec, int vertexCount) {
        int count = integers.size() / Integer.BYTES;
        boolean small = vertexCount < MOST_SHORTS;
        int view = compressedView(codec, integers, count, small ? 2 : 4, ELEMENT_ARRAY_BUFFER);
        return accessor(view, small ? UNSIGNED_SHORT : UNSIGNED_INT, 1, count);
    }

    private int compressedView(Meshopt codec, Bytes plain, int count, int stride, int target) {
        require(MESHOPT);
        byte[] packed = codec.encode(plain, count);
        ArrayNode views = root.withArrayProperty("bufferViews");
        ObjectNode view = views.addObject()
                .put("buffer", 1)
                .put("byteOffset", decodedSize)
                .put("byteLength", count * stride)
                .put("target", target);
        if (target == ARRAY_BUFFER) {
            view.put("byteStride", stride);
        }
        extend(view, MESHOPT)
                .put("buffer", 0)
                .put("byteOffset", binary.size())
                .put("byteLength", packed.length)
                .put("byteStride", stride)
                .put("count", count)
                .put("mode", codec.name());
        binary.put(packed).padTo(ALIGNMENT, '\0');
        decodedSize += (count * stride + 3) & ~3;
        return views.size() - 1;
    }

    private int accessor(Bytes bytes, int componentType, int components, int target) {
        int view = view(bytes);
        ((ObjectNode) root.get("bufferViews").get(view)).put("target", target);
        return accessor(view, componentType, components, bytes.size() / 4 / components);
    }

    private int accessor(int view, int componentType, int components, int count) {
        ArrayNode accessors = root.withArrayProperty("accessors");
        accessors
                .addObject()
                .put("bufferView", view)
                .put("componentType", componentType)
                .put("count", count)
                .put("type", components == 1 ? "SCALAR" : "VEC" + components);
        return accessors.size() - 1;
    }

    byte[] toGlb() {
        extensions.forEach(name -> root.withArrayProperty("extensionsUsed").add(name));
        required.forEach(name -> root.withArrayProperty("extensionsRequired").add(name));
        Bytes binaryChunk = new Bytes();
        if (binary.size() > 0) {
            root.putArray("buffers").addObject().put("byteLength", binary.size());
            if (decodedSize > 0) {
                ObjectNode decoded = root.withArrayProperty("buffers").addObject();
                extend(decoded.put("byteLength", decodedSize), MESHOPT).put("fallback", true);
            }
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
