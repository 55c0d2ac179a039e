package org.ridgeline.formats.gltf;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ridgeline.formats.Head;
import org.ridgeline.formats.TextFile;
import org.ridgeline.formats.json.JsonText;
import org.ridgeline.model.InputException;
import org.ridgeline.model.city.Paint;
import org.ridgeline.model.text.Message;

/** Reads the triangles and colours of a glTF 2 scene, binary or with embedded buffers. No address in the file is followed. */
public final class GltfReader {
    private static final int MAGIC = 0x46546c67;
    private static final int MOST_NODES = 200_000;
    private static final int MOST_TRIANGLES = 2_000_000;
    private static final int DEEPEST = 200;
    private static final double[] IDENTITY = {1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1};

    private final Path file;
    private final @Nullable Object json;
    private final List<ByteBuffer> buffers = new ArrayList<>();
    private long triangleCount;
    private int visited;

    private GltfReader(Path file, byte[] bytes) {
        this.file = file;
        ByteBuffer glb = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        boolean binary = glb.getInt(0) == MAGIC;
        json = JsonText.parse(
                binary ? new String(bytes, 20, glb.getInt(12), StandardCharsets.UTF_8).trim() : TextFile.decode(bytes),
                file.toString());
        for (Object extension : JsonText.list(json, "extensionsRequired")) {
            if (String.valueOf(extension).contains("compression")) {
                throw new InputException(
                        file.toString(),
                        Message.of("formats.needs", extension),
                        Message.of("formats.exportWithoutMesh"));
            }
        }
        for (Object buffer : JsonText.list(json, "buffers")) {
            if (!(JsonText.at(buffer, "uri") instanceof String uri)) {
                int start = 28 + glb.getInt(12);
                buffers.add(glb.slice(start, bytes.length - start));
            } else if (uri.startsWith("data:")) {
                buffers.add(ByteBuffer.wrap(Base64.getMimeDecoder().decode(uri.substring(uri.indexOf(',') + 1))));
            } else {
                throw new InputException(
                        file.toString(), Message.of("formats.geometryAnotherFile"), Message.of("formats.exportOneGlb"));
            }
        }
    }

    public static boolean recognises(Head head) {
        return head.has("glTF", 0)
                || head.text().contains("\"asset\"")
                || head.text().contains("\"accessors\"");
    }

    public static GltfModel read(Path file) {
        try {
            GltfReader reader = new GltfReader(file, TextFile.bytes(file));
            double[] root = IDENTITY.clone();
            double[] centre = JsonText.numbers(reader.json, "extensions", "CESIUM_RTC", "center");
            if (centre.length == 0 && "Ridgeline".equals(JsonText.at(reader.json, "asset", "generator"))) {
                centre = JsonText.numbers(reader.json, "asset", "extras", "origin");
            }
            if (centre.length == 3) {
                System.arraycopy(new double[] {centre[0], centre[2], -centre[1]}, 0, root, 12, 3);
            }
            Object extras = JsonText.at(reader.json, "asset", "extras");
            List<GltfModel.Node> shown = new ArrayList<>();
            List<GltfModel.Node> others = new ArrayList<>();
            for (int scene = 0; scene < JsonText.list(reader.json, "scenes").size(); scene++) {
                boolean isShown = scene == JsonText.integer(reader.json, "scene", 0);
                if (isShown || JsonText.at(extras, "architecture") != null) {
                    for (Object node : JsonText.list(reader.json, "scenes", scene, "nodes")) {
                        reader.visit(node, root, 0, isShown ? shown : others);
                    }
                }
            }
            return new GltfModel(extras, shown, others);
        } catch (IndexOutOfBoundsException | IllegalArgumentException e) {
            throw new InputException(
                    file.toString(), Message.of("formats.damagedCutOff"), Message.of("formats.exportModelAgain"));
        }
    }

    private void visit(@Nullable Object index, double[] parent, int depth, List<GltfModel.Node> nodes) {
        if (depth > DEEPEST || ++visited > MOST_NODES) {
            throw new IllegalArgumentException("The nodes form a loop");
        }
        Object node = JsonText.at(json, "nodes", index);
        double[] own = matrix(node);
        double[] m = new double[16];
        Arrays.setAll(
                m,
                i -> IntStream.range(0, 4)
                        .mapToDouble(k -> parent[4 * k + i % 4] * own[i / 4 * 4 + k])
                        .sum());
        List<GltfModel.Part> parts = JsonText.list(json, "meshes", JsonText.at(node, "mesh"), "primitives").stream()
                .map(primitive ->
                        new GltfModel.Part(paint(JsonText.at(primitive, "material")), triangles(primitive, m)))
                .filter(part -> part.triangles().length > 0)
                .toList();
        if (!parts.isEmpty()) {
            nodes.add(new GltfModel.Node(
                    Objects.toString(JsonText.at(node, "name"), ""), JsonText.at(node, "extras"), parts));
        }
        for (Object child : JsonText.list(node, "children")) {
            visit(child, m, depth + 1, nodes);
        }
    }

