package org.ridgeline.model.city;

/** The kinds of way, the most important first. */
public enum WayClass {
    MOTORWAY(CoverClass.ROAD, 11, 600),
    /** Trunk and primary roads. */
    MAIN_ROAD(CoverClass.ROAD, 9, 150),
    /** Secondary and tertiary roads. */
    COLLECTOR(CoverClass.ROAD, 7.5, 60),
    RAIL(CoverClass.RAILWAY, 4, 150),
    /** Rivers and canals. */
    RIVER(CoverClass.WATER, 8, 150),
    STREET(CoverClass.ROAD, 6, 20),
    PEDESTRIAN(CoverClass.FOOTWAY, 6, 20),
    TRAM(CoverClass.RAILWAY, 2.4, 0),
    /** Drives, alleys and farm tracks. */
    SERVICE(CoverClass.ROAD, 3.5, 6),
    /** Brooks and ditches. */
    STREAM(CoverClass.WATER, 2, 6),
    CYCLEWAY(CoverClass.CYCLEWAY, 2.5, 0),
    FOOTWAY(CoverClass.FOOTWAY, 2.2, 0);

    private final CoverClass cover;
    private final double width;
    private final double coarsest;

    WayClass(CoverClass cover, double width, double coarsest) {
        this.coarsest = coarsest;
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

    /** Whether a map with a generalisation distance, in metres, draws it as a line of its own. */
    public boolean isDrawnAt(double distance) {
        return distance <= coarsest;
    }

    /** In metres: the least width at which such a map draws it. That of a street is the least gap that can be seen. */
    public double drawnWidth(double distance) {
        return distance * 0.4 * Math.max(0.75, width / STREET.width);
    }
}
