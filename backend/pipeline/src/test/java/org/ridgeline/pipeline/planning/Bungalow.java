package org.ridgeline.pipeline.planning;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * An architect's model as the page makes it of IFC: 10 m east by 8 m north, 3 m high, on a cellar of 2.5 m. The kitchen in
 * the south has a window there and one in the west, and the store in the north has one there. A cupboard stands inside.
 */
final class Bungalow {
    private final List<String> shown = new ArrayList<>();
    private final List<String> rooms = new ArrayList<>();
    private final List<String> nodes = new ArrayList<>();

    Bungalow() {
        add("other", "cellar", 0, 0, 0, -2.5, 10, 8, 0);
        add("roof", "roof", 1, 0, 0, 2.8, 10, 8, 3);
        add("wall", "east", 0, 9.7, 0, 0, 10, 8, 2.8);
        for (double y : new double[] {0, 7.7}) {
            add("wall", "left", 0, 0, y, 0, 4, y + 0.3, 2.8);
            add("wall", "right", 0, 6, y, 0, 10, y + 0.3, 2.8);
            add("wall", "below", 0, 4, y, 0, 6, y + 0.3, 0.9);
            add("window", "window", 2, 4, y + 0.14, 0.9, 6, y + 0.16, 2.8);
        }
        add("wall", "west", 0, 0, 2, 0, 0.3, 8, 2.8);
        add("window", "window", 2, 0.14, 0.3, 0, 0.16, 2, 2.8);
        add("window", "hatch", 2, 2, 3.99, 1, 3, 4.01, 2);
        add("other", "cupboard", 3, 7, 2, 0.1, 8, 3, 2);
        add("room", "Kitchen", 0, 0.3, 0.3, 0, 9.7, 4, 2.8);
        add("room", "Store", 0, 0.3, 4, 0, 9.7, 7.7, 2.8);
    }

    /** {@code whereabouts} are members of a JSON object, with single quotes, each followed by a comma. */
    Path write(Path file, String whereabouts) throws IOException {
        ByteBuffer cube = ByteBuffer.allocate(8 * 12 + 36).order(ByteOrder.LITTLE_ENDIAN);
        IntStream.range(0, 8)
                .forEach(i -> cube.putFloat((float) (i & 1))
                        .putFloat((float) (i >> 1 & 1))
                        .putFloat((float) (i >> 2)));
        "023031457476015054267273046062137175".chars().forEach(digit -> cube.put((byte) (digit - '0')));
        String json = """
                {'asset': {'extras': {'architecture': {%s 'storeys': [{'name': 'Ground', 'elevation': 0}, {'name': 'Footing', 'elevation': -0.5}]}}},
                 'scenes': [{'nodes': %s}, {'nodes': %s}], 'nodes': %s, 'meshes': %s, 'materials': %s,
                 'accessors': [{'bufferView': 0, 'componentType': 5126, 'count': 8}, {'bufferView': 0, 'byteOffset': 96, 'componentType': 5121, 'count': 36}],
                 'bufferViews': [{'buffer': 0}], 'buffers': [{'uri': 'data:;base64,%s'}]}""".formatted(
                whereabouts,
                shown,
                rooms,
                nodes,
                IntStream.range(0, 4)
                        .mapToObj(i -> "{'primitives': [{'attributes': {'POSITION': 0}, 'indices': 1, 'material': " + i
                                + "}]}")
                        .toList(),
                Stream.of("1, 1, 1, 1", "1, 0, 0, 1", "0, 0, 1, 0.3", "0, 1, 0, 1")
                        .map(colour -> "{'pbrMetallicRoughness': {'baseColorFactor': [" + colour + "]}}")
                        .toList(),
                Base64.getEncoder().encodeToString(cube.array()));
        return Files.writeString(file, json.replace('\'', '"'));
    }

    /** A box from its west, south and bottom to its east, north and top. Its material is white, red, glass or green. */
    private void add(String kind, String name, int material, double... box) {
        (kind.equals("room") ? rooms : shown).add(Integer.toString(nodes.size()));
        nodes.add("{'name': '%s', 'extras': {'kind': '%s', 'storey': 0}, 'mesh': %s, 'translation': %s, 'scale': %s}"
                .formatted(
                        name,
                        kind,
                        material,
                        List.of(box[0], box[2], -box[4]),
                        List.of(box[3] - box[0], box[5] - box[2], box[4] - box[1])));
    }
}
