package org.ridgeline.formats.tileset;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.UnaryOperator;
import org.ridgeline.formats.packed.StoredJson;
import org.ridgeline.formats.report.Html;
import org.ridgeline.model.geometry.Bounds;

/** Writes the tileset JSON of 3D Tiles 1.1. */
public final class TilesetWriter {
    private TilesetWriter() {}

    /** The {@code geometricError} is that of showing nothing at all, in metres. */
    public static byte[] write(Tile root, double geometricError) {
        return bytes(tileset(root, geometricError, "REPLACE"));
    }

    /** A tileset that names the denominator of its one scale, as {@code extras.scale}. */
    public static byte[] atScale(byte[] tileset, int denominator) {
        ObjectNode json = StoredJson.read(new String(tileset, StandardCharsets.UTF_8), ObjectNode.class);
        json.withObject("/extras").put("scale", denominator);
        return bytes(json);
    }

    /** A tileset that has the ground too, which it tells viewers by {@code extras.ground}. */
    public static byte[] writeWithGround(Tile root, double geometricError) {
        ObjectNode tileset = tileset(root, geometricError, "REPLACE");
        tileset.putObject("extras").put("ground", true);
        return bytes(tileset);
    }

    /** A tileset whose children are shown together with their parents. */
    public static byte[] writeAdditive(Tile root, double geometricError) {
        return bytes(tileset(root, geometricError, "ADD"));
    }

    /** The same tileset with credits in {@code asset.extras}: as texts, and as CesiumJS shows them. */
    public static byte[] credited(byte[] tileset, List<String> credits) {
        if (credits.isEmpty()) {
            return tileset;
        }
        ObjectNode json = StoredJson.read(new String(tileset, StandardCharsets.UTF_8), ObjectNode.class);
        ObjectNode extras = json.withObject("/asset/extras");
        for (String credit : credits) {
            extras.withArray("/credits").add(credit);
            extras.withArray("/cesium/credits")
                    .addObject()
                    .put("html", Html.escaped(credit))
                    .put("showOnScreen", true);
        }
        return bytes(json);
    }

    /** The same document with each content's address changed. */
    public static byte[] readdressed(byte[] tileset, UnaryOperator<String> change) {
        JsonNode json = StoredJson.read(new String(tileset, StandardCharsets.UTF_8), JsonNode.class);
        json.findParents("uri")
                .forEach(content -> ((ObjectNode) content)
                        .put("uri", change.apply(content.get("uri").asText())));
        return json.toString().getBytes(StandardCharsets.UTF_8);
    }

    private static ObjectNode tileset(Tile root, double geometricError, String refine) {
        ObjectNode tileset = JsonNodeFactory.instance.objectNode();
        tileset.putObject("asset").put("version", "1.1");
        tileset.put("geometricError", geometricError);
        write(root, tileset.putObject("root").put("refine", refine));
        return tileset;
    }

    private static byte[] bytes(ObjectNode tileset) {
        return tileset.toString().getBytes(StandardCharsets.UTF_8);
    }

    private static void write(Tile tile, ObjectNode json) {
        Bounds region = tile.region();
        json.putObject("boundingVolume")
                .putArray("region")
                .add(longitude(region.minX()))
                .add(radians(region.minY()))
                .add(longitude(region.maxX()))
                .add(radians(region.maxY()))
                .add(Math.floor(10 * region.minZ()) / 10)
                .add(Math.ceil(10 * region.maxZ()) / 10);
        json.put("geometricError", tile.geometricError());
        if (tile.content() != null) {
            json.putObject("content").put("uri", tile.content());
        }
        for (Tile child : tile.children()) {
            write(child, json.withArrayProperty("children").addObject());
        }
    }

    private static double longitude(double degrees) {
        return radians(Math.IEEEremainder(degrees, 360));
    }

    /** Cut off at 6 cm on the ground: more digits would be most of the file. */
    private static double radians(double degrees) {
        return (double) (long) (Math.toRadians(degrees) * 1e8) / 1e8;
    }
}
