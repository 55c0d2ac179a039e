package org.ridgeline.formats.cityjson;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ridgeline.formats.json.JsonValues;

/** What the city objects of a CityJSON document or feature refer to. */
final class Document {
    final NumberList vertices = new NumberList(3);
    final NumberList textureVertices = new NumberList(2);

    /** The small members, with those of "appearance" among them. */
    final Map<String, @Nullable Object> members = new HashMap<>();

    /** Reads one city object's value, from its first token. */
    interface ObjectReader {
        void read(String id, JsonParser in) throws IOException;
    }

    /** Reads an object, from its opening brace. */
    Document(JsonParser in, ObjectReader objects) throws IOException {
        readMembers(in, objects);
    }

    static void readObjects(JsonParser in, ObjectReader objects) throws IOException {
        if (in.currentToken() != JsonToken.START_OBJECT) {
            in.skipChildren();
            return;
        }
        for (String id = in.nextFieldName(); id != null; id = in.nextFieldName()) {
            in.nextToken();
            objects.read(id, in);
        }
    }

    private void readMembers(JsonParser in, ObjectReader objects) throws IOException {
        for (String name = in.nextFieldName(); name != null; name = in.nextFieldName()) {
            JsonToken token = in.nextToken();
            if (name.equals("CityObjects")) {
                readObjects(in, objects);
            } else if (name.equals("vertices")) {
                vertices.read(in);
            } else if (name.equals("vertices-texture")) {
                textureVertices.read(in);
            } else if (name.equals("appearance") && token == JsonToken.START_OBJECT) {
                readMembers(in, objects);
            } else {
                members.put(name, JsonValues.read(in));
            }
        }
    }
}
