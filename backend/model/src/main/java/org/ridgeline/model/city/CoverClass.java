package org.ridgeline.model.city;

/** What covers the ground. Where areas of one source overlap, a later class lies over an earlier one. */
public enum CoverClass {
    /** Land that is zoned for houses, shops or industry, with no word on its surface. */
    BUILT_UP(GroundObject.Type.LAND_USE),
    /** Private yards and gardens. */
    YARD(GroundObject.Type.LAND_USE),
    /** Sand, gravel, rock and building sites. */
    BARE(GroundObject.Type.LAND_USE),
    FIELD(GroundObject.Type.PLANT_COVER),
    /** Lawns, parks, meadows and verges. */
    GRASS(GroundObject.Type.PLANT_COVER),
    /** Woods and shrubs. */
    WOOD(GroundObject.Type.PLANT_COVER),
    /** Pitches and playgrounds. */
    SPORT(GroundObject.Type.LAND_USE),
    WATER(GroundObject.Type.WATER_BODY),
    /** Squares, piers and other pavement that is no way. */
    SQUARE(GroundObject.Type.LAND_USE),
    PARKING(GroundObject.Type.ROAD),
    /** Pavements and footpaths. */
    FOOTWAY(GroundObject.Type.ROAD),
    CYCLEWAY(GroundObject.Type.ROAD),
    RAILWAY(GroundObject.Type.RAILWAY),
    /** A carriageway. */
    ROAD(GroundObject.Type.ROAD);

    private final GroundObject.Type type;

    CoverClass(GroundObject.Type type) {
        this.type = type;
    }

    /** What a city model calls it. */
    public GroundObject.Type type() {
        return type;
    }

    /** Whether people walk or drive on it. */
    public boolean isPaved() {
        return compareTo(SQUARE) >= 0;
    }
}
