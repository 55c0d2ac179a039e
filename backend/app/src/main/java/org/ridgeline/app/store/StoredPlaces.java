package org.ridgeline.app.store;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.function.UnaryOperator;
import org.ridgeline.formats.packed.StoredJson;

/** Moves the places on the globe that stored JSON holds. */
final class StoredPlaces {
    private static final List<List<String>> PAIRS =
            List.of(List.of("longitude", "latitude"), List.of("west", "south"), List.of("east", "north"));

    /** Lists that begin with longitude, latitude and the height above the ellipsoid. */
    private static final List<String> LISTS = List.of("camera", "position");

    private StoredPlaces() {}

    /** {@code move} takes and gives longitude, latitude and ellipsoidal height. */
    static String moved(String json, UnaryOperator<double[]> move) {
        JsonNode tree = StoredJson.read(json, JsonNode.class);
        walk(tree, move);
        return StoredJson.write(tree);
    }

    /** A transform moves a tile's content, but not its region. */
    static String movedTileset(String json, Anchor made) {
        JsonNode tileset = StoredJson.read(json, JsonNode.class);
        double[] drift = made.drift();
        for (JsonNode region : tileset.findValues("region")) {
            for (int i = 0; i < 6; i++) {
                ((ArrayNode) region)
                        .set(i, region.get(i).asDouble() + (i < 4 ? Math.toRadians(drift[i % 2]) : drift[2]));
            }
        }
        double[] by = made.translation();
        ArrayNode transform = ((ObjectNode) tileset.get("root")).putArray("transform");
        for (double value : new double[] {1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, by[0], by[1], by[2], 1}) {
            transform.add(value);
        }
        return StoredJson.write(tileset);
    }

    private static void walk(JsonNode node, UnaryOperator<double[]> move) {
        for (List<String> pair : PAIRS) {
            if (node.path(pair.get(0)).isNumber() && node.path(pair.get(1)).isNumber()) {
                double[] place = move.apply(new double[] {
                    node.get(pair.get(0)).asDouble(), node.get(pair.get(1)).asDouble(), 0
                });
                ((ObjectNode) node).put(pair.get(0), place[0]).put(pair.get(1), place[1]);
            }
        }
        for (String name : LISTS) {
            if (node.path(name) instanceof ArrayNode list && list.size() >= 3) {
                double[] place = move.apply(new double[] {
                    list.get(0).asDouble(), list.get(1).asDouble(), list.get(2).asDouble()
                });
                for (int i = 0; i < 3; i++) {
                    list.set(i, place[i]);
                }
            }
        }
        node.forEach(child -> walk(child, move));
    }
}
