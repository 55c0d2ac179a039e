package org.ridgeline.model.points;

/** Takes points one by one, as {@link PointCloud#add(double, double, double, int, int, int)} does. */
@FunctionalInterface
public interface PointSink {
    /** Whether the near-infrared shows living plants or not. */
    int LUSH = 1 << 16;

    int BARREN = 1 << 17;

    void accept(double x, double y, double z, int pointClass, int returnNumber, int returnCount);

    /**
     * What a source calls that knows colours. The lower 16 bits are 5 of red, 6 of green and 5 of blue, or 0 for none. A source
     * that also knows near-infrared adds {@link #LUSH} or {@link #BARREN}.
     */
    default void accept(double x, double y, double z, int pointClass, int returnNumber, int returnCount, int colour) {
        accept(x, y, z, pointClass, returnNumber, returnCount);
    }
}