    /** Nothing for a material whose colour is in a picture, as those are not read. */
    private @Nullable Paint paint(@Nullable Object material) {
        Object surface = JsonText.at(json, "materials", material, "pbrMetallicRoughness");
        double[] factor = JsonText.numbers(surface, "baseColorFactor");
        return factor.length != 4 || JsonText.at(surface, "baseColorTexture") != null
                ? null
                : Paint.of(srgb(factor[0]), srgb(factor[1]), srgb(factor[2]), 1 - factor[3]);
    }

    private static double srgb(double linear) {
        return linear <= 0.0031308 ? 12.92 * linear : 1.055 * Math.pow(linear, 1 / 2.4) - 0.055;
    }

    private double[] triangles(@Nullable Object primitive, double[] m) {
        int mode = JsonText.integer(primitive, "mode", 4);
        if (mode < 4) {
            return new double[0];
        }
        double[] p = accessor(JsonText.at(primitive, "attributes", "POSITION"), 3);
        Object listed = JsonText.at(primitive, "indices");
        double[] indices = listed == null
                ? IntStream.range(0, p.length / 3).asDoubleStream().toArray()
                : accessor(listed, 1);
        boolean mirrored = m[0] * (m[5] * m[10] - m[6] * m[9])
                        - m[4] * (m[1] * m[10] - m[2] * m[9])
                        + m[8] * (m[1] * m[6] - m[2] * m[5])
                < 0;
        int count = mode == 4 ? indices.length / 3 : Math.max(0, indices.length - 2);
        triangleCount += count;
        if (triangleCount > MOST_TRIANGLES) {
            throw new InputException(
                    file.toString(),
                    Message.of("ifc.moreTriangles", MOST_TRIANGLES),
                    Message.of("formats.exportOnlyBuildings"));
        }
        double[] triangles = new double[9 * count];
        for (int number = 0; number < count; number++) {
            int first = mode == 4 ? 3 * number : number;
            boolean turned = mirrored != (mode == 5 && first % 2 == 1);
            int[] corners = {mode == 6 ? 0 : first, first + (turned ? 2 : 1), first + (turned ? 1 : 2)};
            for (int i = 0; i < 9; i++) {
                int at = 3 * (int) indices[corners[i / 3]];
                triangles[9 * number + i] =
                        m[i % 3] * p[at] + m[4 + i % 3] * p[at + 1] + m[8 + i % 3] * p[at + 2] + m[12 + i % 3];
            }
        }
        return triangles;
    }

    private double[] accessor(@Nullable Object index, int width) {
        Object accessor = JsonText.at(json, "accessors", index);
        Object view = JsonText.at(json, "bufferViews", JsonText.at(accessor, "bufferView"));
        ByteBuffer data = buffers.get(JsonText.integer(view, "buffer", -1)).order(ByteOrder.LITTLE_ENDIAN);
        int type = JsonText.integer(accessor, "componentType", 0);
        int size = Components.size(type);
        int stride = Math.max(size * width, JsonText.integer(view, "byteStride", 0));
        int start = JsonText.integer(view, "byteOffset", 0) + JsonText.integer(accessor, "byteOffset", 0);
        boolean normalised = Objects.equals(JsonText.at(accessor, "normalized"), true);
        double[] values = new double
                [width * Objects.checkIndex(JsonText.integer(accessor, "count", 0), data.limit() / stride + 2)];
        for (int i = 0; i < values.length; i++) {
            values[i] = Components.read(data, start + i / width * stride + i % width * size, type, normalised);
        }
        return values;
    }

    /** Column by column. */
    private static double[] matrix(@Nullable Object node) {
        double[] given = JsonText.numbers(node, "matrix");
        if (given.length == 16) {
            return given;
        }
        double[] t = vector(node, "translation", 0, 0, 0);
        double[] q = vector(node, "rotation", 0, 0, 0, 1);
        double[] s = vector(node, "scale", 1, 1, 1);
        return new double[] {
            s[0] * (1 - 2 * (q[1] * q[1] + q[2] * q[2])),
            s[0] * 2 * (q[0] * q[1] + q[2] * q[3]),
            s[0] * 2 * (q[0] * q[2] - q[1] * q[3]),
            0,
            s[1] * 2 * (q[0] * q[1] - q[2] * q[3]),
            s[1] * (1 - 2 * (q[0] * q[0] + q[2] * q[2])),
            s[1] * 2 * (q[1] * q[2] + q[0] * q[3]),
            0,
            s[2] * 2 * (q[0] * q[2] + q[1] * q[3]),
            s[2] * 2 * (q[1] * q[2] - q[0] * q[3]),
            s[2] * (1 - 2 * (q[0] * q[0] + q[1] * q[1])),
            0,
            t[0],
            t[1],
            t[2],
            1
        };
    }

    private static double[] vector(@Nullable Object node, String member, double... fallback) {
        double[] given = JsonText.numbers(node, member);
        return given.length == fallback.length ? given : fallback;
    }
}
