package org.ridgeline.model.city;

/** The kinds of way, the most important first. */
public enum WayClass {
    MOTORWAY(CoverClass.ROAD, 11),
    /** Trunk and primary roads. */
    MAIN_ROAD(CoverClass.ROAD, 9),
    /** Secondary and tertiary roads. */
    COLLECTOR(CoverClass.ROAD, 7.5),
    RAIL(CoverClass.RAILWAY, 4),
    /** Rivers and canals. */
    RIVER(CoverClass.WATER, 8),
    STREET(CoverClass.ROAD, 6),
    PEDESTRIAN(CoverClass.FOOTWAY, 6),
    TRAM(CoverClass.RAILWAY, 2.4),
    /** Drives, alleys and farm tracks. */
    SERVICE(CoverClass.ROAD, 3.5),
    /** Brooks and ditches. */
    STREAM(CoverClass.WATER, 2),
    CYCLEWAY(CoverClass.CYCLEWAY, 2.5),
    FOOTWAY(CoverClass.FOOTWAY, 2.2);

    private final CoverClass cover;
    private final double width;

    WayClass(CoverClass cover, double width) {
        this.cover = cover;
        this.width = width;
    }

    public CoverClass cover() {
        return cover;
    }

    /** In metres, for a way whose map gives none. */
    public double usualWidth() {
        return width;
    }
}
