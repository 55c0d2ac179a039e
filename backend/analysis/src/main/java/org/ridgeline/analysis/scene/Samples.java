package org.ridgeline.analysis.scene;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ridgeline.model.geometry.Bounds;

/** Places at which something is measured, as columns. A normal of zeros means that a place looks every way. */
public final class Samples {
    private static final double[] ANY_WAY = new double[3];

    private double[] places = new double[96];
    private float[] normals = new float[96];
    private int[] owners = new int[32];
    private int[] keys = new int[32];
    private int size;

    /**
     * Adds a place.
     *
     * @param owner the number of the building that it lies on, or {@link Scene#NOTHING}
     * @param key what it stands for to its maker, such as a cell or a face
     */
    public void add(double x, double y, double z, double @Nullable [] normal, int owner, int key) {
        if (size == keys.length) {
            places = Arrays.copyOf(places, 6 * size);
            normals = Arrays.copyOf(normals, 6 * size);
            owners = Arrays.copyOf(owners, 2 * size);
            keys = Arrays.copyOf(keys, 2 * size);
        }
        places[3 * size] = x;
        places[3 * size + 1] = y;
        places[3 * size + 2] = z;
        for (int axis = 0; axis < 3; axis++) {
            normals[3 * size + axis] = (float) (normal == null ? ANY_WAY : normal)[axis];
        }
        owners[size] = owner;
        keys[size++] = key;
    }

    public Samples where(IntPredicate kept) {
        Samples some = new Samples();
        IntStream.range(0, size).filter(kept).forEach(i -> some.add(x(i), y(i), z(i), normal(i), owners[i], keys[i]));
        return some;
    }

    public int size() {
        return size;
    }

    public double x(int i) {
        return places[3 * i];
    }

    public double y(int i) {
        return places[3 * i + 1];
    }

    public double z(int i) {
        return places[3 * i + 2];
    }

    public double[] place(int i) {
        return new double[] {x(i), y(i), z(i)};
    }

    public double[] normal(int i) {
        return new double[] {normals[3 * i], normals[3 * i + 1], normals[3 * i + 2]};
    }

    public float normal(int i, int axis) {
        return normals[3 * i + axis];
    }

    public int owner(int i) {
        return owners[i];
    }

    public int key(int i) {
        return keys[i];
    }

    public Bounds bounds() {
        return Bounds.of(Arrays.copyOf(places, 3 * size));
    }
}
