package org.ridgeline.formats.geojson;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.ridgeline.formats.Head;
import org.ridgeline.formats.Sources;
import org.ridgeline.formats.TextFile;
import org.ridgeline.formats.json.JsonText;
import org.ridgeline.formats.json.JsonValues;
import org.ridgeline.formats.vector.FootprintLayer;
import org.ridgeline.formats.vector.Outlines;
import org.ridgeline.formats.vector.VectorLayer;
import org.ridgeline.model.city.Footprint;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.text.Explained;
import org.ridgeline.model.text.Message;

/**
 * Reads footprints from a FeatureCollection, a Feature, or several of them in an array or one after another. A feature
 * without a usable geometry becomes a footprint with a problem; only broken JSON fails the file.
 */
public final class GeoJsonReader {
    private static final Pattern FEATURES =
            Pattern.compile("\"(?i:features)\"\\s*:|\"(Feature|(?i:FeatureCollection))\"");

    private final Consumer<Footprint> sink;
    private @Nullable String systemName;

    private final Function<@Nullable Object, Geometry> geometries;

    private GeoJsonReader(Function<@Nullable Object, Geometry> geometries, Consumer<Footprint> sink) {
        this.sink = sink;
        this.geometries = geometries;
    }

    public static boolean recognises(Head head) {
        return head.isJson() && head.contains(FEATURES);
    }

    public static FootprintLayer read(Path file) {
        return FootprintLayer.whole(file, GeoJsonReader::stream);
    }

    /** As a {@link FootprintLayer.Reader}. */
    public static FootprintLayer stream(Path file, Consumer<Footprint> sink) {
        return new GeoJsonReader(Outlines::of, sink).layer(file);
    }

    /** With points and lines too. A feature without a geometry has an empty one, and no problem. */
    public static FootprintLayer readAnyGeometry(Path file) {
        return FootprintLayer.whole(file, (path, sink) -> new GeoJsonReader(Outlines::raised, sink).layer(path));
    }

    public static List<VectorLayer> layers(Path file) {
        return VectorLayer.only(
                file, () -> systemName(file), sink -> new GeoJsonReader(Outlines::any, sink).layer(file));
    }

    /** Without decoding the features, before or after which it may stand. */
    private static @Nullable String systemName(Path file) {
        try (JsonParser in = JsonValues.FACTORY.createParser(TextFile.open(file, TextFile.charsetOf(file)))) {
            for (JsonToken token = in.nextToken(); token != null; token = in.nextToken()) {
                if (token == JsonToken.FIELD_NAME) {
                    boolean isSystem = in.currentName().equalsIgnoreCase("crs");
                    in.nextToken();
                    if (isSystem) {
                        String name = nameIn(JsonValues.read(in));
                        return name.isEmpty() ? null : name;
                    }
                    in.skipChildren();
                }
            }
            return null;
        } catch (JsonProcessingException e) {
            throw JsonValues.broken(Sources.name(file), e);
        } catch (IOException e) {
            throw Sources.unreadable(file, e);
        }
    }

    private FootprintLayer layer(Path file) {
        try {
            Charset charset = TextFile.charsetOf(file);
            try (JsonParser in = JsonValues.FACTORY.createParser(TextFile.open(file, charset))) {
                for (JsonToken token = in.nextToken(); token != null; token = in.nextToken()) {
                    if (token == JsonToken.START_OBJECT) {
                        readObject(in);
                    }
                }
            }
            List<Message> notes = charset.equals(TextFile.WINDOWS)
                    ? List.of(Message.of("formats.notUtfSo", file.getFileName()))
                    : List.of();
            return new FootprintLayer(file, List.of(), systemName, notes);
        } catch (JsonProcessingException e) {
            throw JsonValues.broken(Sources.name(file), e);
        } catch (IOException e) {
            throw Sources.unreadable(file, e);
        }
    }

    /** A value as an id: 12.0 gives "12", and anything but text or a number gives "". */
    public static String idOf(@Nullable Object value) {
        if (value instanceof Double number) {
            return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
        }
        return value instanceof String || value instanceof Number
                ? value.toString().strip()
                : "";
    }

    private void readObject(JsonParser in) throws IOException {
        Map<String, @Nullable Object> members = new HashMap<>();
        for (String name = in.nextFieldName(); name != null; name = in.nextFieldName()) {
            if (in.nextToken() == JsonToken.START_ARRAY && name.equalsIgnoreCase("features")) {
                while (in.nextToken() != JsonToken.END_ARRAY) {
                    sink.accept(footprint(JsonValues.read(in) instanceof Map<?, ?> feature ? feature : Map.of()));
                }
            } else {
                members.put(name.toLowerCase(Locale.ROOT), JsonValues.read(in));
            }
        }
        if ("Feature".equalsIgnoreCase(String.valueOf(members.get("type"))) || members.containsKey("geometry")) {
            sink.accept(footprint(members));
        } else if (members.containsKey("coordinates") || members.containsKey("geometries")) {
            sink.accept(footprint(Map.of("geometry", members)));
        }
        String name = nameIn(members.get("crs"));
        if (!name.isEmpty()) {
            systemName = name;
        }
    }

    private static String nameIn(@Nullable Object crs) {
        if (JsonText.at(crs, "properties") instanceof Map<?, ?> properties) {
            return Stream.of("name", "code", "href")
                    .map(name -> idOf(JsonText.at(properties, name)))
                    .filter(name -> !name.isEmpty())
                    .findFirst()
                    .orElse("");
        }
        return idOf(crs);
    }

    private Footprint footprint(Map<?, ?> feature) {
        Map<String, @Nullable Object> attributes = new LinkedHashMap<>();
        if (JsonText.at(feature, "properties") instanceof Map<?, ?> properties) {
            properties.forEach((name, value) -> attributes.put(String.valueOf(name), value));
        }
        String id = idOf(JsonText.at(feature, "id"));
        try {
            return new Footprint(id, geometries.apply(JsonText.at(feature, "geometry")), attributes, null);
        } catch (IllegalArgumentException e) {
            return new Footprint(id, Rings.FACTORY.createPolygon(), attributes, Explained.by(e));
        }
    }
}
