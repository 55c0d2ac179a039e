package org.ridgeline.formats.maps;

import org.jspecify.annotations.Nullable;
import org.ridgeline.model.city.CoverClass;
import org.ridgeline.model.city.WayClass;

/** What an administrator can say that a feature of a map is. */
public enum MapClass {
    NONE(null, null),
    BUILDING(null, null),
    MOTORWAY(CoverClass.ROAD, WayClass.MOTORWAY),
    MAIN_ROAD(CoverClass.ROAD, WayClass.MAIN_ROAD),
    ROAD(CoverClass.ROAD, WayClass.STREET),
    SERVICE(CoverClass.ROAD, WayClass.SERVICE),
    BRIDGE(CoverClass.ROAD, WayClass.STREET),
    CYCLEWAY(CoverClass.CYCLEWAY, WayClass.CYCLEWAY),
    FOOTWAY(CoverClass.FOOTWAY, WayClass.FOOTWAY),
    PARKING(CoverClass.PARKING, null),
    SQUARE(CoverClass.SQUARE, WayClass.PEDESTRIAN),
    RAILWAY(CoverClass.RAILWAY, WayClass.RAIL),
    TRAM(CoverClass.RAILWAY, WayClass.TRAM),
    WATER(CoverClass.WATER, WayClass.RIVER),
    STREAM(CoverClass.WATER, WayClass.STREAM),
    GRASS(CoverClass.GRASS, null),
    WOOD(CoverClass.WOOD, null),
    TREE(CoverClass.WOOD, null),
    FIELD(CoverClass.FIELD, null),
    SPORT(CoverClass.SPORT, null),
    YARD(CoverClass.YARD, null),
    BARE(CoverClass.BARE, null),
    BUILT_UP(CoverClass.BUILT_UP, null);

    /** What a polygon of this class is. */
    final @Nullable CoverClass cover;

    /** What a line of this class is. */
    final @Nullable WayClass way;

    MapClass(@Nullable CoverClass cover, @Nullable WayClass way) {
        this.cover = cover;
        this.way = way;
    }
}
