package org.ridgeline.formats.city;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ridgeline.model.city.SurfaceType;

/** The names of surface types, which CityGML and CityJSON share. */
public final class SurfaceNames {
    private static final Map<String, SurfaceType> TYPES =
            new HashMap<>(Map.of("WindowSurface", SurfaceType.WINDOW, "DoorSurface", SurfaceType.DOOR));

    static {
        for (SurfaceType type : SurfaceType.values()) {
            String name = of(type);
            if (name != null) {
                TYPES.put(name, type);
            }
        }
    }

    private SurfaceNames() {}

    public static @Nullable String of(SurfaceType type) {
        return switch (type) {
            case GROUND -> "GroundSurface";
            case WALL -> "WallSurface";
            case ROOF -> "RoofSurface";
            case CLOSURE -> "ClosureSurface";
            case OUTER_CEILING -> "OuterCeilingSurface";
            case OUTER_FLOOR -> "OuterFloorSurface";
            case WINDOW -> "Window";
            case DOOR -> "Door";
            case INTERIOR_WALL -> "InteriorWallSurface";
            case CEILING -> "CeilingSurface";
            case FLOOR -> "FloorSurface";
            case OTHER -> null;
        };
    }

    /** {@link SurfaceType#OTHER} for a name that is not known. */
    public static SurfaceType parse(String name) {
        return TYPES.getOrDefault(name, SurfaceType.OTHER);
    }
}
