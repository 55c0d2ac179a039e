package org.ridgeline.formats.cityjson;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Keeps an object's addresses as its attribute "address": a list of objects, without their locations. */
final class Addresses {
    private Addresses() {}

    static void read(@Nullable Object member, Map<String, @Nullable Object> attributes) {
        List<Object> addresses = new ArrayList<>();
        for (Object item : member instanceof Map<?, ?> ? List.of(member) : Json.list(member)) {
            Map<String, @Nullable Object> address = new LinkedHashMap<>(Json.map(item));
            address.remove("location");
            addresses.add(address);
        }
        if (!addresses.isEmpty()) {
            attributes.putIfAbsent("address", addresses);
        }
    }
}
