package org.ridgeline.formats.gltf;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ridgeline.formats.packed.StoredJson;
import org.ridgeline.model.geometry.Rings;

/**
 * Rewrites one of Ridgeline's own tiles so that it requires no extension: buffers are decompressed, quantised attributes
 * become floats, and instances become copies. It relies on each accessor having a buffer view of its own.
 */
public final class PlainGlb {
    private static final String MESHOPT = "EXT_meshopt_compression";
    private static final String INSTANCING = "EXT_mesh_gpu_instancing";
    private static final int ELEMENT_ARRAY_BUFFER = 34963;
    private static final int UNSIGNED_INT = 5125;

    private final ObjectNode root;
    private final List<byte[]> views = new ArrayList<>();

    private PlainGlb(byte[] glb) {
        int length = wrap(glb).getInt(12);
        root = StoredJson.read(new String(glb, 20, length, StandardCharsets.UTF_8), ObjectNode.class);
        for (JsonNode view : root.path("bufferViews")) {
            JsonNode packed = view.path("extensions").get(MESHOPT);
            JsonNode stored = packed == null ? view : packed;
            int start = 28 + length + stored.path("byteOffset").asInt();
            byte[] bytes = Arrays.copyOfRange(
                    glb, start, start + stored.get("byteLength").asInt());
            views.add(
                    packed == null
                            ? bytes
                            : Meshopt.valueOf(packed.get("mode").asText())
                                    .decode(
                                            bytes,
                                            packed.get("count").asInt(),
                                            packed.get("byteStride").asInt()));
        }
    }

    public static byte[] of(byte[] glb) {
        PlainGlb plain = new PlainGlb(glb);
        for (JsonNode node : plain.root.path("nodes")) {
            JsonNode instances = node.path("extensions").path(INSTANCING).get("attributes");
            for (JsonNode primitive :
                    plain.root.path("meshes").path(node.path("mesh").asInt(-1)).path("primitives")) {
                plain.widen(primitive.get("attributes"));
                if (instances != null) {
                    plain.copy((ObjectNode) primitive, instances);
                }
            }
            ((ObjectNode) node).remove("extensions");
        }
        plain.liftOrigin();
        return plain.write();
    }

    private void widen(JsonNode attributes) {
        for (Map.Entry<String, JsonNode> attribute : attributes.properties()) {
            ObjectNode accessor = accessor(attribute.getValue());
            if (attribute.getKey().matches("POSITION|NORMAL|TEXCOORD_\\d|_FEATURE_ID_\\d")
                    && accessor.get("componentType").asInt() != GltfDocument.FLOAT) {
                store(attribute.getKey(), accessor, read(accessor));
            }
        }
    }

    /** Repeats a shape for each of its instances. Corners that are alike become one, as each is stored so often. */
    private void copy(ObjectNode primitive, JsonNode instances) {
        float[] places = read(accessor(instances.get("TRANSLATION")));
        float[] scales = read(accessor(instances.get("SCALE")));
        Map<String, float[]> shape = new LinkedHashMap<>();
        primitive
                .get("attributes")
                .properties()
                .forEach(each -> shape.put(each.getKey(), read(accessor(each.getValue()))));
        int count = accessor(primitive.at("/attributes/POSITION")).get("count").asInt();
        float[] listed = primitive.has("indices") ? read(accessor(primitive.get("indices"))) : null;
        Map<String, Integer> numbers = new HashMap<>();
        List<Integer> kept = new ArrayList<>();
        int[] corners = new int[listed == null ? count : listed.length];
        for (int i = 0; i < corners.length; i++) {
            int vertex = listed == null ? i : (int) listed[i];
            String key = shape.values().stream()
                    .map(values -> Arrays.toString(Arrays.copyOfRange(
                            values, vertex * values.length / count, (vertex + 1) * values.length / count)))
                    .collect(Collectors.joining());
            corners[i] = numbers.computeIfAbsent(key, unused -> kept.size());
            if (corners[i] == kept.size()) {
                kept.add(vertex);
            }
        }
        int copies = places.length / 3;
        shape.forEach((name, values) -> {
            int width = values.length / count;
            float[] all = new float[copies * kept.size() * width];
            for (int i = 0; i < all.length; i++) {
                float value = values[kept.get(i / width % kept.size()) * width + i % width];
                int own = i / width / kept.size() * 3 + i % width;
                all[i] = switch (name) {
                    case "POSITION" -> places[own] + scales[own] * value;
                    case "NORMAL" -> value / scales[own];
                    default -> value;
                };
            }
            store(name, accessor(primitive.get("attributes").get(name)), all);
        });
        Bytes indices = new Bytes();
        for (int i = 0; i < copies * corners.length; i++) {
            indices.putInt(i / corners.length * kept.size() + corners[i % corners.length]);
        }
        // The instances' places are needed no longer, so their accessor takes the indices.
        ObjectNode accessor = accessor(instances.get("TRANSLATION"))
                .put("componentType", UNSIGNED_INT)
                .put("type", "SCALAR")
                .put("count", copies * corners.length);
        views.set(accessor.get("bufferView").asInt(), indices.toArray());
        view(accessor).put("target", ELEMENT_ARRAY_BUFFER);
        primitive.set("indices", instances.get("TRANSLATION"));
    }

