package org.ridgeline.model.city;

/** What covers the ground. Where areas of one source overlap, a later class lies over an earlier one. */
public enum CoverClass {
    /** Land that is zoned for houses, shops or industry, with no word on its surface. */
    BUILT_UP(GroundObject.Type.LAND_USE, 0xE3DED2),
    /** Private yards and gardens. */
    YARD(GroundObject.Type.LAND_USE, 0xDADDC3),
    /** Sand, gravel, rock and building sites. */
    BARE(GroundObject.Type.LAND_USE, 0xE8DCBF),
    FIELD(GroundObject.Type.PLANT_COVER, 0xDCDFB2),
    /** Lawns, parks, meadows and verges. */
    GRASS(GroundObject.Type.PLANT_COVER, 0xBFD3A0),
    /** Woods and shrubs. */
    WOOD(GroundObject.Type.PLANT_COVER, 0xA5C08D),
    /** Pitches and playgrounds. */
    SPORT(GroundObject.Type.LAND_USE, 0xB1CFA8),
    WATER(GroundObject.Type.WATER_BODY, 0x86B3C9),
    /** Squares, piers and other pavement that is no way. */
    SQUARE(GroundObject.Type.LAND_USE, 0xDDD6CA),
    PARKING(GroundObject.Type.ROAD, 0xC6C3BF),
    /** Pavements and footpaths. */
    FOOTWAY(GroundObject.Type.ROAD, 0xD4CCC1),
    CYCLEWAY(GroundObject.Type.ROAD, 0xCFAC9C),
    RAILWAY(GroundObject.Type.RAILWAY, 0xBDB3A7),
    /** A carriageway. */
    ROAD(GroundObject.Type.ROAD, 0xADACAC);

    /** The colour of land that no area covers. */
    public static final int LAND = 0xE6E2D6;

    private final GroundObject.Type type;
    private final int rgb;

    CoverClass(GroundObject.Type type, int rgb) {
        this.type = type;
        this.rgb = rgb;
    }

    /** What a city model calls it. */
    public GroundObject.Type type() {
        return type;
    }

    /** Its colour in pictures, maps and models. */
    public int rgb() {
        return rgb;
    }

    /** Whether people walk or drive on it. */
    public boolean isPaved() {
        return compareTo(SQUARE) >= 0;
    }
}
