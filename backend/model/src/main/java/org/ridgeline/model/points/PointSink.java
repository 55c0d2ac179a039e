package org.ridgeline.model.points;

/** Takes points one by one, as {@link PointCloud#add(double, double, double, int, int, int)} does. */
@FunctionalInterface
public interface PointSink {
    void accept(double x, double y, double z, int pointClass, int returnNumber, int returnCount);

    /** What a source calls that knows colours: 5 bits of red, 6 of green and 5 of blue, or 0 for none. */
    default void accept(double x, double y, double z, int pointClass, int returnNumber, int returnCount, int colour) {
        accept(x, y, z, pointClass, returnNumber, returnCount);
    }
}
