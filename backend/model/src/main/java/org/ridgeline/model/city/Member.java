package org.ridgeline.model.city;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Something that belongs to a building, but is no part of its shell.
 *
 * @param shapes from coarse to fine; a storey often has none
 */
public record Member(Kind kind, String id, Map<String, @Nullable Object> attributes, Map<Lod, Shape> shapes) {
    /** What a member is. */
    public enum Kind {
        /** The whole building at levels coarser than its parts, such as one footprint under several wings. */
        OVERVIEW,
        /** A balcony, a chimney, a dormer. */
        INSTALLATION,
        /** A stair, a beam, a radiator. */
        INTERIOR_INSTALLATION,
        ROOM,
        FURNITURE,
        STOREY,
        UNIT
    }

    public Member {
        attributes = Collections.unmodifiableMap(new LinkedHashMap<>(attributes));
        shapes = Collections.unmodifiableMap(new TreeMap<>(shapes));
    }

    /** Its finest shape. An overview, a storey or a unit only repeats what others show, and so has none. */
    public List<Surface> visibleSurfaces() {
        boolean repeats = kind == Kind.OVERVIEW || kind == Kind.STOREY || kind == Kind.UNIT;
        return repeats
                ? List.of()
                : shapes.values().stream()
                        .reduce((coarse, fine) -> fine)
                        .map(Shape::surfaces)
                        .orElse(List.of());
    }
}
