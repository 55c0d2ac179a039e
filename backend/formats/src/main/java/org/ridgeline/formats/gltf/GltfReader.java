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
import org.ridgeline.formats.mesh.ObjReader;
import org.ridgeline.model.InputException;
import org.ridgeline.model.text.Message;

/** Reads the triangles of a glTF 2 scene, binary or with embedded buffers. No address in the file is followed. */
public final class GltfReader {
    private static final int MAGIC = 0x46546c67;
    private static final int MOST_NODES = 200_000;
    private static final int DEEPEST = 200;
    private static final double[] IDENTITY = {1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1};

    private final Path file;
    private final @Nullable Object json;
    private final List<ByteBuffer> buffers = new ArrayList<>();
    private final List<double[]> faces = new ArrayList<>();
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

    /** Each triangle as nine numbers, with y up as glTF has it. */
    public static List<double[]> read(Path file) {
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
            for (Object node :
                    JsonText.list(reader.json, "scenes", JsonText.integer(reader.json, "scene", 0), "nodes")) {
                reader.visit(node, root, 0);
            }
            return reader.faces;

        } catch (IndexOutOfBoundsException | IllegalArgumentException e) {
            throw new InputException(
                    file.toString(), Message.of("formats.damagedCutOff"), Message.of("formats.exportModelAgain"));
        }
    }

    private void visit(@Nullable Object index, double[] parent, int depth) {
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
        for (Object primitive : JsonText.list(json, "meshes", JsonText.at(node, "mesh"), "primitives")) {
            add(primitive, m);
        }
        for (Object child : JsonText.list(node, "children")) {
            visit(child, m, depth + 1);
        }
    }

    private void add(@Nullable Object primitive, double[] m) {
        int mode = JsonText.integer(primitive, "mode", 4);
        if (mode < 4) {
            return;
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
        for (int first = 0; first + 2 < indices.length; first += mode == 4 ? 3 : 1) {
            boolean turned = mirrored != (mode == 5 && first % 2 == 1);
            int[] corners = {mode == 6 ? 0 : first, first + (turned ? 2 : 1), first + (turned ? 1 : 2)};
            double[] face = new double[9];
            Arrays.setAll(face, i -> {
                int at = 3 * (int) indices[corners[i / 3]];
                return m[i % 3] * p[at] + m[4 + i % 3] * p[at + 1] + m[8 + i % 3] * p[at + 2] + m[12 + i % 3];
            });
            faces.add(face);
            ObjReader.requireFew(faces, file);
        }
    }

    private double[] accessor(@Nullable Object index, int width) {
        Object accessor = JsonText.at(json, "accessors", index);
        Object view = JsonText.at(json, "bufferViews", JsonText.at(accessor, "bufferView"));
        ByteBuffer data = buffers.get(JsonText.integer(view, "buffer", -1)).order(ByteOrder.LITTLE_ENDIAN);
        int type = JsonText.integer(accessor, "componentType", 0);
        int size = type <= 5121 ? 1 : type <= 5123 ? 2 : 4;
        int stride = Math.max(size * width, JsonText.integer(view, "byteStride", 0));
        int start = JsonText.integer(view, "byteOffset", 0) + JsonText.integer(accessor, "byteOffset", 0);
        double full = Objects.equals(JsonText.at(accessor, "normalized"), true)
                ? Math.pow(2, 8 * size - (type % 2 == 0 ? 1 : 0)) - 1
                : 1;
        double[] values = new double
                [width * Objects.checkIndex(JsonText.integer(accessor, "count", 0), data.limit() / stride + 2)];
        for (int i = 0; i < values.length; i++) {
            int at = start + i / width * stride + i % width * size;
            double value = switch (type) {
                case 5120 -> data.get(at);
                case 5121 -> data.get(at) & 0xff;
                case 5122 -> data.getShort(at);
                case 5123 -> data.getChar(at);
                case 5125 -> (double) data.getInt(at);
                default -> data.getFloat(at);
            };
            values[i] = value / full;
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
