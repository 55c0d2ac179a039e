package org.ridgeline.formats.cityjson;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ridgeline.formats.json.JsonValues;

/** Which city objects belong together. A file lists them in any order, and may link them in one direction only. */
final class Families {
    private static final int DEEPEST = 32;

    private final Map<String, String> parents = new HashMap<>();

    /** Every object but the groups, whose children are whole buildings. */
    private final Set<String> ids = new HashSet<>();

    private final Map<String, Integer> sizes = new HashMap<>();

    /** Notes an object's links, and skips the rest of it. */
    void scan(String id, JsonParser in) throws IOException {
        Map<String, @Nullable Object> links = new HashMap<>();
        if (in.currentToken() == JsonToken.START_OBJECT) {
            for (String name = in.nextFieldName(); name != null; name = in.nextFieldName()) {
                in.nextToken();
                if (name.equals("type") || name.equals("parents") || name.equals("children")) {
                    links.put(name, JsonValues.read(in));
                } else {
                    in.skipChildren();
                }
            }
        } else {
            in.skipChildren();
        }
        add(id, links);
    }

    void add(String id, Map<String, @Nullable Object> object) {
        if (!"CityObjectGroup".equals(object.get("type"))) {
            ids.add(id);
            Json.list(object.get("children")).forEach(child -> parents.put(String.valueOf(child), id));
            Json.list(object.get("parents")).forEach(parent -> parents.putIfAbsent(id, String.valueOf(parent)));
        }
    }

    /** Ends the adding. */
    void count() {
        ids.forEach(id -> sizes.merge(root(id), 1, Integer::sum));
    }

    /** The object at the top. One whose parents run in a circle stands alone. */
    String root(String id) {
        String root = id;
        for (int depth = 0; depth < DEEPEST; depth++) {
            String parent = parents.get(root);
            if (parent == null || !ids.contains(parent)) {
                return root;
            }
            root = parent;
        }
        return id;
    }

    int size(String root) {
        return sizes.getOrDefault(root, 1);
    }
}
