package org.ridgeline.tiles;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lwjgl.util.meshoptimizer.MeshOptimizer;

/** A building tile as a client reads it. It shares no code with the writer but meshoptimizer's. */
public final class DecodedGlb {
    /** In Earth-centred coordinates. The {@code notes} are the shorts of its texture coordinates. */
    public record Vertex(double[] position, double[] normal, String building, String material, List<Integer> notes) {}

    private final JsonNode json;
    private final ByteBuffer glb;
    private final int binaryStart;
    private final List<Vertex> corners = new ArrayList<>();
    private int edgeCount;

    public DecodedGlb(byte[] bytes) throws IOException {
        glb = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        json = new ObjectMapper().readTree(bytes, 20, glb.getInt(12));
        binaryStart = 28 + glb.getInt(12);
        json.at("/meshes/0/primitives").forEach(this::read);
    }

    /** Three for each triangle. */
    public List<Vertex> corners() {
        return corners;
    }

    public List<Vertex> cornersOf(String building) {
        return corners.stream().filter(c -> c.building().equals(building)).toList();
    }

    /** An edge between two faces counts twice. */
    public int edgeCount() {
        return edgeCount;
    }

    public List<String> texts(String property) {
        JsonNode table = json.at("/extensions/EXT_structural_metadata/propertyTables/0");
        JsonNode column = table.at("/properties/" + property);
        return IntStream.range(0, table.path("count").asInt())
                .mapToObj(row -> {
                    ByteBuffer offsets = view(column.get("stringOffsets"));
                    int start = offsets.getInt(4 * row);
                    ByteBuffer text = view(column.get("values")).slice(start, offsets.getInt(4 * row + 4) - start);
                    return StandardCharsets.UTF_8.decode(text).toString();
                })
                .toList();
    }

    public float number(String property, int row) {
        return view(json.at("/extensions/EXT_structural_metadata/propertyTables/0/properties/" + property + "/values"))
                .getFloat(4 * row);
    }

    private void read(JsonNode primitive) {
        List<String> ids = texts("id");
        String material =
                json.at("/materials/" + primitive.get("material") + "/name").asText();
        ByteBuffer positions = accessor(primitive.at("/attributes/POSITION"));
        ByteBuffer normals = accessor(primitive.at("/attributes/NORMAL"));
        ByteBuffer features = accessor(primitive.at("/attributes/_FEATURE_ID_0"));
        List<ByteBuffer> notes = IntStream.range(0, 4)
                .mapToObj(set -> primitive.at("/attributes/TEXCOORD_" + set))
                .filter(set -> !set.isMissingNode())
                .map(this::accessor)
                .toList();
        for (ByteBuffer indices = accessor(primitive.get("indices")); indices.hasRemaining(); ) {
            int index = indices.getInt();
            double[] normal = placed(axis -> normals.get(4 * index + axis), 0);
            double length = Math.sqrt(Vectors.dot(normal, normal));
            corners.add(new Vertex(
                    placed(axis -> positions.getChar(8 * index + 2 * axis), 1),
                    Arrays.stream(normal).map(value -> value / length).toArray(),
                    ids.get(features.getChar(4 * index)),
                    material,
                    notes.stream()
                            .flatMap(set -> Stream.of((int) set.getShort(4 * index), (int) set.getShort(4 * index + 2)))
                            .toList()));
        }
        JsonNode outline = primitive.at("/extensions/CESIUM_primitive_outline/indices");
        edgeCount += outline.isMissingNode() ? 0 : accessor(outline).remaining() / 8;
    }

    /** Through the node's matrix, and from y up to z up; {@code w} is 1 for a position and 0 for a direction. */
    private double[] placed(IntUnaryOperator stored, int w) {
        JsonNode matrix = json.get("nodes").get(0).get("matrix");
        double[] yUp = new double[3];
        for (int i = 0; i < 16; i++) {
            if (i % 4 < 3) {
                yUp[i % 4] += matrix.get(i).asDouble() * (i < 12 ? stored.applyAsInt(i / 4) : w);
            }
        }
        return new double[] {yUp[0], -yUp[2], yUp[1]};
    }

    /** Indices come out with four bytes each. */
    private ByteBuffer accessor(JsonNode index) {
        JsonNode view = json.at("/bufferViews/" + json.at("/accessors/" + index + "/bufferView"));
        JsonNode packing = view.at("/extensions/EXT_meshopt_compression");
        int length = packing.get("byteLength").asInt();
        int count = packing.get("count").asInt();
        String mode = packing.get("mode").asText();
        int stride = mode.equals("ATTRIBUTES") ? packing.get("byteStride").asInt() : 4;
        ByteBuffer in = ByteBuffer.allocateDirect(length)
                .put(0, glb, binaryStart + packing.get("byteOffset").asInt(), length);
        ByteBuffer out = ByteBuffer.allocateDirect(count * stride).order(ByteOrder.LITTLE_ENDIAN);
        int status = switch (mode) {
            case "ATTRIBUTES" -> MeshOptimizer.meshopt_decodeVertexBuffer(out, count, stride, in);
            case "TRIANGLES" -> MeshOptimizer.meshopt_decodeIndexBuffer(out, count, stride, in);
            default -> MeshOptimizer.meshopt_decodeIndexSequence(out, count, stride, in);
        };
        if (status != 0) {
            throw new AssertionError("Accessor " + index + " does not decode");
        }
        return out;
    }

    private ByteBuffer view(JsonNode index) {
        JsonNode view = json.at("/bufferViews/" + index);
        int start = binaryStart + view.get("byteOffset").asInt();
        if (start % 8 != 0) {
            throw new AssertionError("Buffer view " + index + " is not aligned");
        }
        return glb.slice(start, view.get("byteLength").asInt()).order(ByteOrder.LITTLE_ENDIAN);
    }
}
