package org.ridgeline.formats.quantizedmesh;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Writes layer.json, which tells a client where the terrain tiles are and which of them exist. */
public final class LayerJson {
    private static final ObjectMapper JSON = new ObjectMapper();

    private LayerJson() {}

    /**
     * The layer of the tiles that {@link QuantizedMeshWriter} makes.
     *
     * @param template a tile's address relative to the layer, with {z}, {x} and {y}
     * @param available the tiles of each level, from level 0
     */
    public static byte[] write(String template, List<List<TileRange>> available) {
        ObjectNode layer = JSON.createObjectNode()
                .put("tilejson", "2.1.0")
                .put("format", "quantized-mesh-1.0")
                .put("version", "1.0.0")
                .put("scheme", "tms")
                .put("projection", "EPSG:4326")
                .put("minzoom", 0)
                .put("maxzoom", available.size() - 1);
        layer.putArray("bounds").add(-180).add(-90).add(180).add(90);
        layer.putArray("extensions").add("octvertexnormals");
        layer.putArray("tiles").add(template);
        layer.set("available", JSON.valueToTree(available));
        return layer.toString().getBytes(StandardCharsets.UTF_8);
    }
}
