package org.ridgeline.tiles;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A building tile as a client reads it. It shares no code with the writer. */
public final class DecodedGlb {
    /** In Earth-centred coordinates. */
    public record Vertex(double[] position, double[] normal, String building, String material) {}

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
        for (ByteBuffer indices = accessor(primitive.get("indices")); indices.hasRemaining(); ) {
            int index = indices.getInt();
            corners.add(new Vertex(
                    zUp(positions, index, json.at("/nodes/0/translation")),
                    zUp(normals, index, json.path("none")),
                    ids.get((int) features.getFloat(4 * index)),
                    material));
        }
        JsonNode outline = primitive.at("/extensions/CESIUM_primitive_outline/indices");
        edgeCount += outline.isMissingNode() ? 0 : accessor(outline).remaining() / 8;
    }

    private static double[] zUp(ByteBuffer vectors, int index, JsonNode shift) {
        double[] yUp = IntStream.range(0, 3)
                .mapToDouble(axis -> vectors.getFloat(12 * index + 4 * axis)
                        + shift.path(axis).asDouble())
                .toArray();
        return new double[] {yUp[0], -yUp[2], yUp[1]};
    }

    private ByteBuffer accessor(JsonNode index) {
        return view(json.at("/accessors/" + index + "/bufferView"));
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
