package org.ridgeline.formats.geojson;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ridgeline.formats.FileKind;
import org.ridgeline.formats.json.JsonValues;
import org.ridgeline.model.InputException;
import org.ridgeline.model.city.Footprint;
import org.ridgeline.model.geometry.Rings;

/**
 * Reads footprints from a FeatureCollection, a Feature, or several of them in an array or one after another. A feature
 * without a usable geometry becomes a footprint with a problem; only broken JSON fails the file.
 */
public final class GeoJsonReader {
    private final List<Footprint> footprints = new ArrayList<>();
    private @Nullable String systemName;

    private GeoJsonReader() {}

    public static FootprintLayer read(Path file) {
        try {
            try (InputStream in = Files.newInputStream(file)) {
                return new GeoJsonReader().layer(file, JsonValues.FACTORY.createParser(in), List.of());
            } catch (JsonProcessingException e) {
                if (!e.getOriginalMessage().startsWith("Invalid UTF-8")) {
                    throw e;
                }
            }
            try (var in = new InputStreamReader(Files.newInputStream(file), Charset.forName("windows-1252"))) {
                String note = file.getFileName() + " is not UTF-8, so its text was read as Windows-1252.";
                return new GeoJsonReader().layer(file, JsonValues.FACTORY.createParser(in), List.of(note));
            }
        } catch (JsonProcessingException e) {
            throw broken(file, e);
        } catch (CharConversionException e) {
            throw new InputException(file.toString(), "its text encoding is broken", "Save it as UTF-8.");
        } catch (IOException e) {
            throw FileKind.unreadable(file, e);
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

    private FootprintLayer layer(Path file, JsonParser in, List<String> notes) throws IOException {
        try (in) {
            for (JsonToken token = in.nextToken(); token != null; token = in.nextToken()) {
                if (token == JsonToken.START_OBJECT) {
                    readObject(in);
                }
            }
        }
        return new FootprintLayer(file, footprints, systemName, notes);
    }

    private void readObject(JsonParser in) throws IOException {
        Map<String, @Nullable Object> members = new HashMap<>();
        for (String name = in.nextFieldName(); name != null; name = in.nextFieldName()) {
            if (in.nextToken() == JsonToken.START_ARRAY && name.equals("features")) {
                while (in.nextToken() != JsonToken.END_ARRAY) {
                    footprints.add(footprint(JsonValues.read(in) instanceof Map<?, ?> feature ? feature : Map.of()));
                }
            } else {
                members.put(name, JsonValues.read(in));
            }
        }
        if ("Feature".equals(members.get("type"))) {
            footprints.add(footprint(members));
        }
        Object crs = members.get("crs");
        if (crs instanceof Map<?, ?> member && member.get("properties") instanceof Map<?, ?> properties) {
            crs = properties.get(
                    properties.containsKey("name") ? "name" : properties.containsKey("code") ? "code" : "href");
        }
        if (!idOf(crs).isEmpty()) {
            systemName = idOf(crs);
        }
    }

    private static Footprint footprint(Map<?, ?> feature) {
        Map<String, @Nullable Object> attributes = new LinkedHashMap<>();
        if (feature.get("properties") instanceof Map<?, ?> properties) {
            properties.forEach((name, value) -> attributes.put(String.valueOf(name), value));
        }
        String id = idOf(feature.get("id"));
        try {
            return new Footprint(id, Outlines.of(feature.get("geometry")), attributes, null);
        } catch (IllegalArgumentException e) {
            return new Footprint(id, Rings.FACTORY.createPolygon(), attributes, e.getMessage());
        }
    }

    private static InputException broken(Path file, JsonProcessingException e) {
        if (e.getOriginalMessage().contains("end-of-input")) {
            return new InputException(
                    file.toString(), "the file is cut off: its JSON does not end", "Download or copy it again.");
        }
        if (e instanceof StreamConstraintsException) {
            return new InputException(
                    file.toString(),
                    "its JSON is nested over 64 deep, or holds a huge value",
                    "Export the footprints as plain GeoJSON.");
        }
        return new InputException(
                file.toString(),
                "its JSON is broken at line " + e.getLocation().getLineNr() + ", column "
                        + e.getLocation().getColumnNr(),
                "Correct it there, or export it again.");
    }
}
