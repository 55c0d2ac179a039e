package org.ridgeline.formats.osm;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.ridgeline.formats.Sources;
import org.ridgeline.formats.TextFile;
import org.ridgeline.formats.json.JsonText;
import org.ridgeline.formats.json.JsonValues;

/** The elements of OpenStreetMap JSON, as Overpass writes it. */
record OverpassJson(Path file) implements OsmElement.Source {
    @Override
    public void each(String type, Consumer<OsmElement> sink) {
        try (JsonParser in = JsonValues.FACTORY.createParser(TextFile.open(file, TextFile.charsetOf(file)))) {
            for (JsonToken token = in.nextToken(); token != null; token = in.nextToken()) {
                if (token == JsonToken.START_ARRAY && "elements".equals(in.currentName())) {
                    while (in.nextToken() != JsonToken.END_ARRAY) {
                        Object element = JsonValues.read(in);
                        if (type.equals(JsonText.at(element, "type"))) {
                            sink.accept(element(element, "id"));
                        }
                    }
                }
            }
        } catch (JsonProcessingException e) {
            throw JsonValues.broken(Sources.name(file), e);
        } catch (IOException e) {
            throw Sources.unreadable(file, e);
        }
    }

    private static OsmElement element(@Nullable Object json, String idName) {
        OsmElement element = new OsmElement((long) JsonText.number(JsonText.at(json, idName)));
        if (JsonText.at(json, "lat") != null) {
            place(json, element);
        }
        JsonText.list(json, "geometry").forEach(corner -> place(corner, element));
        JsonText.list(json, "nodes").forEach(node -> element.nodes().add((long) JsonText.number(node)));
        JsonText.list(json, "members").stream()
                .filter(member -> "way".equals(JsonText.at(member, "type")) && idName.equals("id"))
                .forEach(member -> element.members().add(element(member, "ref")));
        if (JsonText.at(json, "tags") instanceof Map<?, ?> tags) {
            tags.forEach((key, value) -> element.tag(String.valueOf(key), String.valueOf(value)));
        }
        return element;
    }

    private static void place(@Nullable Object json, OsmElement element) {
        element.place(JsonText.number(JsonText.at(json, "lon")), JsonText.number(JsonText.at(json, "lat")));
    }
}
