package org.ridgeline.model.points;

/** Takes points one by one, as {@link PointCloud#add(double, double, double, int, int, int)} does. */
@FunctionalInterface
public interface PointSink {
    void accept(double x, double y, double z, int pointClass, int returnNumber, int returnCount);
}