    /** QGIS holds matrices in floats, which misplace a tile by decimetres; only a lone root's translation stays exact. */
    private void liftOrigin() {
        if (!(root.at("/nodes/0/matrix") instanceof ArrayNode first)) {
            return;
        }
        double[] origin = IntStream.range(12, 15)
                .mapToDouble(i -> first.get(i).asDouble())
                .toArray();
        ArrayNode nodes = root.withArrayProperty("nodes");
        for (JsonNode node : nodes) {
            for (int axis = 0; axis < 3; axis++) {
                ((ArrayNode) node.get("matrix"))
                        .set(12 + axis, node.get("matrix").get(12 + axis).asDouble() - origin[axis]);
            }
        }
        ObjectNode scene = (ObjectNode) root.at("/scenes/0");
        ObjectNode parent = nodes.addObject().set("children", scene.get("nodes"));
        Arrays.stream(origin).forEach(parent.putArray("translation")::add);
        scene.putArray("nodes").add(nodes.size() - 1);
    }

    private byte[] write() {
        Set<String> used = new TreeSet<>();
        root.path("extensionsUsed").forEach(name -> used.add(name.asText()));
        root.path("extensionsRequired").forEach(name -> used.remove(name.asText()));
        JsonNode former = root.path("bufferViews");
        GltfDocument document = new GltfDocument();
        document.root().setAll(root.remove(List.of("bufferViews", "buffers", "extensionsUsed", "extensionsRequired")));
        used.forEach(name -> document.root().withArrayProperty("extensionsUsed").add(name));
        for (int i = 0; i < views.size(); i++) {
            document.view(new Bytes().put(views.get(i)));
            ((ObjectNode) document.root().get("bufferViews").get(i))
                    .setAll(((ObjectNode) former.get(i)).retain("target", "byteStride"));
        }
        return document.toGlb();
    }

    private float[] read(ObjectNode accessor) {
        int type = accessor.get("componentType").asInt();
        int width = widthOf(accessor);
        int size = Components.size(type);
        int stride = view(accessor).path("byteStride").asInt(size * width);
        ByteBuffer data = wrap(views.get(accessor.get("bufferView").asInt()));
        boolean normalised = accessor.path("normalized").asBoolean();
        float[] values = new float[width * accessor.get("count").asInt()];
        for (int i = 0; i < values.length; i++) {
            values[i] = (float) Components.read(data, i / width * stride + i % width * size, type, normalised);
        }
        return values;
    }

    private void store(String name, ObjectNode accessor, float[] values) {
        accessor.put("componentType", GltfDocument.FLOAT).put("count", values.length / widthOf(accessor));
        accessor.remove(List.of("normalized", "min", "max"));
        for (int at = 0; name.equals("NORMAL") && at < values.length; at += 3) {
            float length = (float) Rings.length(new double[] {values[at], values[at + 1], values[at + 2]});
            for (int axis = 0; axis < 3; axis++) {
                values[at + axis] /= length;
            }
        }
        for (int axis = 0; name.equals("POSITION") && axis < 3; axis++) {
            DoubleSummaryStatistics range = IntStream.iterate(axis, i -> i < values.length, i -> i + 3)
                    .mapToDouble(i -> values[i])
                    .summaryStatistics();
            accessor.withArrayProperty("min").add(range.getMin());
            accessor.withArrayProperty("max").add(range.getMax());
        }
        views.set(
                accessor.get("bufferView").asInt(),
                new Bytes().putFloats(values).toArray());
        view(accessor).remove("byteStride");
    }

    private ObjectNode accessor(JsonNode index) {
        return (ObjectNode) root.get("accessors").get(index.asInt());
    }

    private ObjectNode view(ObjectNode accessor) {
        return (ObjectNode)
                root.get("bufferViews").get(accessor.get("bufferView").asInt());
    }

    private static int widthOf(ObjectNode accessor) {
        String type = accessor.get("type").asText();
        return type.equals("SCALAR") ? 1 : Integer.parseInt(type.substring("VEC".length()));
    }

    private static ByteBuffer wrap(byte[] bytes) {
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }
}
