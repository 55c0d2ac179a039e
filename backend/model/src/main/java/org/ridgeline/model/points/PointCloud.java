package org.ridgeline.model.points;

import java.util.Arrays;
import org.ridgeline.model.geometry.Bounds;

/** Survey points as columns. It grows by {@link #add}; once filled, any number of threads may read it. */
public final class PointCloud {
    private double[] x;
    private double[] y;
    private double[] z;
    private byte[] classes;
    private byte[] returns;
    private int size;

    public PointCloud(int capacity) {
        x = new double[capacity];
        y = new double[capacity];
        z = new double[capacity];
        classes = new byte[capacity];
        returns = new byte[capacity];
    }

    /** Adds a pulse's only return. */
    public void add(double px, double py, double pz, int pointClass) {
        add(px, py, pz, pointClass, 1, 1);
    }

    /** Adds return {@code returnNumber} of {@code returnCount}, both at most 15. */
    public void add(double px, double py, double pz, int pointClass, int returnNumber, int returnCount) {
        if (size == x.length) {
            int capacity = size + size / 2 + 16;
            x = Arrays.copyOf(x, capacity);
            y = Arrays.copyOf(y, capacity);
            z = Arrays.copyOf(z, capacity);
            classes = Arrays.copyOf(classes, capacity);
            returns = Arrays.copyOf(returns, capacity);
        }
        x[size] = px;
        y[size] = py;
        z[size] = pz;
        classes[size] = (byte) pointClass;
        returns[size++] = (byte) (returnCount << 4 | (returnNumber & 15));
    }

    /** Adds a copy of another cloud's point. */
    public void add(PointCloud from, int i) {
        add(from.x[i], from.y[i], from.z[i], from.pointClass(i), from.returnNumber(i), from.returnCount(i));
    }

    /** Passes on all points, in their order. */
    public void forEach(PointSink sink) {
        for (int i = 0; i < size(); i++) {
            sink.accept(x(i), y(i), z(i), pointClass(i), returnNumber(i), returnCount(i));
        }
    }

    public int size() {
        return size;
    }

    public double x(int i) {
        return x[i];
    }

    public double y(int i) {
        return y[i];
    }

    public double z(int i) {
        return z[i];
    }

    /** The ASPRS class; see {@link PointClass}. */
    public int pointClass(int i) {
        return classes[i] & 255;
    }

    public int returnNumber(int i) {
        return returns[i] & 15;
    }

    public int returnCount(int i) {
        return (returns[i] >> 4) & 15;
    }

    /** Whether the pulse ended here. Files that record no returns have only last ones. */
    public boolean isLastReturn(int i) {
        return returnNumber(i) >= returnCount(i);
    }

    public Bounds bounds() {
        if (size == 0) {
            return Bounds.EMPTY;
        }
        return new Bounds(min(x), min(y), min(z), max(x), max(y), max(z));
    }

    private double min(double[] column) {
        double min = column[0];
        for (int i = 1; i < size; i++) {
            min = column[i] < min ? column[i] : min;
        }
        return min;
    }

    private double max(double[] column) {
        double max = column[0];
        for (int i = 1; i < size; i++) {
            max = column[i] > max ? column[i] : max;
        }
        return max;
    }
}
